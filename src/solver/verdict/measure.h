/* Measures of a slice. */
#pragma once

#include "solver/methods/slopes.h"
#include "solver/solution.h"

/* All but t_mean. The Courant number is that of a τ operator which follows frequencies up to 1, so
 * it is the slice's top frequency. */
WsSlice ws_measure_slopes(const WsProblem *problem, const WsSlopes *slopes);

/* Where a slice is closest to breaking down. */
int ws_most_strained_point(const WsSolution *solution, int row);

/* The least of 1 + 2U/T. */
static inline double ws_slice_stiffness(const WsProblem *problem, const WsSlice *slice)
{
    return 1 + 2 * slice->lowest_potential / (problem->wave_scale * problem->wave_scale);
}

/* Whether a slice is finite, and neither slack, nor past the light cone nor folded beyond hope. */
bool ws_slice_is_sound(const WsProblem *problem, const WsSlice *slice);
