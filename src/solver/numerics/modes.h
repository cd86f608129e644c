/* The standing waves of a line: dᵀ h d v = μ h v between its ends, with vᵀ h v = 1. */
#pragma once

#include "solver/numerics/sbp.h"

#include <glib.h>

typedef struct {
    int count;
    double *eigenvalue; /* μ */
    double *vector;     /* count lines of values, zero at an end that is held */
    double *by_point;   /* its transpose */
} WsModes;

/* The modes of one operator for each pair of ends, found when they are first asked for. */
typedef struct {
    WsModes by_ends[2][2];
} WsModeCache;

const WsModes *ws_modes_get(WsModeCache *cache, const WsSbp *sbp, bool first_held, bool last_held);
void ws_mode_cache_clear(WsModeCache *cache);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsModeCache, ws_mode_cache_clear)
