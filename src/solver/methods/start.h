/* First guesses for the iterative solvers. */
#pragma once

#include "solver/methods/jacobian.h"

/* Whether there is more to the problem than the flat operator knows, however high T is: a potential
 * that is not harmonic, a drag, a mesh that follows, or a mass on a refined one. */
bool ws_flat_misses_much(const WsProblem *problem);

/* The limit T → ∞: the ordinary wave, on a sheet that it does not bend. */
void ws_start_decoupled(WsJacobian *jacobian, double *state);

/* Where the minimizer begins: as in the paper, at the decoupled wave. With both maps and no
 * potential or drive that would be the very answer, so then it begins on the flat sheet, with no
 * wave and an even mesh. */
void ws_start_flat(WsJacobian *jacobian, double *state);

/* The fields of a march with a finer step in τ, and no multipliers. */
void ws_start_marched(const WsProblem *problem, double *state);
