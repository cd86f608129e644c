/* The few vector and matrix loops that are hot. GSL's own BLAS uses no vector instructions, and
 * OpenBLAS hangs as it loads under a cap on memory. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Room for so many values, for g_free(). It starts on a line of the cache, since a vector that
 * straddles two takes twice as long. */
double *ws_values_new(size_t count);

/* Σ a b */
double ws_dot(const double *a, const double *b, size_t count);
/* max |a| */
double ws_largest(const double *a, size_t count);
/* out = factor · a, which may be in place; and out += factor · a. */
void ws_scale(double factor, const double *a, size_t count, double *out);
void ws_add_scaled(double factor, const double *a, size_t count, double *out);

/* out = Σ weights[k] · lines[k], over `count` lines of this length. */
void ws_combine(const double *weights, const double *const *lines, int count, size_t length,
                double *out);

/* out = a b, for dense matrices of rows × inner and inner × columns. */
void ws_multiply(const double *a, const double *b, int rows, int inner, int columns, double *out);
/* A new matrix, for g_free(). */
double *ws_transpose(const double *a, int rows, int columns);
