/* Inexact Newton on the physical-limit equations, for the orders that cannot be marched. */
#pragma once

#include "solver/methods/jacobian.h"
#include "solver/numerics/progress.h"

typedef struct WsNewton WsNewton;

/* Improves `state` in place. The Jacobian and the state must outlive it. */
WsNewton *ws_newton_new(WsJacobian *jacobian, double *state);
void ws_newton_free(WsNewton *newton);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsNewton, ws_newton_free)

WsProgress ws_newton_iterate(WsNewton *newton);
double ws_newton_progress(const WsNewton *newton);
/* Of WsIteration, one for each iterate so far. */
const GArray *ws_newton_history(const WsNewton *newton);
