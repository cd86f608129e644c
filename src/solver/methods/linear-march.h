/* At order 2 the Jacobian A of the physical-limit equations is block triangular in τ. So one march
 * forward solves A x = b exactly, and one backward solves Aᵀ x = b. */
#pragma once

#include "solver/methods/conditions.h"

/* A is taken at `state`. The march leaves from `start`: the first slice for A, the last for Aᵀ. */
void ws_linear_march(const WsProblem *problem, const double *state, WsEnd start, const double *b,
                     double *x);
