/* The sines or cosines that fit a pair of walls, sampled at the midpoints of equal cells, where
 * they are orthogonal. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    int count;
    bool left_held, right_held;
    /* Square matrices, by which a line is multiplied from the right. */
    double *analysis;   /* values at the midpoints → amplitudes */
    double *derivative; /* values → slopes, both at the midpoints */
    double *adjoint;    /* its transpose */
} WsBasis;

WsBasis ws_basis_new(int count, bool left_held, bool right_held);
void ws_basis_clear(WsBasis *basis);

double ws_basis_midpoint(const WsBasis *basis, int index);
double ws_basis_wave_number(const WsBasis *basis, int mode);
double ws_basis_value(const WsBasis *basis, int mode, double sigma);
