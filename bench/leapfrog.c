#include "leapfrog.h"

#include "solver/numerics/vector.h"

#include <math.h>
#include <string.h>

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

WS_VECTORIZED void bench_leapfrog_membrane(double *phi, int rows, int columns, double courant)
{
    const double factor = courant * courant;
    const size_t points = (size_t)columns * columns;

    for (int j = 0; j < columns; j++)
        phi[points + j] = exp(-100 * pow((double)j / (columns - 1) - 0.5, 2));
    for (int i = 0; i < columns; i++)
        for (int j = 0; j < columns; j++)
            phi[i * columns + j] = phi[points + i] * phi[points + j];
    memcpy(phi + points, phi, points * sizeof *phi);
    for (size_t row = 2; row < (size_t)rows; row++) {
        double *restrict next = phi + row * points;
        const double *restrict now = next - points, *restrict before = now - points;

        /* One loop runs through all the lines, and the walls are put right after it. */
#pragma omp simd
        for (size_t j = columns; j < points - columns; j++)
            next[j] = 2 * now[j] - before[j] +
                      factor * (now[j - 1] + now[j + 1] + now[j - columns] + now[j + columns] -
                                4 * now[j]);
        for (size_t j = 0; j < (size_t)columns; j++)
            next[j] = next[points - 1 - j] = next[j * columns] = next[j * columns + columns - 1] =
                0;
    }
}

WS_VECTORIZED void bench_leapfrog_sine(double *phi, int rows, int columns, double courant,
                                       double stiffness)
{
    const double factor = courant * courant;

    for (int j = 0; j < columns; j++)
        phi[j] = phi[columns + j] = 4 * atan(exp(50 * ((double)j / (columns - 1) - 0.5)));
    for (size_t row = 2; row < (size_t)rows; row++) {
        double *restrict next = phi + row * columns;
        const double *restrict now = next - columns, *restrict before = now - columns;

        for (int j = 1; j < columns - 1; j++)
            next[j] = 2 * now[j] - before[j] + factor * (now[j - 1] - 2 * now[j] + now[j + 1]) -
                      stiffness * sin(now[j]);
        next[0] = next[1];
        next[columns - 1] = next[columns - 2];
    }
}
