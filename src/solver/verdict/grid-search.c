#include "solver/verdict/grid-search.h"

#include "solver/verdict/forecast.h"

#include <math.h>

enum {
    MOST_ROUNDS = 16,
    /* If so many grids in a row fail, each with more points than the last, the slices are not to
     * blame. */
    MOST_FAILURES = 4,
    /* Up to this many points a march is so cheap that the grid one smaller is always tried. */
    SMALL_GRID = 200000,
};

/* Each grid in τ moves such a mesh a little differently, and a march of it is dear. So the first
 * that is safe is taken, and this makes it likely that it is the first to be tried. */
#define FOLLOWING_MARGIN 1.04

double ws_grid_margin(const WsParameters *parameters)
{
    return ws_parameters_have(parameters, WS_TRAIT_FOLLOWS) ? FOLLOWING_MARGIN : 1;
}

static void keep(WsGridSearch *search, const WsSolution *solution)
{
    g_clear_pointer(&search->best, ws_solution_unref);
    search->best = ws_solution_ref(solution);
}

double ws_grid_search_next(WsGridSearch *search, const WsSolution *solution)
{
    const int n_tau = solution->parameters.n_tau;
    const bool trusted = ws_status_is_trusted(solution->verdict.status);
    const bool safe = trusted && solution->local_courant <= WS_SAFE_COURANT;
    /* The Courant number goes as 1/(Nτ − 1). */
    const double steps = (n_tau - 1) * solution->local_courant / WS_SAFE_COURANT;
    double next = trusted ? 1 + ceil(steps) : solution->verdict.stable_n_tau;

    search->too_few = MAX(
        search->too_few, ws_sbp_fewest_points(ws_parameters_time_order(&solution->parameters)) - 1);
    if (safe)
        keep(search, solution);
    else
        search->too_few = n_tau;

    search->failures += !trusted;
    const bool out_of_rounds = ++search->rounds >= MOST_ROUNDS;
    if (!search->best && (next == 0 || out_of_rounds || search->failures >= MOST_FAILURES)) {
        keep(search, solution);
        return 0;
    }
    if (!search->best)
        return fmax(ceil(next * ws_grid_margin(&solution->parameters)), n_tau + 1);
    if (ws_problem_follows(solution->problem))
        return 0;

    const int enough = search->best->parameters.n_tau;
    const bool cheap =
        solution->solver == WS_SOLVER_MARCH && ws_problem_points(solution->problem) <= SMALL_GRID;
    const bool clearly_fewest = safe && !cheap && steps > n_tau - 2 + 0.2;
    if (out_of_rounds || clearly_fewest || enough <= search->too_few + 1)
        return 0;
    if (!trusted)
        next = 0.5 * (search->too_few + enough);
    return CLAMP(floor(next), search->too_few + 1, enough - 1);
}
