/* What an iterative solver reports after a step, and the stopping test that they share. */
#pragma once

#include <float.h>
#include <math.h>
#include <stdbool.h>

typedef enum {
    WS_GOING_ON,
    WS_CONVERGED,
    WS_GAVE_UP,
} WsProgress;

/* One iterate of a solver; the first is its starting guess. */
typedef struct {
    double gradient_norm; /* plain |∇𝓔| */
    double step_norm;     /* |w K⁻¹ ∇𝓔|, which the minimizer lowers; NaN where unknown */
} WsIteration;

/* The distance to the critical point, over the size of the solution, at which nothing is left to
 * gain; and the largest at which round-off, amplified near the stability limit, may hold a solver
 * that is still called converged. */
#define WS_ROUND_OFF (256 * DBL_EPSILON)
#define WS_HIGHEST_FLOOR 1e-10

static inline bool ws_at_round_off(double distance, double earlier_distance, double scale)
{
    return isfinite(scale) &&
           (distance <= WS_ROUND_OFF * scale ||
            (distance <= WS_HIGHEST_FLOOR * scale && distance > 0.25 * earlier_distance));
}

/* Whether the gradient is nothing but the noise of its own evaluation, near the critical point. */
static inline bool ws_at_noise(double gradient_norm, double noise, double distance, double scale)
{
    return gradient_norm <= 2 * noise && distance <= WS_HIGHEST_FLOOR * scale && isfinite(scale);
}

/* The tolerance of a linear solve that is to bring a gradient down to `goal`. Going below the noise
 * gains nothing, and is where GMRES is slowest. */
static inline double ws_krylov_tolerance(double tightest, double goal, double gradient_norm)
{
    return fmax(tightest, fmin(goal / gradient_norm, 0.1));
}

/* The part of the way from a rough start down to round-off. */
static inline double ws_part_converged(double distance, double scale)
{
    return fmin(fmax(log(distance / scale) / log(WS_ROUND_OFF), 0), 1);
}
