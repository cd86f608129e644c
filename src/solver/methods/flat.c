/* The rows of each system are the initial value and slope, then the slices; its columns are the
 * slices, then the multipliers of slope and value. That shift by two puts the stencil's growing
 * roots into U and all others into L, so that elimination is stable without pivoting. */
#include "solver/methods/flat.h"

#include "solver/numerics/band.h"

#include <cblas.h>

enum {
    BORDER = WS_N_CONDITIONS
};

struct WsFlat {
    const WsProblem *problem;
    const WsModes *modes;
    WsBand band[WS_N_UNKNOWNS];
    double *work;
};

static void add_to_lanes(const WsBand *band, int row, int column, double value)
{
    double *entry = ws_band_entry(band, row, column);

    for (int lane = 0; lane < band->lanes; lane++)
        entry[lane] += value;
}

/* sign · D̄ᵀ hτ D̄, bordered by C₀ and C_Nᵀ. */
static WsBand bordered_operator(const WsSbp *tau, double sign, int lanes)
{
    const int n = tau->count;
    const WsSbpRow first = ws_sbp_row(tau, 0), last = ws_sbp_row(tau, n - 1);
    const int reach = first.count - 1;
    const WsBand shared = ws_band_new(n + BORDER, reach + BORDER, reach - BORDER, 1);

    for (int i = 0; i < n; i++) {
        const double weight = ws_sbp_weight(tau, i);
        WsSbpRow row = ws_sbp_row(tau, i);
        row.entry[0] += i == 0 ? 1 / weight : 0;
        for (int a = 0; a < row.count; a++)
            for (int b = 0; b < row.count; b++)
                add_to_lanes(&shared, BORDER + row.first + a, row.first + b,
                             sign * weight * row.entry[a] * row.entry[b]);
    }
    add_to_lanes(&shared, WS_VALUE, 0, 1);
    add_to_lanes(&shared, n + 1, n + 1, 1);
    for (int k = 0; k < first.count; k++) {
        if (first.entry[k] != 0)
            add_to_lanes(&shared, WS_SLOPE, k, first.entry[k]);
        if (last.entry[k] != 0)
            add_to_lanes(&shared, BORDER + last.first + k, n, last.entry[k]);
    }

    const WsBand band = ws_band_new(shared.size, shared.below, shared.above, lanes);
    for (size_t i = 0; i < (size_t)band.size * (band.below + band.above + 1); i++)
        for (int lane = 0; lane < lanes; lane++)
            band.entries[i * lanes + lane] = shared.entries[i];
    g_free(shared.entries);
    return band;
}

WsFlat *ws_flat_new(const WsProblem *problem, const WsModes *modes)
{
    const WsCouplings c = problem->couplings;
    WsFlat *flat = g_new(WsFlat, 1);

    *flat = (WsFlat){problem,
                     modes,
                     {bordered_operator(&problem->tau, 1, 1),
                      bordered_operator(&problem->tau, -1, modes->count)},
                     g_new(double, (size_t)(problem->tau.count + BORDER) * problem->sigma.count)};

    for (int i = 0; i < problem->tau.count; i++) {
        const double scale = c.t_dot0 * c.t_dot0 * ws_sbp_weight(&problem->tau, i);
        double *diagonal = ws_band_entry(&flat->band[WS_PSI], BORDER + i, i);
        for (int k = 0; k < modes->count; k++)
            diagonal[k] += scale * (modes->eigenvalue[k] + ws_potential_curvature(c, 0));
    }
    for (int u = 0; u < WS_N_UNKNOWNS; u++)
        ws_band_factor(&flat->band[u]);
    return flat;
}

void ws_flat_free(WsFlat *flat)
{
    for (int u = 0; u < WS_N_UNKNOWNS; u++)
        ws_band_clear(&flat->band[u]);
    g_free(flat->work);
    g_free(flat);
}

/* Moves `count` lines of a state to the work lines from `position` on, or back. The lines of ψ turn
 * into amplitudes of standing waves, and back; those of s lose their weight on the way in. */
WS_VECTORIZED static void move_lines(const WsFlat *flat, int unknown, bool inward, double *lines,
                                     int count, int position)
{
    const int columns = flat->problem->sigma.count, modes = flat->modes->count;
    double *work = flat->work + (size_t)position * (unknown == WS_PSI ? modes : columns);

    if (unknown == WS_PSI && inward) {
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, count, modes, columns, 1, lines,
                    columns, flat->modes->vector, columns, 0, work, modes);
    } else if (unknown == WS_PSI) {
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, count, columns, modes, 1, work,
                    modes, flat->modes->vector, columns, 0, lines, columns);
    } else {
        for (size_t start = 0; start < (size_t)count * columns; start += columns)
            for (int j = 0; j < columns; j++)
                if (inward)
                    work[start + j] = lines[start + j] / flat->problem->weight[j];
                else
                    lines[start + j] = work[start + j];
    }
}

/* `end` is where the conditions or multipliers of this state belong. */
static void move_field(const WsFlat *flat, int unknown, bool inward, const double *state, WsEnd end)
{
    const WsProblem *problem = flat->problem;
    const int n = problem->tau.count;

    move_lines(flat, unknown, inward, ws_state_field(problem, state, unknown).data, n,
               end == WS_FIRST_SLICE ? BORDER : 0);
    for (int condition = 0; condition < WS_N_CONDITIONS; condition++)
        move_lines(flat, unknown, inward, ws_state_multiplier(problem, state, unknown, condition),
                   1, end == WS_FIRST_SLICE ? condition : n + 1 - condition);
}

void ws_flat_solve(WsFlat *flat, WsEnd start, const double *b, double *x)
{
    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        move_field(flat, u, true, b, start);
        ws_band_solve(&flat->band[u], start == WS_LAST_SLICE, flat->work,
                      u == WS_PSI ? flat->modes->count : flat->problem->sigma.count);
        move_field(flat, u, false, x, ws_other_end(start));
    }
}
