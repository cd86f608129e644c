/* Nearly solves with the Jacobian at orders 4 and 6, in time proportional to the grid.
 *
 * With y = (δu, δP), the rows of A x = b read dτ y = J y + g, where J acts within a slice. That
 * cannot be marched, since the stencil has roots of modulus 6 to 8. But for the same reason the
 * future acts on a slice with a weight that falls by that factor with each step. So a strip of a
 * few slices moves along τ. In it the equations are relaxed with the exact inverse of dτ, and each
 * slice that it leaves behind is final. J is the true one, so tilt and potential cost nothing. */
#pragma once

#include "base/stop.h"
#include "solver/methods/conditions.h"

/* Beyond this Courant number the relaxation diverges. */
double ws_strip_highest_courant(int order);

typedef struct WsStrip WsStrip;

/* The problem and `stop` must outlive it. */
WsStrip *ws_strip_new(const WsProblem *problem, double courant, const WsStop *stop);
void ws_strip_free(WsStrip *strip);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsStrip, ws_strip_free)

/* Writes the fields of x, to about `tolerance` but no better than 1e-5. A is taken at `state`. The
 * strip leaves from `start`: the first slice for A, the last for Aᵀ. */
void ws_strip_solve(WsStrip *strip, const double *state, WsEnd start, const double *b,
                    double tolerance, double *x);
