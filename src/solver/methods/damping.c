#include "solver/methods/damping.h"

#include "solver/methods/clock.h"

#include <string.h>

enum {
    WIDEST = 8
};

struct WsDamper {
    const WsProblem *problem;
    int order, rows;
    double stencil[WIDEST];
    /* B, J, f_t and the leaks of each slice; or, for the transpose, hτ J x_ψ, nothing, and hτ x_t.
     */
    WsLines wave, area, clock, leaks;
    WsFieldLines scratch;
};

static void set_stencil(WsDamper *damper, int order, double step)
{
    double entry = (order == 4 ? -1 : 1) * damper->problem->damping / (step * (2 << order));

    damper->order = order;
    for (int k = 0; k <= order + 1; k++) {
        damper->stencil[k] = entry;
        entry *= (k - order - 1.0) / (k + 1);
    }
}

static WsLines lines_new(bool needed, int length, int count, int mask)
{
    return (WsLines){.data = needed ? g_new0(double, (size_t)length *count) : NULL,
                     .length = length,
                     .mask = mask};
}

WsDamper *ws_damper_new(const WsProblem *problem, bool keeps_all)
{
    if (!ws_problem_is_damped(problem))
        return NULL;

    const int count = keeps_all ? problem->tau.count : 4 * MIN(problem->tau.order, 4);
    const int mask = keeps_all ? -1 : count - 1, points = problem->points;
    WsDamper *damper = g_new(WsDamper, 1);
    *damper = (WsDamper){
        .problem = problem,
        .rows = problem->tau.count,
        .wave = lines_new(problem->damping > 0, points, count, mask),
        .area = lines_new(problem->damping > 0 && ws_problem_follows(problem), points, count, mask),
        .clock = lines_new(problem->steadies_clock, points, count, mask),
        .leaks = lines_new(problem->steadies_clock, problem->n_absorbing, count, mask),
        .scratch = ws_slice_in(problem, ws_slices_new(problem, 2), 0)};
    set_stencil(damper, problem->tau.order, problem->tau.spacing);
    return damper;
}

void ws_damper_free(WsDamper *damper)
{
    g_free(damper->wave.data);
    g_free(damper->area.data);
    g_free(damper->clock.data);
    g_free(damper->leaks.data);
    g_free(damper->scratch.of[0]);
    g_free(damper);
}

void ws_damper_set_march(WsDamper *damper, double step)
{
    damper->rows = G_MAXINT;
    set_stencil(damper, 2, step);
}

/* The first slice of the stencil of a row. */
static int first_of(const WsDamper *damper, int row)
{
    return row - damper->order / 2 - 2;
}

static bool damps_wave(const WsDamper *damper, int row)
{
    return damper->wave.data && first_of(damper, row) >= 0 &&
           row < damper->rows - damper->order / 2;
}

static bool damps_clock(const WsDamper *damper, int row)
{
    return damper->clock.data && row > 0 && row < damper->rows - 1;
}

static double *spare_line(const WsDamper *damper)
{
    return ws_slice_in(damper->problem, damper->scratch.of[0], 1).of[0];
}

void ws_damper_note_rates(WsDamper *damper, int row, const WsSites *sites, WsFieldLines rates)
{
    const WsProblem *problem = damper->problem;
    const size_t bytes = problem->points * sizeof(double);

    if (damper->wave.data)
        memcpy(ws_line(damper->wave, row), rates.of[ws_model_wave(problem->model)], bytes);
    if (damper->area.data && sites->area)
        memcpy(ws_line(damper->area, row), sites->area, bytes);
    if (damper->clock.data)
        ws_clock_force(problem, sites, rates.of[0], spare_line(damper), ws_line(damper->clock, row),
                       ws_line(damper->leaks, row));
}

WS_VECTORIZED void ws_damper_note(WsDamper *damper, int row, const WsSites *sites,
                                  const WsSlopes *slopes)
{
    const WsProblem *problem = damper->problem;
    const int points = problem->points;

    for (int u = 0; sites->area && u < problem->fields; u++)
        for (int i = 0; i < problem->model->directions; i++) {
            const double *flow = sites->flow.along[i], *prime = slopes->prime[i].of[u];
            double *rate = damper->scratch.of[u];
            const double *from = i == 0 ? slopes->dot.of[u] : rate;
#pragma omp simd
            for (int j = 0; j < points; j++)
                rate[j] = from[j] - flow[j] * prime[j];
        }
    ws_damper_note_rates(damper, row, sites, sites->area ? damper->scratch : slopes->dot);
}

WS_INLINE void add_stencil(int size, const WsDamper *damper, int row, double factor, double *force)
{
    const double *lines[WIDEST], *area = damper->area.data ? ws_line(damper->area, row) : NULL;
    const int points = damper->problem->points;
    double weights[WIDEST];

    for (int k = 0; k < size; k++) {
        lines[k] = ws_line(damper->wave, first_of(damper, row) + k);
        weights[k] = factor * damper->stencil[k];
    }
    WS_INDEPENDENT
    for (int j = 0; j < points; j++) {
        double sum = 0;
#pragma GCC unroll 8
        for (int k = 0; k < size; k++)
            sum += weights[k] * lines[k][j];
        force[j] += area ? area[j] * sum : sum;
    }
}

WS_VECTORIZED void ws_damper_add(const WsDamper *damper, int row, double factor, WsFieldLines force)
{
    double *on_wave = force.of[ws_model_wave(damper->problem->model)];

    if (damps_clock(damper, row))
        ws_add_scaled(factor, ws_line(damper->clock, row - 1), damper->problem->points,
                      force.of[0]);
    if (!damps_wave(damper, row))
        return;
    if (damper->order == 2)
        add_stencil(4, damper, row, factor, on_wave);
    else
        add_stencil(damper->order + 2, damper, row, factor, on_wave);
}

double ws_damper_leak(const WsDamper *damper, int row, int absorber)
{
    return damps_clock(damper, row) ? ws_line(damper->leaks, row - 1)[absorber] : 0;
}

WS_VECTORIZED void ws_damper_note_values(WsDamper *damper, int row, const WsSites *sites,
                                         WsFieldLines x)
{
    const WsProblem *problem = damper->problem;
    const double step = ws_sbp_weight(&problem->tau, row);

    if (damper->clock.data)
        ws_scale(step, x.of[0], problem->points, ws_line(damper->clock, row));
    if (!damper->wave.data)
        return;

    double *line = ws_line(damper->wave, row);
    ws_scale(step, x.of[ws_model_wave(problem->model)], problem->points, line);
    for (int j = 0; sites->area && j < problem->points; j++)
        line[j] *= sites->area[j];
}

void ws_damper_pull(const WsDamper *damper, int row, const WsSites *sites, WsFieldLines z)
{
    const WsProblem *problem = damper->problem;
    const double factor = 1 / ws_sbp_weight(&problem->tau, row);

    if (damps_clock(damper, row + 1))
        ws_clock_pull(problem, sites, factor, ws_line(damper->clock, row + 1), spare_line(damper),
                      z.of[0]);
    for (int k = 0; k <= damper->order + 1; k++) {
        const int later = row - k + damper->order / 2 + 2;
        if (damps_wave(damper, later))
            ws_add_scaled(factor * damper->stencil[k], ws_line(damper->wave, later),
                          problem->points, z.of[ws_model_wave(problem->model)]);
    }
}

/* out += factor · hσ · lines, but for what a wall holds. */
WS_VECTORIZED static void add_weighted(const WsProblem *problem, double factor, WsFieldLines lines,
                                       WsFieldLines out)
{
    const double *weight = problem->weight;
    const int points = problem->points;

    for (int u = 0; u < problem->fields; u++) {
        const double *moves = problem->moves.of[u], *line = lines.of[u];
        double *sum = out.of[u];
#pragma omp simd
        for (int j = 0; j < points; j++)
            sum[j] += factor * weight[j] * moves[j] * line[j];
    }
}

void ws_damping_add(const WsProblem *problem, double factor, const double *x, bool is_change,
                    double *out)
{
    g_autoptr(WsDamper) damper = ws_damper_new(problem, false);
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);
    g_autofree double *block = ws_slices_new(problem, 1);
    const WsFieldLines force = ws_slice_in(problem, block, 0);

    for (int row = 0, noted = 0; damper && row < problem->tau.count - 1; row++) {
        for (; noted < MIN(row + problem->tau.order / 2, problem->tau.count); noted++) {
            ws_slopes_take_bare(&slopes, problem, x, noted, is_change);
            ws_sites_take_row(&slopes.sites, problem, noted);
            ws_damper_note(damper, noted, &slopes.sites, &slopes);
        }
        ws_slice_clear(problem, force);
        ws_damper_add(damper, row, 1, force);
        add_weighted(problem, factor * ws_sbp_weight(&problem->tau, row), force,
                     ws_state_slice(problem, out, row));
    }
}

void ws_damping_add_transposed(const WsProblem *problem, double factor, const double *x,
                               double *out)
{
    g_autoptr(WsDamper) damper = ws_damper_new(problem, false);
    g_auto(WsSites) sites = ws_sites_new(problem);
    g_autofree double *block = ws_slices_new(problem, 2);
    const WsFieldLines z = ws_slice_in(problem, block, 0), force = ws_slice_in(problem, block, 1);

    for (int row = problem->tau.count - 1, noted = problem->tau.count; damper && row >= 0; row--) {
        const WsSbpRow slope = ws_sbp_regularized_row(&problem->tau, row);
        const double step = factor * ws_sbp_weight(&problem->tau, row);

        while (noted > MAX(row + 1 - problem->tau.order / 2, 0)) {
            ws_sites_take_row(&sites, problem, --noted);
            ws_damper_note_values(damper, noted, &sites, ws_state_slice(problem, x, noted));
        }
        if (problem->tau.order > 2) /* else the last that was noted is this row */
            ws_sites_take_row(&sites, problem, row);
        ws_slice_clear(problem, z);
        ws_damper_pull(damper, row, &sites, z);
        for (int k = 0; k < slope.count; k++)
            if (slope.entry[k] != 0)
                add_weighted(problem, step * slope.entry[k], z,
                             ws_state_slice(problem, out, slope.first + k));
        if (!sites.area)
            continue;
        ws_slice_clear(problem, force);
        ws_sites_add_carried(&sites, problem, z, force, damper->scratch);
        add_weighted(problem, step, force, ws_state_slice(problem, out, row));
    }
}
