#include "solver/estimate/advice.h"

#include "base/i18n.h"
#include "solver/methods/slopes.h"
#include "solver/models/starting-mesh.h"
#include "solver/verdict/size-limits.h"

#include <math.h>

/* What a cure aims at, and the width below which both maps reach it with fewer points. */
#define CURED_ERROR 0.03
#define NARROW 0.06
/* From about this U/T on, odd and even slices of both maps drift apart. */
#define HEAVY_POTENTIAL 0.1
/* A mesh that follows gains on a wave that fills less of the string or the membrane than this. */
#define LOCALIZED 0.4
#define LOOKS 16

/* That mesh is planted by the shape, and travels at the speed of light. It would leave a slow wave
 * behind, and knows nothing of one that is sent in. */
static bool both_maps_would_help(const WsSolution *solution)
{
    const WsParameters *parameters = &solution->parameters;
    const WsPotential *potential = solution->problem->potential;
    const double width = ws_feature_width(parameters);
    const double mass =
        parameters->potential
            ? sqrt(fmax(ws_potential_mass_squared(potential),
                        fabs(ws_potential_at(potential, 1, parameters->amplitude).curvature)))
            : hypot(parameters->mass, sqrt(parameters->quartic) * parameters->amplitude);

    return ws_parameters_have(parameters, WS_TRAIT_STRING | WS_TRAIT_EVEN_X) &&
           !solution->problem->drive && width < NARROW && mass * width < 0.3 &&
           parameters->refinement > 0 && parameters->n_sigma * width > 1;
}

/* (∫m)² / ∫m² over so many slices of the run, with m² twice the energy of motion and slope. */
static double filled_part(const WsSolution *solution, int looks)
{
    const WsProblem *problem = solution->problem;
    const int wave = ws_model_wave(problem->model);
    g_auto(WsSlopes) slopes = ws_slopes_new_bare(problem);
    double filled = 0, squares = 0;

    for (int look = 0; look < looks; look++) {
        double sum = 0;
        ws_slopes_take_bare(&slopes, problem, solution->state,
                            look * (problem->tau.count - 1) / looks, false);
        for (int j = 0; j < problem->points; j++) {
            double squared = pow(slopes.dot.of[wave][j] / problem->t_dot0, 2);
            for (int i = 0; i < problem->model->directions; i++)
                squared += pow(slopes.prime[i].of[wave][j], 2);
            sum += problem->weight[j] * sqrt(squared);
            squares += problem->weight[j] * squared;
        }
        filled += sum * sum;
    }
    return squares > 0 ? filled / squares : 1;
}

/* A soliton keeps its shape, though a coarse grid scatters it. Any other wave may spread. */
static bool following_would_help(const WsSolution *solution)
{
    const WsProblem *problem = solution->problem;

    if (ws_problem_follows(problem))
        return false;
    if (ws_model_has(problem->model, WS_TRAIT_CURVED_SLICES))
        return problem->potential && ws_feature_width(&solution->parameters) < 2 * NARROW;
    return filled_part(solution, solution->parameters.potential && !problem->drive ? 1 : LOOKS) <
           LOCALIZED;
}

static bool drifts_apart(const WsSolution *solution)
{
    const WsProblem *problem = solution->problem;
    const double *psi = problem->initial[WS_VALUE].of[ws_model_wave(problem->model)];

    for (int j = 0; ws_model_has(problem->model, WS_TRAIT_CURVED_SLICES) && j < problem->points;
         j++)
        if (fabs(ws_potential_at(problem->potential, problem->wave_scale, psi[j]).value) >
            HEAVY_POTENTIAL)
            return true;
    return false;
}

/* Sets the cure, and returns what it is in words. */
static const char *find_cure(WsEstimate *estimate)
{
    const WsSolution *solution = estimate->solution;
    WsParameters finer = solution->parameters; /* borrows the shape */
    const double factor = pow(estimate->error / CURED_ERROR, 1.0 / ws_parameters_rate(&finer));

    if (both_maps_would_help(solution)) {
        estimate->cure = ws_cure_by_both_maps(&finer);
        return _("Both maps would put the points where the wave is.");
    }
    if (finer.refinement > 0 && following_would_help(solution)) {
        estimate->cure = ws_cure_by_following(&finer);
        return _("A mesh that follows would keep the points where the wave is.");
    }
    finer.n_tau = WS_AUTO;
    for (int times = (int)CLAMP(ceil(factor), 2, 6); times >= 2; times--) {
        finer.n_sigma = times * solution->parameters.n_sigma;
        if (ws_limit_check(&finer, solution->method, NULL)) {
            estimate->cure = ws_cure_by_points(finer.n_sigma);
            return _("Raise Points (Nσ).");
        }
    }
    return _("A finer grid would be past the limits: smooth the shape, or lower Duration.");
}

void ws_advise_on_error(WsEstimate *estimate)
{
    const bool is_heavy = drifts_apart(estimate->solution);
    g_autofree char *cause = g_steal_pointer(&estimate->warning);

    if (is_heavy)
        estimate->cure = ws_cure_by_damping(&estimate->solution->parameters);
    if (is_heavy && estimate->cure.label) {
        if (!cause)
            cause = g_strdup_printf(
                /* xgettext:c-format */
                _("The equations are solved, but φ is off by about %s %% of its height."),
                ws_number_fixed(100 * estimate->error, 0).text);
        estimate->warning = g_strconcat(
            cause, " ",
            _("With so strong a potential, odd and even slices of both maps drift apart. Damping holds them together, and so does a higher Tension."),
            NULL);
    } else if (cause) {
        estimate->warning = g_steal_pointer(&cause);
    } else {
        cause = g_strdup_printf(
            /* xgettext:c-format */
            _("The equations are solved, but the grid is too coarse for this wave: φ is off by about %s %% of its height."),
            ws_number_fixed(100 * estimate->error, 0).text);
        estimate->warning = g_strconcat(cause, " ", find_cure(estimate), NULL);
    }
}
