#include "solver/methods/absorption.h"

#include "solver/models/sites.h"

static size_t trace_size(const WsProblem *problem)
{
    return (size_t)problem->tau.count * problem->n_absorbing;
}

/* The values at every absorbing point, slice after slice: a *trace*. */
static WsValues *take_values(const WsProblem *problem, const double *state)
{
    WsValues *trace = g_new0(WsValues, trace_size(problem)), *next = trace;

    for (int row = 0; row < problem->tau.count; row++) {
        const WsFieldLines slice = ws_state_slice(problem, state, row);
        for (int i = 0; i < problem->n_absorbing; i++)
            *next++ = ws_values_at(problem, slice, problem->absorbing[i].point);
    }
    return trace;
}

/* If the state `is_change` of another, D̄ has no initial data to subtract. */
static WsWallPoint *take_points(const WsProblem *problem, const double *state, bool is_change)
{
    const int count = problem->n_absorbing;
    g_autofree WsValues *values = take_values(problem, state);
    WsWallPoint *trace = g_new0(WsWallPoint, trace_size(problem));

    for (int row = 0; row < problem->tau.count; row++) {
        const WsSbpRow slope = ws_sbp_regularized_row(&problem->tau, row);
        const WsFieldLines slice = ws_state_slice(problem, state, row);
        for (int i = 0; i < count; i++) {
            const int point = problem->absorbing[i].point;
            const WsMeshFrame frame = ws_mesh_frame_at(problem, row, point);
            WsValues rate = {{0}};
            for (int k = 0; k < slope.count; k++)
                rate = ws_values_add(rate, slope.entry[k],
                                     values[(size_t)(slope.first + k) * count + i]);
            if (row == 0 && !is_change)
                rate = ws_values_add(rate, -1 / ws_sbp_weight(&problem->tau, 0),
                                     ws_values_at(problem, problem->initial[WS_VALUE], point));
            for (int d = 0; d < WS_MOST_DIRECTIONS; d++)
                for (int u = 0; frame.flow[d] != 0 && u < problem->fields; u++)
                    rate.of[u] -=
                        frame.flow[d] * ws_problem_slope_at(problem, d, slice.of[u], point);
            trace[(size_t)row * count + i] =
                (WsWallPoint){.time = slice.of[0][point],
                              .wave = slice.of[ws_model_wave(problem->model)][point],
                              .rate = rate};
        }
    }
    return trace;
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

static WsDrag drag_at(const WsProblem *problem, int row, const WsAbsorber *absorber,
                      const WsWallPoint *at)
{
    const WsSite site = {.t_dot0 = problem->t_dot0,
                         .no_potential = !problem->potential,
                         .potential =
                             ws_potential_at(problem->potential, problem->wave_scale, at->wave),
                         .frame = ws_mesh_frame_at(problem, row, absorber->point)};
    const WsPlaces places = problem->mesh ? ws_mesh_slice(problem, row) : problem->first_places;
    const WsWallSite wall = ws_wall_site(problem, absorber, &site.frame, &places,
                                         problem->t_dot0 * row * problem->tau.spacing + at->time);

    return problem->model->kernels->drag(&site, &wall, &at->rate);
}

void ws_absorption_spread_row(const WsProblem *problem, double factor, const WsValues *row,
                              WsFieldLines out)
{
    for (int i = 0; i < problem->n_absorbing; i++)
        for (int u = 0, point = problem->absorbing[i].point; u < problem->fields; u++)
            out.of[u][point] += factor * row[i].of[u] * problem->moves.of[u][point];
}

static void add_rows(const WsProblem *problem, double factor, const WsWallPoint *at,
                     const WsWallPoint *change, double *out)
{
    const int count = problem->n_absorbing;
    g_autofree WsValues *forces = g_new0(WsValues, trace_size(problem));

    for (size_t k = 0; k < trace_size(problem); k++) {
        const WsDrag drag =
            drag_at(problem, (int)(k / count), &problem->absorbing[k % count], &at[k]);
        forces[k] = change ? ws_drag_change(&drag, change[k]) : drag.force;
    }

    g_autofree WsValues *rows = average(problem, forces);
    for (int row = 0; row < problem->tau.count; row++)
        ws_absorption_spread_row(problem, factor, rows + (size_t)row * count,
                                 ws_state_slice(problem, out, row));
}

static void add_where_free(const WsProblem *problem, double factor, WsValues values, int row,
                           int point, double *out)
{
    const WsFieldLines slice = ws_state_slice(problem, out, row);

    for (int u = 0; u < problem->fields; u++)
        slice.of[u][point] += factor * values.of[u] * problem->moves.of[u][point];
}

/* The transpose of taking the rate at one point. */
static void spread_rate(const WsProblem *problem, double factor, WsValues pull, int row, int point,
                        double *out)
{
    const WsSbpRow in_tau = ws_sbp_regularized_row(&problem->tau, row);
    const WsMeshFrame frame = ws_mesh_frame_at(problem, row, point);
    const int columns = problem->sigma.count, place[] = {point % columns, point / columns},
              stride[] = {1, columns};

    for (int k = 0; k < in_tau.count; k++)
        add_where_free(problem, factor * in_tau.entry[k], pull, in_tau.first + k, point, out);
    for (int d = 0; d < WS_MOST_DIRECTIONS; d++) {
        if (frame.flow[d] == 0)
            continue;
        const WsSbpRow along = ws_sbp_row(&problem->sigma, place[d]);
        for (int k = 0; k < along.count; k++)
            add_where_free(problem, -factor * frame.flow[d] * along.entry[k], pull, row,
                           point + (along.first + k - place[d]) * stride[d], out);
    }
}

static void add_transposed(const WsProblem *problem, double factor, const WsWallPoint *at,
                           const double *x, double *out)
{
    g_autofree WsValues *values = take_values(problem, x);
    g_autofree WsValues *means = average(problem, values);

    for (size_t k = 0; k < trace_size(problem); k++) {
        const int row = (int)(k / problem->n_absorbing);
        const WsAbsorber *absorber = &problem->absorbing[k % problem->n_absorbing];
        const WsDrag drag = drag_at(problem, row, absorber, &at[k]);
        const WsWallPoint flux = ws_drag_transposed(&drag, means[k]);
        WsValues force = {{flux.time}};

        force.of[ws_model_wave(problem->model)] = flux.wave;
        add_where_free(problem, factor, force, row, absorber->point, out);
        spread_rate(problem, factor, flux.rate, row, absorber->point, out);
    }
}

void ws_absorption_add(const WsProblem *problem, double factor, const double *state,
                       const double *change, bool transposed, double *out)
{
    if (problem->n_absorbing == 0)
        return;

    g_autofree WsWallPoint *at = take_points(problem, state, false);
    g_autofree WsWallPoint *changed =
        change && !transposed ? take_points(problem, change, true) : NULL;
    if (transposed)
        add_transposed(problem, factor, at, change, out);
    else
        add_rows(problem, factor, at, changed, out);
}
