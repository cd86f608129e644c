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

/* out += factor · C u, with `out` laid out like the multipliers. */
void ws_conditions_add(const WsProblem *problem, WsEnd end, double factor, const double *state,
                       double *out);
/* out += factor · c, the initial data. */
void ws_conditions_add_data(const WsProblem *problem, double factor, double *out);
/* out = C₀u − c. */
void ws_conditions_mismatch(const WsProblem *problem, const double *state, double *out);

/* Adds slice `row` of factor · Cᵀ multipliers to `out`. */
void ws_conditions_spread_row(const WsProblem *problem, WsEnd end, double factor,
                              const double *multipliers, int row, WsFieldLines out);
/* The same for all the fields of the state `out`. */
void ws_conditions_spread(const WsProblem *problem, WsEnd end, double factor,
                          const double *multipliers, double *out);

/* The multipliers m for which rows + Cᵀ m = b on the slice at an end and on the one beside it.
 * `rows` holds those two, in that order; `b` is a state, or NULL for zero. */
void ws_conditions_close(const WsProblem *problem, WsEnd end, const WsFieldLines rows[2],
                         const double *b, double *multipliers);
