#include "solver/estimate/advice.h"

#include "base/i18n.h"
#include "solver/models/starting-mesh.h"
#include "solver/verdict/size-limits.h"

#include <math.h>

/* What a cure aims at, and the width below which both maps reach it with fewer points. */
#define CURED_ERROR 0.03
#define NARROW 0.06
/* From about this U/T on, odd and even slices of both maps drift apart. */
#define HEAVY_POTENTIAL 0.1

/* The mesh travels at the speed of light, and would leave a slow wave behind. */
static bool both_maps_would_help(const WsParameters *parameters)
{
    const double width = ws_feature_width(parameters);
    const double mass = hypot(parameters->mass, sqrt(parameters->quartic) * parameters->amplitude);

    return ws_cure_by_both_maps(parameters).label && width < NARROW && mass * width < 0.3 &&
           parameters->refinement > 0 && parameters->n_sigma * width > 1;
}

static bool is_heavy(const WsSolution *solution)
{
    const WsProblem *problem = solution->problem;
    const double psi =
        ws_largest(problem->initial[WS_VALUE].of[ws_model_wave(problem->model)], problem->points);

    return ws_model_has(problem->model, WS_TRAIT_CURVED_SLICES) &&
           ws_potential(problem->couplings, psi) > HEAVY_POTENTIAL;
}

void ws_advise_on_error(WsEstimate *estimate)
{
    WsParameters finer = estimate->solution->parameters; /* borrows the shape */
    const double factor = pow(estimate->error / CURED_ERROR, 1.0 / ws_parameters_rate(&finer));
    const char *cure =
        _("A finer grid would be past the limits: smooth the shape, or lower Duration.");

    if (both_maps_would_help(&finer)) {
        estimate->cure = ws_cure_by_both_maps(&finer);
        cure = _("Both maps would put the points where the wave is.");
    }
    finer.n_tau = WS_AUTO;
    for (int times = (int)CLAMP(ceil(factor), 2, 6); !estimate->cure.label && times >= 2; times--) {
        finer.n_sigma = times * estimate->solution->parameters.n_sigma;
        if (ws_limit_check(&finer, estimate->solution->method, NULL)) {
            estimate->cure = ws_cure_by_points(finer.n_sigma);
            cure = _("Raise Points (Nσ).");
        }
    }

    g_autofree char *cause = g_strdup_printf(
        /* xgettext:c-format */
        _("The equations are solved, but the grid is too coarse for this wave: φ is off by about %s %% of its height."),
        ws_number_fixed(100 * estimate->error, 0).text);
    estimate->warning =
        g_strconcat(cause, " ", cure, is_heavy(estimate->solution) ? " " : NULL,
                    _("With so strong a potential, raising Tension helps more."), NULL);
}
