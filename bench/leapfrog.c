#include "leapfrog.h"

#include "solver/numerics/vector.h"

#include <math.h>
#include <stddef.h>

WS_VECTORIZED void bench_leapfrog(double *phi, int rows, int columns, double courant)
{
    const double factor = courant * courant;

    for (int j = 0; j < columns; j++)
        phi[j] = phi[columns + j] = exp(-100 * pow((double)j / (columns - 1) - 0.5, 2));
    for (size_t row = 2; row < (size_t)rows; row++) {
        double *restrict next = phi + row * columns;
        const double *restrict now = next - columns, *restrict before = now - columns;

        next[0] = next[columns - 1] = 0;
#pragma omp simd
        for (int j = 1; j < columns - 1; j++)
            next[j] = 2 * now[j] - before[j] + factor * (now[j - 1] - 2 * now[j] + now[j + 1]);
    }
}
