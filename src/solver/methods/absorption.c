#include "solver/methods/absorption.h"

static size_t trace_size(const WsProblem *problem)
{
    return (size_t)problem->tau.count * problem->n_absorbing;
}

WsWallEntry *ws_trace_take(const WsProblem *problem, const double *state, bool is_change)
{
    const int count = problem->n_absorbing;
    WsWallEntry *trace = g_new0(WsWallEntry, trace_size(problem));

    for (int u = 0; u < problem->fields; u++)
        for (int row = 0; row < problem->tau.count; row++) {
            const double *line = ws_line(ws_state_field(problem, state, u), row);
            for (int i = 0; i < count; i++)
                trace[(size_t)row * count + i].value.of[u] = line[problem->absorbing[i].point];
        }
    for (int row = 0; row < problem->tau.count; row++) {
        const WsSbpRow slope = ws_sbp_regularized_row(&problem->tau, row);
        for (int i = 0; i < count; i++) {
            WsWallEntry *entry = &trace[(size_t)row * count + i];
            WsValues dot = {{0}};
            for (int k = 0; k < slope.count; k++)
                dot = ws_values_add(dot, slope.entry[k],
                                    trace[(size_t)(slope.first + k) * count + i].value);
            if (row == 0 && !is_change)
                dot = ws_values_add(
                    dot, -1 / ws_sbp_weight(&problem->tau, 0),
                    ws_values_at(problem, problem->initial[WS_VALUE], problem->absorbing[i].point));
            entry->dot = dot;
            entry->wave = entry->value.of[ws_model_wave(problem->model)];
        }
    }
    return trace;
}

WsWallEntry *ws_trace_sum(const WsProblem *problem, const WsWallEntry *a, double factor,
                          const WsWallEntry *b)
{
    WsWallEntry *sum = g_new(WsWallEntry, trace_size(problem));

    for (size_t i = 0; i < trace_size(problem); i++)
        sum[i] = (WsWallEntry){a[i].wave + factor * b[i].wave,
                               ws_values_add(a[i].value, factor, b[i].value),
                               ws_values_add(a[i].dot, factor, b[i].dot)};
    return sum;
}

void ws_absorption_average(const WsProblem *problem, const WsValues *f, int mask, int row,
                           WsValues *out)
{
    const int count = problem->n_absorbing;
    const WsSbpRow mean = ws_sbp_average_row(&problem->tau, row);
    const double step = ws_sbp_weight(&problem->tau, row);

    for (int i = 0; i < count; i++) {
        const WsAbsorber *absorber = &problem->absorbing[i];
        const double weight = step * absorber->strength * problem->weight[absorber->point];
        WsValues sum = {{0}};
        for (int k = 0; k < mean.count; k++)
            sum = ws_values_add(sum, weight * mean.entry[k],
                                f[(size_t)((mean.first + k) & mask) * count + i]);
        out[i] = sum;
    }
}

/* hτ M f, with each point's part of the wall. The operator is symmetric. */
static WsValues *average(const WsProblem *problem, const WsValues *f)
{
    WsValues *rows = g_new(WsValues, trace_size(problem));

    for (int row = 0; row < problem->tau.count; row++)
        ws_absorption_average(problem, f, -1, row, rows + (size_t)row * problem->n_absorbing);
    return rows;
}

static WsDrag drag_at(const WsProblem *problem, const WsWallEntry *entry)
{
    return problem->model->kernels->drag(problem->couplings, entry->wave, &entry->dot);
}

WsValues *ws_absorption_rows(const WsProblem *problem, const WsWallEntry *at,
                             const WsWallEntry *change)
{
    g_autofree WsValues *forces = g_new(WsValues, trace_size(problem));

    for (size_t i = 0; i < trace_size(problem); i++) {
        const WsDrag drag = drag_at(problem, &at[i]);
        forces[i] = change ? ws_drag_change(&drag, change[i].wave, change[i].dot) : drag.force;
    }
    return average(problem, forces);
}

void ws_absorption_spread_row(const WsProblem *problem, double factor, const WsValues *row,
                              WsFieldLines out)
{
    for (int i = 0; i < problem->n_absorbing; i++)
        for (int u = 0, point = problem->absorbing[i].point; u < problem->fields; u++)
            out.of[u][point] += factor * row[i].of[u] * problem->moves.of[u][point];
}

void ws_absorption_spread(const WsProblem *problem, double factor, const WsValues *rows,
                          double *out)
{
    for (int row = 0; row < problem->tau.count; row++)
        ws_absorption_spread_row(problem, factor, rows + (size_t)row * problem->n_absorbing,
                                 ws_state_slice(problem, out, row));
}

void ws_absorption_add_transposed(const WsProblem *problem, double factor, const WsWallEntry *at,
                                  const WsWallEntry *x, WsValues *rows)
{
    const int count = problem->n_absorbing, wave = ws_model_wave(problem->model);
    g_autofree WsValues *values = g_new(WsValues, trace_size(problem));

    for (size_t i = 0; i < trace_size(problem); i++)
        values[i] = ws_values_add((WsValues){{0}}, factor, x[i].value);

    g_autofree WsValues *means = average(problem, values);
    for (int row = 0; row < problem->tau.count; row++) {
        const WsSbpRow slope = ws_sbp_regularized_row(&problem->tau, row);
        for (int i = 0; i < count; i++) {
            const size_t here = (size_t)row * count + i;
            const WsDrag drag = drag_at(problem, &at[here]);
            const WsFlux flux = ws_drag_transposed(&drag, means[here]);
            rows[here].of[wave] += flux.wave;
            for (int k = 0; k < slope.count; k++) {
                WsValues *target = &rows[(size_t)(slope.first + k) * count + i];
                *target = ws_values_add(*target, slope.entry[k], flux.dot);
            }
        }
    }
}

void ws_absorption_add(const WsProblem *problem, double factor, const double *state,
                       const double *change, bool transposed, double *out)
{
    if (problem->n_absorbing == 0)
        return;

    g_autofree WsWallEntry *at = ws_trace_take(problem, state, false);
    g_autofree WsWallEntry *changed = change ? ws_trace_take(problem, change, true) : NULL;
    g_autofree WsValues *rows = transposed ? g_new0(WsValues, trace_size(problem))
                                           : ws_absorption_rows(problem, at, changed);
    if (changed && transposed)
        ws_absorption_add_transposed(problem, 1, at, changed, rows);
    ws_absorption_spread(problem, factor, rows, out);
}
