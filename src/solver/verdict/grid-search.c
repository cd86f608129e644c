#include "solver/verdict/grid-search.h"

#include "solver/verdict/forecast.h"

#include <math.h>

enum {
    MOST_ROUNDS = 16,
    /* Up to this many points a march is so cheap that the grid one smaller is always tried. */
    SMALL_GRID = 200000,
};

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

    search->too_few = MAX(search->too_few, ws_sbp_fewest_points(solution->parameters.order) - 1);
    if (safe)
        keep(search, solution);
    else
        search->too_few = n_tau;

    const bool out_of_rounds = ++search->rounds >= MOST_ROUNDS;
    if (!search->best && (next == 0 || out_of_rounds))
        keep(search, solution);
    if (!search->best)
        return fmax(next, n_tau + 1);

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
