/* The inverse of the Jacobian at the flat sheet t = ṫ₀τ, x = σ, φ = 0, where the fields decouple.
 * One that travels has a banded system in τ for each standing wave; any other has one for every σ.
 */
#pragma once

#include "solver/methods/conditions.h"
#include "solver/numerics/modes.h"

typedef struct WsFlat WsFlat;

/* The problem and the modes must outlive it. */
WsFlat *ws_flat_new(const WsProblem *problem, WsModeCache *modes);
void ws_flat_free(WsFlat *flat);

/* Makes it a guess at the Jacobian at this state. */
void ws_flat_follow(WsFlat *flat, const double *state);

/* Solves A x = b if `start` is the first slice, and Aᵀ x = b if it is the last. */
void ws_flat_solve(WsFlat *flat, WsEnd start, const double *b, double *x);
