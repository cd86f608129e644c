/* Summation-by-parts first derivatives d with diagonal norm h: h d + dᵀ h = diag(−1, 0, …, 0, 1).
 * Orders 2, 4 and 6 are SBP121, SBP242 and SBP363. */
#pragma once

#include "solver/numerics/matrix.h"
#include "solver/numerics/vector.h"

#include <stdbool.h>
#include <stddef.h>

/* No row of d has more entries. */
#define WS_SBP_WIDEST 9

typedef struct {
    int order;
    int count; /* of points */
    int edge;  /* rows at each end that differ from the interior stencil */
    double spacing;
    double inverse_spacing;
} WsSbp;

/* One row of d: its entries in the columns first, …, first + count − 1. */
typedef struct {
    int first, count;
    double entry[WS_SBP_WIDEST];
} WsSbpRow;

/* Equally long lines of numbers. A ring of 2ᵏ lines has mask 2ᵏ − 1; a whole grid has mask −1. */
typedef struct {
    double *data;
    int length;
    int mask;
} WsLines;

static inline double *ws_line(WsLines lines, int index)
{
    return lines.data + (size_t)(index & lines.mask) * (size_t)lines.length;
}

int ws_sbp_fewest_points(int order);
WsSbp ws_sbp_make(int order, int count, double length);

double ws_sbp_weight(const WsSbp *sbp, int index);
WsSbpRow ws_sbp_row(const WsSbp *sbp, int index);
/* The same of D̄, less its initial data: d with the penalty 1/h on the first value. */
WsSbpRow ws_sbp_regularized_row(const WsSbp *sbp, int index);
/* The same of M = d x − x d, with x the grid: a mean over the neighbors. */
WsSbpRow ws_sbp_average_row(const WsSbp *sbp, int index);
int ws_sbp_last_column(const WsSbp *sbp, int index);

/* The largest frequency, times the spacing, that the interior stencil can follow: κ. */
double ws_sbp_top_frequency(int order);
/* The same under the damping ν of methods/damping.h, which feeds the frequencies nearest to κ. */
double ws_sbp_damped_frequency(int order, double damping);
/* The largest wave number, times the spacing, of the wave operator h⁻¹ dᵀ h d: ρ. */
double ws_sbp_top_wave_number(int order, bool free_wall);

/* (d u)[index], where the values of u lie `stride` apart. */
double ws_sbp_at(const WsSbp *sbp, const double *u, size_t stride, int index);
/* out = d u, or out = h⁻¹ dᵀ h u, along each of the lines that fill `points` values. */
void ws_sbp_along(const WsSbp *sbp, int points, const double *u, double *out);
void ws_sbp_adjoint_along(const WsSbp *sbp, int points, const double *u, double *out);
/* Line `index` of d applied across the lines. */
void ws_sbp_across(const WsSbp *sbp, WsLines lines, int index, double *out);
/* out = d u, or out += factor · h⁻¹ dᵀ h u, across the lines of a square. */
void ws_sbp_across_square(const WsSbp *sbp, const double *u, double *out);
void ws_sbp_add_adjoint_across(const WsSbp *sbp, double factor, const double *u, double *out);

/* The interior stencil at unit spacing, around u[0]. Give a constant order. */
WS_INLINE double ws_sbp_interior(int order, const double *u)
{
    if (order == 2)
        return 0.5 * (u[1] - u[-1]);
    if (order == 4)
        return 2.0 / 3 * (u[1] - u[-1]) - 1.0 / 12 * (u[2] - u[-2]);
    return 0.75 * (u[1] - u[-1]) - 0.15 * (u[2] - u[-2]) + 1.0 / 60 * (u[3] - u[-3]);
}
