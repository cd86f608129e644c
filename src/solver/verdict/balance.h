/* The books of a charge that walls take. A symmetry δu has, across the cut between slices n and
 * n + 1, the charge
 *
 *     C[n] = Σ_{i ≤ n < k} (hτ dτ)[i][k] Σσ hσ (P[i]·δu[k] + P[k]·δu[i]),
 *
 * and it changes from cut to cut by G·δu over the wall's entries that are held or absorbing. A
 * single slice would not do, as differences have no product rule. */
#pragma once

#include "solver/solution.h"

/* Whether the charge must be read across cuts. Any other is the same on every slice. */
bool ws_walls_take(const WsProblem *problem, WsCharge charge);

/* These fill `solution->balance`, for the charges that have one. First give each slice its momenta,
 * the last one's corrected, and its rows: those of G + C_Nᵀγ, and those of W at the absorbing
 * points. */
void ws_balance_add_momenta(WsSolution *solution, int row, WsFieldLines momentum);
void ws_balance_add_rows(WsSolution *solution, int row, WsFieldLines rows,
                         const WsValues *absorbed);
/* Then this turns cuts into slices: each is the mean of the cuts beside it. */
void ws_balance_close(WsSolution *solution);
