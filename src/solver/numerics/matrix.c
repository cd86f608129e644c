#include "solver/numerics/matrix.h"

#include "solver/numerics/vector.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

#define CACHE_LINE 64

double *ws_values_new(size_t count)
{
    double *values =
        aligned_alloc(CACHE_LINE, (count * sizeof(double) / CACHE_LINE + 1) * CACHE_LINE);

    return values ? values : g_new(double, count);
}

enum {
    BLOCK = 32 /* sums that fit the registers */
};

WS_VECTORIZED double ws_dot(const double *a, const double *b, size_t count)
{
    double sum[BLOCK] = {0}, rest = 0;
    size_t start = 0;

    for (; start + BLOCK <= count; start += BLOCK)
#pragma omp simd
        for (size_t j = 0; j < BLOCK; j++)
            sum[j] += a[start + j] * b[start + j];
    for (; start + 8 <= count; start += 8)
#pragma omp simd
        for (size_t j = 0; j < 8; j++)
            sum[j] += a[start + j] * b[start + j];
    for (; start < count; start++)
        rest += a[start] * b[start];
#pragma omp simd
    for (size_t j = 0; j < 8; j++)
        sum[j] = (sum[j] + sum[j + 8]) + (sum[j + 16] + sum[j + 24]);
    return ((sum[0] + sum[1]) + (sum[2] + sum[3])) + ((sum[4] + sum[5]) + (sum[6] + sum[7])) + rest;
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

enum {
    TILE_ROWS = 4,
    TILE_COLUMNS = 16
};

/* Each number of b that is loaded serves four rows. */
WS_INLINE void multiply_tile(const double *a, const double *b, size_t inner, size_t columns,
                             double *out)
{
    double sum[TILE_ROWS][TILE_COLUMNS] = {{0}};

    for (size_t k = 0; k < inner; k++) {
#pragma GCC unroll 4
        for (size_t i = 0; i < TILE_ROWS; i++)
#pragma omp simd
            for (size_t j = 0; j < TILE_COLUMNS; j++)
                sum[i][j] += a[i * inner + k] * b[k * columns + j];
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < TILE_ROWS; i++)
#pragma omp simd
        for (size_t j = 0; j < TILE_COLUMNS; j++)
            out[i * columns + j] = sum[i][j];
}

/* The last tiles overlap those before. */
WS_VECTORIZED static void multiply_tiles(const double *a, const double *b, size_t rows,
                                         size_t inner, size_t columns, double *out)
{
    for (size_t row = 0; row < rows; row += TILE_ROWS)
        for (size_t column = 0; column < columns; column += TILE_COLUMNS) {
            const size_t i = MIN(row, rows - TILE_ROWS), j = MIN(column, columns - TILE_COLUMNS);
            multiply_tile(a + i * inner, b + j, inner, columns, out + i * columns + j);
        }
}

void ws_multiply(const double *a, const double *b, int rows, int inner, int columns, double *out)
{
    g_assert(inner > 0);
    if (rows >= TILE_ROWS && columns >= TILE_COLUMNS) {
        multiply_tiles(a, b, rows, inner, columns, out);
        return;
    }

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
