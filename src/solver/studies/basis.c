#include "solver/studies/basis.h"

#include <cblas.h>
#include <math.h>

double ws_basis_midpoint(const WsBasis *basis, int index)
{
    return (index + 0.5) / basis->count;
}

double ws_basis_wave_number(const WsBasis *basis, int mode)
{
    return G_PI * (mode + 0.5 * (basis->left_held + basis->right_held));
}

double ws_basis_value(const WsBasis *basis, int mode, double sigma)
{
    const double phase = ws_basis_wave_number(basis, mode) * sigma;
    return basis->left_held ? sin(phase) : cos(phase);
}

static double slope(const WsBasis *basis, int mode, double sigma)
{
    const double k = ws_basis_wave_number(basis, mode);
    return basis->left_held ? k * cos(k * sigma) : -k * sin(k * sigma);
}

WsBasis ws_basis_new(int count, bool left_held, bool right_held)
{
    const size_t size = (size_t)count * count;
    const WsBasis basis = {count, left_held, right_held, g_new(double, size), g_new(double, size)};
    g_autofree double *slopes = g_new(double, size);

    for (int mode = 0; mode < count; mode++) {
        double *line = basis.analysis + (size_t)mode * count;
        for (int j = 0; j < count; j++) {
            line[j] = ws_basis_value(&basis, mode, ws_basis_midpoint(&basis, j));
            slopes[(size_t)mode * count + j] = slope(&basis, mode, ws_basis_midpoint(&basis, j));
        }
        cblas_dscal(count, 1 / cblas_ddot(count, line, 1, line, 1), line, 1);
    }
    cblas_dgemm(CblasRowMajor, CblasTrans, CblasNoTrans, count, count, count, 1, slopes, count,
                basis.analysis, count, 0, basis.derivative, count);
    return basis;
}

void ws_basis_clear(WsBasis *basis)
{
    g_clear_pointer(&basis->analysis, g_free);
    g_clear_pointer(&basis->derivative, g_free);
}
