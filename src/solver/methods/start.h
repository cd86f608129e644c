/* First guesses for the iterative solvers. */
#pragma once

#include "solver/methods/jacobian.h"

/* The limit T → ∞: the ordinary wave on the flat sheet. */
void ws_start_decoupled(WsJacobian *jacobian, double *state);

/* The fields of a march with a finer step in τ, and no multipliers. */
void ws_start_marched(const WsProblem *problem, double *state);
