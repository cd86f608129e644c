/* C₀ and C_N: the value and the τ slope of each field on the first or last slice, weighted by hσ.
 */
#pragma once

#include "solver/methods/slopes.h"

typedef enum {
    WS_FIRST_SLICE,
    WS_LAST_SLICE,
} WsEnd;

static inline WsEnd ws_other_end(WsEnd end)
{
    return end == WS_FIRST_SLICE ? WS_LAST_SLICE : WS_FIRST_SLICE;
}

static inline int ws_end_row(const WsProblem *problem, WsEnd end)
{
    return end == WS_FIRST_SLICE ? 0 : problem->tau.count - 1;
}

/* The number of multipliers, which end every state. */
static inline size_t ws_multiplier_count(const WsProblem *problem)
{
    return (size_t)problem->sigma.count * WS_N_UNKNOWNS * WS_N_CONDITIONS;
}

static inline double *ws_state_multipliers(const WsProblem *problem, const double *state)
{
    return ws_state_multiplier(problem, state, WS_S, WS_VALUE);
}

/* out += factor · C u, with `out` laid out like the multipliers. */
void ws_conditions_add(const WsProblem *problem, WsEnd end, double factor, const double *state,
                       double *out);
/* out += factor · c, the initial data. */
void ws_conditions_add_data(const WsProblem *problem, double factor, double *out);

/* Adds slice `row` of factor · Cᵀ multipliers to `out`. */
void ws_conditions_spread_row(const WsProblem *problem, WsEnd end, double factor,
                              const double *multipliers, int row, WsLinePair out);
/* The same for all the fields of the state `out`. */
void ws_conditions_spread(const WsProblem *problem, WsEnd end, double factor,
                          const double *multipliers, double *out);
