/* One run from parameters to a judged solution: it chooses the grid, screens out hopeless cases,
 * and drives the solver. The caller owns the loop, and may watch it through base/progress.h. */
#pragma once

#include "base/stop.h"
#include "solver/solution.h"

typedef struct WsRun WsRun;

/* `stop` may be NULL, and must outlive the run. */
WsRun *ws_run_new(const WsParameters *parameters, WsMethod method, const WsStop *stop);
/* The minimizer for a direct solution's parameters and grid, which need not be solved again unless
 * it is a failure. */
WsRun *ws_run_new_minimizer(const WsSolution *direct, const WsStop *stop);
void ws_run_free(WsRun *run);

/* Does a piece of the work. Returns false once none is left. */
bool ws_run_iterate(WsRun *run);
/* The minimizer's current iterate, or NULL while it is not at work. */
WsSolution *ws_run_snapshot(const WsRun *run);
/* Call once, after the last ws_run_iterate(). An untrustworthy run is no error: it gives a solution
 * whose verdict says so. Errors are bad input, a limit, and being stopped. */
WsSolution *ws_run_finish(WsRun *run, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsRun, ws_run_free)

/* The whole loop. */
WsSolution *ws_solve(const WsParameters *parameters, WsMethod method, const WsStop *stop,
                     GError **error);
/* The same with a mesh that is given, as for ws_problem_new_on_mesh(). That needs a number for
 * n_tau. */
WsSolution *ws_solve_on_mesh(const WsParameters *parameters, const WsLattice *mesh, WsMethod method,
                             const WsStop *stop, GError **error);
