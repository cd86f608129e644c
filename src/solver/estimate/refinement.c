/* The error goes as a power of the spacing, so one grid tells which is needed. A try costs as the
 * square or the cube of Nσ, so a far goal is first approached to where that power holds. */
#include "solver/estimate/refinement.h"

#include "base/error.h"
#include "base/progress.h"
#include "solver/models/starting-mesh.h"
#include "solver/run.h"
#include "solver/verdict/forecast.h"
#include "solver/verdict/size-limits.h"

#include <math.h>

enum {
    FIRST_POINTS = 21,
    MOST_TRIES = 24,
    /* If so many grids in a row fail, each finer than the last, the grid is not to blame. */
    MOST_FAILURES = 4,
};

/* As parts of the tolerance: the error to aim at, and the least that is "just under". */
#define AIM 0.8
#define NEAR_ENOUGH 0.5
/* The first grid must see the shape at all. */
#define POINTS_A_WIDTH 1.5
/* In points of the grid: a step in the dark; the longest step whose outcome can be foretold; and
 * how far short of a goal beyond that to stop. */
#define BLIND_STEP 4
#define LONGEST_STEP 12
#define STOP_SHORT 6
/* Nτ/Nσ is not quite constant. */
#define LIMIT_MARGIN 0.97

typedef struct {
    WsRefinement *found;
    WsParameters parameters; /* borrows the shape */
    WsAllowance allowance;
    int too_few;     /* the most points known to miss the tolerance */
    int most;        /* that the limits are thought to allow */
    int failures;    /* in a row */
    int last_points; /* of the last try with an error that says something; or 0 */
    double last_error;
} Search;

static bool is_allowed(const WsParameters *like, int n_sigma, WsAllowance allowance)
{
    WsParameters grid = *like; /* borrows the shape */

    grid.n_sigma = n_sigma;
    const double n_tau = like->n_tau == WS_AUTO
                             ? ws_safe_n_tau(&grid, ws_flat_top_frequency(&grid))
                             : 1 + (like->n_tau - 1.0) * (n_sigma - 1) / (like->n_sigma - 1);
    return ws_limit_check_grid(&grid, allowance.method, n_tau / (LIMIT_MARGIN * allowance.share),
                               NULL);
}

int ws_most_points(const WsParameters *like, WsAllowance allowance)
{
    int allowed = WS_FEWEST_CHOSEN_POINTS,
        refused = (int)ws_settings_find(ws_parameter_table, "n-sigma")->maximum + 1;

    while (refused - allowed > 1) {
        const int middle = (allowed + refused) / 2;
        *(is_allowed(like, middle, allowance) ? &allowed : &refused) = middle;
    }
    return allowed;
}

/* The factor in Nσ that gives so many times the points. */
static double side_factor(const Search *search, double factor)
{
    return pow(factor, 1.0 / (search->parameters.dimensions + 1));
}

static WsEstimate *try_points(const Search *search, int n_sigma, const WsStop *stop, GError **error)
{
    WsParameters grid = search->parameters; /* borrows the shape */
    g_autoptr(WsSolution) solution = NULL;

    grid.n_sigma = n_sigma;
    {
        WS_PROGRESS_PART(0.25);
        solution = ws_solve(&grid, WS_METHOD_DIRECT, stop, error);
    }
    return solution && ws_limit_check(&solution->parameters, search->allowance.method, error)
               ? ws_estimate_new(solution, stop, error)
               : NULL;
}

static bool meets(const Search *search, const WsEstimate *estimate)
{
    return estimate && estimate->error <= search->parameters.tolerance;
}

static bool is_better(const Search *search, const WsEstimate *estimate)
{
    const WsEstimate *best = search->found->best;

    if (meets(search, estimate) || meets(search, best))
        return meets(search, estimate);
    return !best || isnan(best->error) || estimate->error < best->error ||
           !ws_status_is_trusted(estimate->solution->verdict.status);
}

static void learn(Search *search, const WsEstimate *estimate)
{
    const WsParameters *grid = &estimate->solution->parameters;
    const bool tells = estimate->error > 0 && estimate->error < WS_SATURATED_ERROR;

    if (is_better(search, estimate)) {
        ws_refinement_clear(search->found);
        search->found->best = ws_estimate_ref(estimate);
    }
    if (!meets(search, estimate))
        search->too_few = grid->n_sigma;
    search->failures = isnan(estimate->error) ? search->failures + 1 : 0;
    if (ws_status_is_trusted(estimate->solution->verdict.status))
        search->most = MIN(search->most, ws_most_points(grid, search->allowance));
    if (!tells)
        return;

    /* Two grids that are nearly the same give no slope. */
    const double spread = log((grid->n_sigma - 1.0) / MAX(search->last_points - 1, 1));
    if (search->last_points > 0 && fabs(spread) > 0.1)
        search->found->rate =
            CLAMP(log(search->last_error / estimate->error) / spread, 1, grid->order);
    search->last_points = grid->n_sigma;
    search->last_error = estimate->error;
}

/* Returns 0 once the best is the answer. `is_final` says whether this try is meant to be it. */
static int next_points(const Search *search, const WsEstimate *estimate, bool *is_final)
{
    const WsEstimate *best = search->found->best;
    const double tolerance = search->parameters.tolerance;
    const int n_sigma = estimate->solution->parameters.n_sigma,
              most = meets(search, best) ? best->solution->parameters.n_sigma - 1 : search->most;

    if ((meets(search, best) && best->error >= NEAR_ENOUGH * tolerance) ||
        search->failures >= MOST_FAILURES || search->too_few >= 0.98 * most)
        return 0;

    double factor = pow(estimate->error / (AIM * tolerance), 1 / search->found->rate);
    *is_final = estimate->error < WS_SATURATED_ERROR;
    if (!*is_final) {
        factor = side_factor(search, BLIND_STEP);
    } else if (fmin(factor, (double)most / n_sigma) > side_factor(search, LONGEST_STEP)) {
        /* The rate of coarse grids may be half the true one. */
        factor = fmin(fmin(factor, (double)most / n_sigma) / side_factor(search, STOP_SHORT),
                      side_factor(search, LONGEST_STEP * LONGEST_STEP));
        *is_final = false;
    }

    const double wanted = 1 + ceil((n_sigma - 1) * factor);
    if (meets(search, best) && search->too_few >= WS_FEWEST_CHOSEN_POINTS &&
        (wanted <= search->too_few || wanted > most))
        return (search->too_few + most + 1) / 2;
    return (int)CLAMP(wanted, search->too_few + 1, most);
}

static int first_points(const Search *search)
{
    const double wanted = POINTS_A_WIDTH / ws_feature_width(&search->parameters);

    return (int)fmax(
        fmin(fmax(wanted, FIRST_POINTS), search->most / side_factor(search, BLIND_STEP)),
        WS_FEWEST_CHOSEN_POINTS);
}

bool ws_refine(WsRefinement *found, const WsParameters *parameters, WsAllowance allowance,
               const WsStop *stop, GError **error)
{
    Search search = {.found = found,
                     .parameters = *parameters,
                     .allowance = allowance,
                     .too_few = WS_FEWEST_CHOSEN_POINTS - 1};
    bool is_final = false;

    if (!ws_parameters_check(parameters, error))
        return false;
    search.parameters.n_tau = WS_AUTO;
    search.most = ws_most_points(&search.parameters, allowance);
    *found = (WsRefinement){.rate = ws_parameters_rate(parameters)};
    for (int n_sigma = first_points(&search); n_sigma > 0 && found->tries < MOST_TRIES;
         found->tries++) {
        WS_PROGRESS_PART(is_final ? 0.7 : 0.08);
        g_autoptr(GError) failure = NULL;
        g_autoptr(WsEstimate) estimate = try_points(&search, n_sigma, stop, &failure);
        if (estimate) {
            learn(&search, estimate);
            n_sigma = next_points(&search, estimate, &is_final);
            continue;
        }

        /* This grid needed more slices than was thought, or more memory than there is. */
        search.most = n_sigma =
            MAX((int)(0.85 * n_sigma), MIN(n_sigma - 1, WS_FEWEST_CHOSEN_POINTS));
        if (!g_error_matches(failure, WS_ERROR, WS_ERROR_LIMIT) ||
            (!found->best && (n_sigma <= search.too_few || found->tries == MOST_TRIES - 1))) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return false;
        }
        n_sigma = n_sigma > search.too_few ? n_sigma : 0;
    }
    return true;
}
