#include "solver/numerics/matrix.h"

#include "solver/numerics/vector.h"

#include <glib.h>
#include <math.h>

WS_VECTORIZED double ws_dot(const double *a, const double *b, size_t count)
{
    double sum = 0;

#pragma omp simd simdlen(16) reduction(+ : sum)
    for (size_t i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

WS_VECTORIZED double ws_largest(const double *a, size_t count)
{
    double largest = 0;

#pragma omp simd reduction(max : largest)
    for (size_t i = 0; i < count; i++)
        largest = ws_larger(largest, fabs(a[i]));
    return largest;
}

WS_VECTORIZED void ws_scale(double factor, const double *a, size_t count, double *out)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        out[i] = factor * a[i];
}

WS_VECTORIZED void ws_add_scaled(double factor, const double *a, size_t count, double *out)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        out[i] += factor * a[i];
}

enum {
    BLOCK = 32 /* sums that fit the registers */
};

WS_INLINE void combine_block(size_t size, const double *weights, const double *const *lines,
                             int count, size_t start, double *out)
{
    double sum[BLOCK];

#pragma omp simd
    for (size_t j = 0; j < size; j++)
        sum[j] = weights[0] * lines[0][start + j];
    for (int k = 1; k < count; k++) {
        const double weight = weights[k], *line = lines[k] + start;
#pragma omp simd
        for (size_t j = 0; j < size; j++)
            sum[j] += weight * line[j];
    }
#pragma omp simd
    for (size_t j = 0; j < size; j++)
        out[start + j] = sum[j];
}

WS_VECTORIZED void ws_combine(const double *weights, const double *const *lines, int count,
                              size_t length, double *out)
{
    if (length < BLOCK) {
        combine_block(length, weights, lines, count, 0, out);
        return;
    }
    /* The last block overlaps the one before. */
    for (size_t start = 0; start < length; start += BLOCK)
        combine_block(BLOCK, weights, lines, count, MIN(start, length - BLOCK), out);
}

void ws_multiply(const double *a, const double *b, int rows, int inner, int columns, double *out)
{
    g_autofree const double **lines = g_new(const double *, inner);

    for (int k = 0; k < inner; k++)
        lines[k] = b + (size_t)k * columns;
    for (size_t i = 0; i < (size_t)rows; i++)
        ws_combine(a + i * inner, lines, inner, columns, out + i * columns);
}

double *ws_transpose(const double *a, int rows, int columns)
{
    double *transposed = g_new(double, (size_t)rows *columns);

    for (size_t i = 0; i < (size_t)rows; i++)
        for (size_t j = 0; j < (size_t)columns; j++)
            transposed[j * rows + i] = a[i * columns + j];
    return transposed;
}
