#include "solver/methods/scan.h"

#include "solver/methods/absorption.h"
#include "solver/models/walls.h"

WsScan ws_scan_new(const WsProblem *problem, const double *state, const double *change,
                   int first_row)
{
    const int ring = 2 << (problem->tau.order / 2);
    const size_t ring_size = (size_t)ring * problem->points;
    double *block = ws_slices_new(problem, 2 * ring);
    WsScan scan = {.problem = problem,
                   .state = state,
                   .change = change,
                   .slopes = ws_slopes_new(problem),
                   .changed_slopes = change ? ws_slopes_new_bare(problem) : (WsSlopes){0},
                   .scratch = ws_slopes_new_bare(problem),
                   .next_row = ws_sbp_row(&problem->tau, first_row).first};

    for (int u = 0; u < problem->fields; u++, block += 2 * ring_size) {
        scan.momentum[u] = (WsLines){block, problem->points, ring - 1};
        scan.force[u] = (WsLines){block + ring_size, problem->points, ring - 1};
    }
    return scan;
}

WsScan ws_scan_new_with_forces(const WsProblem *problem, const double *state, int first_row)
{
    WsScan scan = ws_scan_new(problem, state, NULL, first_row);

    scan.drags = g_new0(WsValues, (size_t)problem->n_absorbing * (scan.momentum[0].mask + 1));
    scan.absorbed = g_new(WsValues, problem->n_absorbing);
    scan.damper = ws_damper_new(problem, false);
    /* Damping looks two slices further back. */
    scan.next_row = MAX(scan.next_row - (scan.damper ? 2 : 0), 0);
    return scan;
}

void ws_scan_clear(WsScan *scan)
{
    g_clear_pointer(&scan->damper, ws_damper_free);
    g_free(scan->drags);
    g_free(scan->absorbed);
    ws_slopes_clear(&scan->slopes);
    ws_slopes_clear(&scan->changed_slopes);
    ws_slopes_clear(&scan->scratch);
    g_free(scan->momentum[0].data);
}

static WsFieldLines in_rings(const WsScan *scan, const WsLines *rings, int row)
{
    WsFieldLines slice = {{NULL}};

    for (int u = 0; u < scan->problem->fields; u++)
        slice.of[u] = ws_line(rings[u], row);
    return slice;
}

WsFieldLines ws_scan_take(WsScan *scan)
{
    const WsProblem *problem = scan->problem;
    const int row = scan->next_row++;
    const WsFieldLines momentum = in_rings(scan, scan->momentum, row),
                       force = in_rings(scan, scan->force, row);

    ws_slopes_take(&scan->slopes, problem, scan->state, row, false);
    if (scan->change)
        ws_slopes_take(&scan->changed_slopes, problem, scan->change, row, true);
    ws_slopes_fluxes(&scan->slopes, scan->change ? &scan->changed_slopes : NULL, problem, momentum,
                     force, &scan->scratch);
    for (int i = 0; scan->drags && i < problem->n_absorbing; i++)
        scan->drags[(size_t)(row & scan->momentum[0].mask) * problem->n_absorbing + i] =
            ws_slopes_drag(&scan->slopes, problem, &problem->absorbing[i]).force;
    if (scan->damper)
        ws_damper_note(scan->damper, row, &scan->slopes.sites, &scan->slopes);
    return momentum;
}

WS_VECTORIZED void ws_scan_row(WsScan *scan, int row, WsFieldLines out)
{
    const WsProblem *problem = scan->problem;
    const int points = problem->points, needed = ws_sbp_last_column(&problem->tau, row);
    const double step = ws_sbp_weight(&problem->tau, row), *weight = problem->weight;

    while (scan->next_row <= needed)
        ws_scan_take(scan);
    if (scan->damper)
        ws_damper_add(scan->damper, row, 1, in_rings(scan, scan->force, row));
    for (int u = 0; u < problem->fields; u++) {
        const double *force = ws_line(scan->force[u], row);
        double *line = out.of[u];

        if (problem->tau.order == 2 && row > 0 && row < problem->tau.count - 1) {
            const double *ahead = ws_line(scan->momentum[u], row + 1),
                         *behind = ws_line(scan->momentum[u], row - 1);
#pragma omp simd
            for (int j = 0; j < points; j++)
                line[j] = weight[j] * (step * force[j] - 0.5 * (ahead[j] - behind[j]));
            continue;
        }
        ws_sbp_across(&problem->tau, scan->momentum[u], row, line);
#pragma omp simd
        for (int j = 0; j < points; j++)
            line[j] = weight[j] * step * (force[j] - line[j]);
        for (int j = 0; row == problem->tau.count - 1 && j < points; j++)
            line[j] += weight[j] * ws_line(scan->momentum[u], row)[j];
    }
    if (scan->drags) {
        ws_absorption_average(problem, scan->drags, scan->momentum[0].mask, row, scan->absorbed);
        ws_absorption_spread_row(problem, 1, scan->absorbed, out);
    }
    for (int i = 0; scan->damper && i < problem->n_absorbing; i++)
        scan->absorbed[i].of[0] +=
            step * weight[problem->absorbing[i].point] * ws_damper_leak(scan->damper, row, i);
}

void ws_slice_hold(const WsProblem *problem, WsFieldLines slice)
{
    const int columns = problem->sigma.count, directions = problem->model->directions;

    for (int u = 0; u < problem->fields; u++)
        for (int side = 0; side < 2 * directions; side++)
            for (int k = 0; problem->held[u][side] && k < ws_side_length(directions, columns); k++)
                slice.of[u][ws_side_point(side, columns, k)] = 0;
}
