#include "solver/numerics/band.h"

#include "solver/numerics/vector.h"

#include <glib.h>

WsBand ws_band_new(int size, int below, int above, int lanes)
{
    return (WsBand){size, below, above, lanes,
                    g_new0(double, (size_t)size *(below + above + 1) * lanes)};
}

void ws_band_clear(WsBand *band)
{
    g_clear_pointer(&band->entries, g_free);
}

/* L keeps its multipliers, and the diagonal of U its inverse. */
WS_VECTORIZED void ws_band_factor(WsBand *band)
{
    const int lanes = band->lanes, last = band->size - 1;

    for (int k = 0; k <= last; k++) {
        double *pivot = ws_band_entry(band, k, k);
        for (int lane = 0; lane < lanes; lane++)
            pivot[lane] = 1 / pivot[lane];

        for (int i = k + 1; i <= MIN(k + band->below, last); i++) {
            double *factor = ws_band_entry(band, i, k);
#pragma omp simd
            for (int lane = 0; lane < lanes; lane++)
                factor[lane] *= pivot[lane];
            for (int j = k + 1; j <= MIN(k + band->above, last); j++) {
                const double *source = ws_band_entry(band, k, j);
                double *target = ws_band_entry(band, i, j);
#pragma omp simd
                for (int lane = 0; lane < lanes; lane++)
                    target[lane] -= factor[lane] * source[lane];
            }
        }
    }
}

/* Line i of a triangular solve: takes off the lines from `from` to `to`, then divides if asked. */
WS_INLINE void eliminate(const WsBand *band, bool transposed, double *x, int width, int i, int from,
                         int to, bool divide)
{
    double *line = x + (size_t)i * width;
    const bool shared = band->lanes == 1;

    for (int k = MAX(from, 0); k <= MIN(to, band->size - 1); k++) {
        const double *entry = transposed ? ws_band_entry(band, k, i) : ws_band_entry(band, i, k);
        const double *known = x + (size_t)k * width, first = entry[0];
        if (shared) {
#pragma omp simd
            for (int j = 0; j < width; j++)
                line[j] -= first * known[j];
        } else {
#pragma omp simd
            for (int j = 0; j < width; j++)
                line[j] -= entry[j] * known[j];
        }
    }

    const double *inverse = ws_band_entry(band, i, i), first = inverse[0];
    for (int j = 0; divide && shared && j < width; j++)
        line[j] *= first;
    for (int j = 0; divide && !shared && j < width; j++)
        line[j] *= inverse[j];
}

WS_VECTORIZED void ws_band_solve(const WsBand *band, bool transposed, double *x, int width)
{
    const int before = transposed ? band->above : band->below;
    const int after = transposed ? band->below : band->above;

    for (int i = 0; i < band->size; i++)
        eliminate(band, transposed, x, width, i, i - before, i - 1, transposed);
    for (int i = band->size - 1; i >= 0; i--)
        eliminate(band, transposed, x, width, i, i + 1, i + after, !transposed);
}
