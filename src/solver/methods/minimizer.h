/* Finds the critical point of the doubled action with GSL's BFGS minimizer on the gradient norm of
 * objective.h. Both branches and all multipliers are free. */
#pragma once

#include "solver/methods/jacobian.h"
#include "solver/numerics/progress.h"

typedef struct WsMinimizer WsMinimizer;

/* Starts from a copy of a doubled state; NULL is ws_start_flat() on both branches. The Jacobian
 * must outlive it. Returns NULL if GSL runs out of memory. */
WsMinimizer *ws_minimizer_new(WsJacobian *jacobian, const double *start);
void ws_minimizer_free(WsMinimizer *minimizer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsMinimizer, ws_minimizer_free)

WsProgress ws_minimizer_iterate(WsMinimizer *minimizer);
double ws_minimizer_progress(const WsMinimizer *minimizer);

/* The current doubled state, as the last iteration left it. */
const double *ws_minimizer_state(const WsMinimizer *minimizer);
/* Of WsIteration, one for each iterate so far. */
const GArray *ws_minimizer_history(const WsMinimizer *minimizer);
