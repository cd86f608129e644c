/* Coefficients: K. Mattsson and J. Nordström, J. Comput. Phys. 199 (2004) 503. */
#include "solver/numerics/sbp.h"

enum {
    MOST_EDGE_ROWS = 6
};

typedef struct {
    int fewest_points;
    int edge, width; /* of the boundary block */
    double weight[MOST_EDGE_ROWS];
    double block[MOST_EDGE_ROWS][WS_SBP_WIDEST];
    double interior[WS_SBP_WIDEST];
} Table;

/* clang-format off */
static const Table tables[] = {
    {4, 1, 2, {1.0 / 2}, {{-1, 1}}, {-1.0 / 2, 0, 1.0 / 2}},
    {9, 4, 6, {17.0 / 48, 59.0 / 48, 43.0 / 48, 49.0 / 48},
     {{-24.0 / 17, 59.0 / 34, -4.0 / 17, -3.0 / 34},
      {-1.0 / 2, 0, 1.0 / 2},
      {4.0 / 43, -59.0 / 86, 0, 59.0 / 86, -4.0 / 43},
      {3.0 / 98, 0, -59.0 / 98, 0, 32.0 / 49, -4.0 / 49}},
     {1.0 / 12, -2.0 / 3, 0, 2.0 / 3, -1.0 / 12}},
    {13, 6, 9,
     {13649.0 / 43200, 12013.0 / 8640, 2711.0 / 4320, 5359.0 / 4320, 7877.0 / 8640, 43801.0 / 43200},
     {{-21600.0 / 13649, 104009.0 / 54596, 30443.0 / 81894, -33311.0 / 27298, 16863.0 / 27298,
       -15025.0 / 163788},
      {-104009.0 / 240260, 0, -311.0 / 72078, 20229.0 / 24026, -24337.0 / 48052, 36661.0 / 360390},
      {-30443.0 / 162660, 311.0 / 32532, 0, -11155.0 / 16266, 41287.0 / 32532, -21999.0 / 54220},
      {33311.0 / 107180, -20229.0 / 21436, 485.0 / 1398, 0, 4147.0 / 21436, 25427.0 / 321540,
       72.0 / 5359},
      {-16863.0 / 78770, 24337.0 / 31508, -41287.0 / 47262, -4147.0 / 15754, 0, 342523.0 / 472620,
       -1296.0 / 7877, 144.0 / 7877},
      {15025.0 / 525612, -36661.0 / 262806, 21999.0 / 87602, -25427.0 / 262806, -342523.0 / 525612,
       0, 32400.0 / 43801, -6480.0 / 43801, 720.0 / 43801}},
     {-1.0 / 60, 3.0 / 20, -3.0 / 4, 0, 3.0 / 4, -3.0 / 20, 1.0 / 60}},
};
/* clang-format on */

WS_INLINE const Table *table_of(int order)
{
    return &tables[order / 2 - 1];
}

int ws_sbp_fewest_points(int order)
{
    return table_of(order)->fewest_points;
}

WsSbp ws_sbp_make(int order, int count, double length)
{
    return (WsSbp){order, count, table_of(order)->edge, length / (count - 1), (count - 1) / length};
}

static inline int distance_from_end(const WsSbp *sbp, int index)
{
    return 2 * index < sbp->count ? index : sbp->count - 1 - index;
}

double ws_sbp_weight(const WsSbp *sbp, int index)
{
    const int depth = distance_from_end(sbp, index);
    return sbp->spacing * (depth < sbp->edge ? table_of(sbp->order)->weight[depth] : 1);
}

WsSbpRow ws_sbp_row(const WsSbp *sbp, int index)
{
    const Table *table = table_of(sbp->order);
    const int depth = distance_from_end(sbp, index);
    WsSbpRow row = {index - sbp->order / 2, sbp->order + 1, {0}};

    if (depth >= sbp->edge) {
        for (int k = 0; k < WS_SBP_WIDEST; k++)
            row.entry[k] = table->interior[k] * sbp->inverse_spacing;
        return row;
    }

    /* The far end mirrors the near one, with the sign turned. */
    const bool near = depth == index;
    row.count = table->width;
    row.first = near ? 0 : sbp->count - row.count;
    for (int k = 0; k < row.count; k++)
        row.entry[k] = (near ? table->block[depth][k] : -table->block[depth][row.count - 1 - k]) *
                       sbp->inverse_spacing;
    return row;
}

WsSbpRow ws_sbp_regularized_row(const WsSbp *sbp, int index)
{
    WsSbpRow row = ws_sbp_row(sbp, index);

    if (index == 0)
        row.entry[0] += 1 / ws_sbp_weight(sbp, 0);
    return row;
}

WsSbpRow ws_sbp_average_row(const WsSbp *sbp, int index)
{
    if (sbp->order == 2 && index > 0 && index < sbp->count - 1)
        return (WsSbpRow){index - 1, 3, {0.5, 0, 0.5}};

    WsSbpRow average = ws_sbp_row(sbp, index);
    for (int k = 0; k < average.count; k++)
        average.entry[k] *= (average.first + k - index) * sbp->spacing;
    return average;
}

int ws_sbp_last_column(const WsSbp *sbp, int index)
{
    if (index < sbp->edge)
        return table_of(sbp->order)->width - 1;
    return index < sbp->count - sbp->edge ? index + sbp->order / 2 : sbp->count - 1;
}

double ws_sbp_top_frequency(int order)
{
    return order == 2 ? 1 : order == 4 ? 1.372 : 1.586;
}

/* Fitted to where a root of the damped oscillator's polynomial leaves the unit circle. */
double ws_sbp_damped_frequency(int order, double damping)
{
    static const double share[][2] = {{0.866, 0.33}, {0.95, 0.23}, {0.984, 0.12}};
    const double *fit = share[order / 2 - 1];

    return ws_sbp_top_frequency(order) * (damping > 0 ? fit[0] - fit[1] * damping : 1);
}

double ws_sbp_top_wave_number(int order, bool free_wall)
{
    if (free_wall)
        return order == 2 ? 1.414 : order == 4 ? 1.936 : 2.398;
    return order == 2 ? 1 : order == 4 ? 1.372 : 1.901;
}

double ws_sbp_at(const WsSbp *sbp, const double *u, size_t stride, int index)
{
    if (sbp->order == 2) {
        const int ahead = index + (index < sbp->count - 1), behind = index - (index > 0);
        return (ahead - behind == 2 ? 0.5 : 1) * sbp->inverse_spacing *
               (u[ahead * stride] - u[behind * stride]);
    }

    const WsSbpRow row = ws_sbp_row(sbp, index);
    double sum = 0;

    for (int k = 0; k < row.count; k++)
        sum += row.entry[k] * u[(size_t)(row.first + k) * stride];
    return sum;
}

/* By summation by parts, the adjoint is −d plus a term at each end. */
WS_INLINE void along(int order, bool adjoint, const WsSbp *sbp, int points,
                     const double *restrict u, double *restrict out)
{
    const Table *table = table_of(order);
    const double scale = adjoint ? -sbp->inverse_spacing : sbp->inverse_spacing;

    /* One loop runs through all the lines, and their ends are put right after it. */
#pragma omp simd
    for (int j = table->edge; j < points - table->edge; j++)
        out[j] = ws_sbp_interior(order, u + j) * scale;
    for (int first = 0, last = sbp->count - 1; first < points; first = last + 1, last += sbp->count)
#pragma GCC unroll 6
        for (int i = 0; i < table->edge; i++) {
            double near = -0.0, far = -0.0;
#pragma GCC unroll 9
            for (int k = 0; k < table->width; k++) {
                const double entry =
                    table->block[i][k] + (adjoint && i + k == 0 ? 1 / table->weight[0] : 0);
                if (entry != 0) {
                    near += entry * u[first + k];
                    far -= entry * u[last - k];
                }
            }
            out[first + i] = near * scale;
            out[last - i] = far * scale;
        }
}

WS_INLINE void along_any_order(bool adjoint, const WsSbp *sbp, int points, const double *u,
                               double *out)
{
    if (sbp->order == 2)
        along(2, adjoint, sbp, points, u, out);
    else if (sbp->order == 4)
        along(4, adjoint, sbp, points, u, out);
    else
        along(6, adjoint, sbp, points, u, out);
}

WS_VECTORIZED void ws_sbp_along(const WsSbp *sbp, int points, const double *u, double *out)
{
    along_any_order(false, sbp, points, u, out);
}

WS_VECTORIZED void ws_sbp_adjoint_along(const WsSbp *sbp, int points, const double *u, double *out)
{
    along_any_order(true, sbp, points, u, out);
}

WS_INLINE void across_interior(int order, WsLines lines, int index, double scale, double *out)
{
    const int reach = order / 2;
    const double *ahead[3], *behind[3];

    for (int k = 0; k < reach; k++) {
        ahead[k] = ws_line(lines, index + k + 1);
        behind[k] = ws_line(lines, index - k - 1);
    }
#pragma omp simd
    for (int j = 0; j < lines.length; j++) {
        double sum = 0;
#pragma GCC unroll 3
        for (int k = 0; k < reach; k++)
            sum += table_of(order)->interior[reach + k + 1] * (ahead[k][j] - behind[k][j]);
        out[j] = sum * scale;
    }
}

WS_VECTORIZED void ws_sbp_across(const WsSbp *sbp, WsLines lines, int index, double *out)
{
    if (distance_from_end(sbp, index) < sbp->edge) {
        const WsSbpRow row = ws_sbp_row(sbp, index);
        for (int j = 0; j < lines.length; j++)
            out[j] = 0;
        for (int k = 0; k < row.count; k++) {
            const double *line = ws_line(lines, row.first + k);
#pragma omp simd
            for (int j = 0; j < lines.length; j++)
                out[j] += row.entry[k] * line[j];
        }
    } else if (sbp->order == 2) {
        across_interior(2, lines, index, sbp->inverse_spacing, out);
    } else if (sbp->order == 4) {
        across_interior(4, lines, index, sbp->inverse_spacing, out);
    } else {
        across_interior(6, lines, index, sbp->inverse_spacing, out);
    }
}

/* out = factor · d u across the lines of a square, or out += it. */
WS_INLINE void across_square(int order, bool add, const WsSbp *sbp, double factor,
                             const double *restrict u, double *restrict out)
{
    const int n = sbp->count, edge = table_of(order)->edge, reach = order / 2;
    const double scale = factor * sbp->inverse_spacing;

#pragma omp simd
    for (int j = edge * n; j < (n - edge) * n; j++) {
        double sum = -0.0;
#pragma GCC unroll 3
        for (int k = 1; k <= reach; k++)
            sum += table_of(order)->interior[reach + k] * (u[j + k * n] - u[j - k * n]);
        out[j] = (add ? out[j] : -0.0) + sum * scale;
    }
    for (int i = 0; i < 2 * edge; i++) {
        const int index = i < edge ? i : n - 2 * edge + i;
        const WsSbpRow row = ws_sbp_row(sbp, index);
        double *line = out + (size_t)index * n;
        for (int j = 0; !add && j < n; j++)
            line[j] = 0;
        for (int k = 0; k < row.count; k++)
            for (int j = 0; j < n; j++)
                line[j] += factor * row.entry[k] * u[(size_t)(row.first + k) * n + j];
    }
}

WS_INLINE void across_square_any_order(bool add, const WsSbp *sbp, double factor, const double *u,
                                       double *out)
{
    if (sbp->order == 2)
        across_square(2, add, sbp, factor, u, out);
    else if (sbp->order == 4)
        across_square(4, add, sbp, factor, u, out);
    else
        across_square(6, add, sbp, factor, u, out);
}

WS_VECTORIZED void ws_sbp_across_square(const WsSbp *sbp, const double *u, double *out)
{
    across_square_any_order(false, sbp, 1, u, out);
}

WS_VECTORIZED void ws_sbp_add_adjoint_across(const WsSbp *sbp, double factor, const double *u,
                                             double *out)
{
    const size_t last = (size_t)sbp->count * (sbp->count - 1);
    const double at_end = factor / ws_sbp_weight(sbp, 0);

    across_square_any_order(true, sbp, -factor, u, out);
    for (int j = 0; j < sbp->count; j++) {
        out[j] -= at_end * u[j];
        out[last + j] += at_end * u[last + j];
    }
}
