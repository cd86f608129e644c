/* Nearly solves with the Jacobian at orders 4 and 6, in time proportional to the grid.
 *
 * With y = (δu, δP), the rows of A x = b read dτ y = J y + g, where J acts within a slice. That
 * cannot be marched, since the stencil has roots of modulus 6 to 8. But for the same reason the
 * future acts on a slice with a weight that falls by that factor with each step. So a window of a
 * few slices slides along τ. In it the equations are relaxed with the exact inverse of dτ, and each
 * slice that it leaves behind is final. J is the true one, so tilt and potential cost nothing. */
#pragma once

#include "base/stop.h"
#include "solver/methods/conditions.h"

/* Beyond this Courant number the relaxation diverges. */
double ws_slide_highest_courant(int order);

typedef struct WsSlide WsSlide;

/* The problem and `stop` must outlive it. */
WsSlide *ws_slide_new(const WsProblem *problem, double courant, const WsStop *stop);
void ws_slide_free(WsSlide *slide);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsSlide, ws_slide_free)

/* Writes the fields of x, to about `tolerance` but no better than 1e-5. A is taken at `state`. The
 * window leaves from `start`: the first slice for A, the last for Aᵀ. */
void ws_slide_solve(WsSlide *slide, const double *state, WsEnd start, const double *b,
                    double tolerance, double *x);
