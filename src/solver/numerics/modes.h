/* The standing waves of the σ grid: dσᵀ hσ dσ v = μ hσ v between the walls, with vᵀ hσ v = 1. */
#pragma once

#include "solver/problem.h"

typedef struct {
    int count;
    double *eigenvalue; /* μ, rising */
    double *vector;     /* count lines of Nσ values, zero at a fixed wall */
} WsModes;

/* They do not depend on the τ grid. */
WsModes *ws_modes_new(const WsProblem *problem);
void ws_modes_free(WsModes *modes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsModes, ws_modes_free)
