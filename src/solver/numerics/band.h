/* Many banded systems of one shape, factored and solved side by side, one to a vector lane. There
 * is no pivoting, which would differ between lanes: the caller orders the rows so that none is
 * needed. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    int size;
    int below, above; /* diagonals */
    int lanes;        /* 1 if all right-hand sides share one matrix */
    double *entries;
} WsBand;

/* All zero. */
WsBand ws_band_new(int size, int below, int above, int lanes);
void ws_band_clear(WsBand *band);

/* The entry's value in each lane. */
static inline double *ws_band_entry(const WsBand *band, int row, int column)
{
    const size_t diagonals = (size_t)band->below + band->above + 1;
    return band->entries + (row * diagonals + (size_t)(column - row + band->below)) * band->lanes;
}

/* Replaces the entries by L and U. */
void ws_band_factor(WsBand *band);

/* Solves in place. `x` has `size` lines of `width` values. */
void ws_band_solve(const WsBand *band, bool transposed, double *x, int width);
