#include "solver/numerics/lattice.h"

#include "solver/numerics/vector.h"

#include <math.h>

/* Barycentric interpolation on equal steps, whose weights are binomial coefficients. */
WsStencil ws_stencil_at(double part, int count, int widest)
{
    const double position = part * (count - 1), nearest = round(position);
    const int size = MIN(widest, count);

    if (fabs(position - nearest) < 1e-10 && nearest >= 0 && nearest < count)
        return (WsStencil){(int)nearest, 1, {1}};

    WsStencil stencil = {CLAMP((int)position + 1 - size / 2, 0, count - size), size, {0}};
    double binomial = 1, total = 0;
    for (int k = 0; k < size; k++) {
        total += stencil.weight[k] = binomial / (position - (stencil.first + k));
        binomial *= (k + 1.0 - size) / (k + 1);
    }
    for (int k = 0; k < size; k++)
        stencil.weight[k] *= 1 / total;
    return stencil;
}

WS_INLINE double apply(const WsStencil *stencil, const double *line)
{
    double sum = 0;

    for (int k = 0; k < stencil->size; k++)
        sum += stencil->weight[k] * line[stencil->first + k];
    return sum;
}

static size_t lines_of(const WsLattice *lattice)
{
    return lattice->directions > 1 ? lattice->columns : 1;
}

double ws_lattice_value(const WsLattice *lattice, double time, double x, double y)
{
    const size_t lines = lines_of(lattice);
    const WsStencil in_time = ws_stencil_at(time, lattice->rows, lattice->stencil);
    const WsStencil in_y = ws_stencil_at(y, (int)lines, lattice->stencil);
    const WsStencil in_x = ws_stencil_at(x, lattice->columns, lattice->stencil);
    double sum = 0;

    for (int i = 0; i < in_time.size; i++)
        for (int k = 0; k < in_y.size; k++) {
            const size_t line = (in_time.first + i) * lines + in_y.first + k;
            sum += in_time.weight[i] * in_y.weight[k] *
                   apply(&in_x, lattice->values + line * lattice->columns);
        }
    return sum;
}

WsResampler ws_resampler_new(const WsLattice *like, int columns)
{
    const WsResampler resampler = {columns, g_new(WsStencil, columns),
                                   g_new(double, lines_of(like) * like->columns),
                                   g_new(double, like->columns)};

    for (int j = 0; j < columns; j++)
        resampler.stencils[j] =
            ws_stencil_at((double)j / (columns - 1), like->columns, like->stencil);
    return resampler;
}

void ws_resampler_clear(WsResampler *resampler)
{
    g_free(resampler->stencils);
    g_free(resampler->slice);
    g_free(resampler->half_way);
}

/* The stencil across lines of this length: one of the lines itself, or `room` filled. */
WS_INLINE const double *blend(const WsStencil *stencil, const double *lines, size_t length,
                              double *room)
{
    const double *first = lines + stencil->first * length;

    if (stencil->size == 1)
        return first;
    for (size_t j = 0; j < length; j++)
        room[j] = stencil->weight[0] * first[j];
    for (int k = 1; k < stencil->size; k++)
#pragma omp simd
        for (size_t j = 0; j < length; j++)
            room[j] += stencil->weight[k] * first[k * length + j];
    return room;
}

WS_VECTORIZED void ws_resample(const WsResampler *resampler, const WsLattice *lattice, double time,
                               double *out)
{
    const WsStencil in_time = ws_stencil_at(time, lattice->rows, lattice->stencil);
    const double *slice =
        blend(&in_time, lattice->values, lines_of(lattice) * lattice->columns, resampler->slice);

    for (int i = 0; i < (lattice->directions > 1 ? resampler->columns : 1); i++) {
        const double *line =
            blend(&resampler->stencils[i], slice, lattice->columns, resampler->half_way);
        for (int j = 0; j < resampler->columns; j++)
            *out++ = apply(&resampler->stencils[j], line);
    }
}
