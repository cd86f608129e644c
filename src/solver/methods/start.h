/* First guesses for the iterative solvers. */
#pragma once

#include "solver/methods/jacobian.h"

/* The limit T → ∞: the ordinary wave on the flat sheet. */
void ws_start_decoupled(WsJacobian *jacobian, double *state);

/* Where the minimizer begins. In the paper that is the decoupled wave. With both maps that would be
 * the very answer, unless there is a potential, so they begin from the flat sheet with no wave. */
void ws_start_flat(WsJacobian *jacobian, double *state);

/* The fields of a march with a finer step in τ, and no multipliers. */
void ws_start_marched(const WsProblem *problem, double *state);
