/* Measures a state, slice by slice, and so turns it into a solution. */
#pragma once

#include "base/stop.h"
#include "solver/methods/slopes.h"
#include "solver/solution.h"

/* All but t_mean. The Courant number is that of a τ operator which follows frequencies up to 1, so
 * it is the slice's top frequency. */
WsSlice ws_measure_slopes(const WsProblem *problem, const WsSlopes *slopes);

/* Where a slice is closest to breaking down. */
int ws_most_strained_point(const WsSolution *solution, int row);

/* Whether a slice is finite and, where that ends the method, within the light cone. */
bool ws_slice_is_sound(const WsProblem *problem, const WsSlice *slice);

/* Takes over `state` and measures its fields, up to the first slice that is not sound. The status
 * is WS_STATUS_ITERATE, and the caller fills in the rest before it shares the solution. If stopped,
 * the measurements are incomplete. */
WsSolution *ws_measure(const WsParameters *parameters, const WsProblem *problem, double *state,
                       const WsStop *stop);

/* Measures the first branch of a doubled state, with the term of λ in its charge. */
WsSolution *ws_measure_doubled(const WsParameters *parameters, const WsProblem *problem,
                               const double *doubled);

/* Copies an array of WsIteration, whose last entry gives the gradient norm. */
void ws_solution_set_history(WsSolution *solution, const WsIteration *history, size_t count);
