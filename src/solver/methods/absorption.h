/* Open walls, which absorb and may drive: a force that only the doubled action can hold. It gains
 * (u₁ − u₂)·hτ M f at the wall, with the model's drag f taken at the mean of the branches, so the
 * physical-limit equations gain W(u) = hτ M f(u).
 *
 * M = dτ τ − τ dτ averages over neighboring slices; at order 2 it is ½(f[n−1] + f[n+1]). It is 1 on
 * smooth waves and negative on the parasitic ones, which would grow without it. */
#pragma once

#include "solver/problem.h"

/* One row of W, from f on the slices near it. Those are in a ring with this mask, as in WsLines. */
void ws_absorption_average(const WsProblem *problem, const WsValues *f, int mask, int row,
                           WsValues *out);
/* Adds factor times one such row to a slice. */
void ws_absorption_spread_row(const WsProblem *problem, double factor, const WsValues *row,
                              WsFieldLines out);

/* out += factor · W(state), W′ · change, or W′ᵀ · change. Without such walls it does nothing. */
void ws_absorption_add(const WsProblem *problem, double factor, const double *state,
                       const double *change, bool transposed, double *out);
