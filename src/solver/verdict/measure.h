/* Measures of a slice, and of a whole state. */
#pragma once

#include "base/stop.h"
#include "solver/methods/slopes.h"
#include "solver/solution.h"

/* All but t_mean. The Courant number is that of a τ operator which follows frequencies up to 1, so
 * it is the slice's top frequency. */
WsSlice ws_measure_slopes(const WsProblem *problem, const WsSlopes *slopes);

/* Where a slice is closest to breaking down. */
int ws_most_strained_point(const WsSolution *solution, int row);

/* Whether a slice is finite, and neither past the light cone nor folded beyond hope. */
bool ws_slice_is_sound(const WsProblem *problem, const WsSlice *slice);

/* All of survey.h at once. If stopped, the measurements are incomplete. */
WsSolution *ws_measure(const WsParameters *parameters, const WsProblem *problem, double *state,
                       const WsStop *stop);

/* Measures the first branch of a doubled state, with the term of λ in its charge. */
WsSolution *ws_measure_doubled(const WsParameters *parameters, const WsProblem *problem,
                               const double *doubled);

/* Copies an array of WsIteration, whose last entry gives the gradient norm. */
void ws_solution_set_history(WsSolution *solution, const WsIteration *history, size_t count);
