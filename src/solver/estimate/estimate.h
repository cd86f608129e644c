/* How far a run is from the true wave, by a second solve with half the spacing. Immutable and
 * reference-counted. */
#pragma once

#include "base/stop.h"
#include "solver/solution.h"

/* An error above this earns a warning. */
#define WS_LARGE_ERROR 0.2

typedef struct {
    WsSolution *solution;
    /* NULL if there is no estimate, or if a finer grid is past the limits and a coarser one served.
     */
    WsSolution *finer;
    double error;  /* the largest in φ, over `height`; NaN if there is no estimate */
    double height; /* the largest |φ| */
    float *at;     /* read it through ws_estimate_at() */
    /* Translated, or NULL: that the error is large, or why there is no estimate. A run that is not
     * trusted has its verdict instead. */
    char *warning;
    WsCure cure;
} WsEstimate;

/* Fails only if it is stopped. */
WsEstimate *ws_estimate_new(const WsSolution *solution, const WsStop *stop, GError **error);
WsEstimate *ws_estimate_ref(const WsEstimate *estimate);
void ws_estimate_unref(WsEstimate *estimate);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsEstimate, ws_estimate_unref)

/* φ less the true wave at the same t and x, over `height`. Only if there is an estimate. */
static inline double ws_estimate_at(const WsEstimate *estimate, int row, int point)
{
    return estimate->at[(size_t)row * estimate->solution->problem->points + point];
}
