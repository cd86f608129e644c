#include "solver/studies/basis.h"

#include "solver/numerics/matrix.h"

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
    WsBasis basis = {count, left_held, right_held, .derivative = g_new(double, size)};
    g_autofree double *values = g_new(double, size), *slopes = g_new(double, size);

    for (int mode = 0; mode < count; mode++) {
        double *line = values + (size_t)mode * count;
        for (int j = 0; j < count; j++) {
            line[j] = ws_basis_value(&basis, mode, ws_basis_midpoint(&basis, j));
            slopes[(size_t)mode * count + j] = slope(&basis, mode, ws_basis_midpoint(&basis, j));
        }
        ws_scale(1 / ws_dot(line, line, count), line, count, line);
    }
    basis.analysis = ws_transpose(values, count, count);
    ws_multiply(basis.analysis, slopes, count, count, count, basis.derivative);
    basis.adjoint = ws_transpose(basis.derivative, count, count);
    return basis;
}

void ws_basis_clear(WsBasis *basis)
{
    g_clear_pointer(&basis->analysis, g_free);
    g_clear_pointer(&basis->derivative, g_free);
    g_clear_pointer(&basis->adjoint, g_free);
}
