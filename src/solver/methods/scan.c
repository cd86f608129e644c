#include "solver/methods/scan.h"

#include "solver/models/walls.h"

WsScan ws_scan_new(const WsProblem *problem, const double *state, const double *change,
                   int first_row)
{
    const int ring = 2 << (problem->tau.order / 2);
    const size_t ring_size = (size_t)ring * problem->points;
    double *block = ws_slices_new(problem, 2 * ring);
    WsScan scan = {problem,
                   state,
                   change,
                   ws_slopes_new(problem),
                   change ? ws_slopes_new(problem) : (WsSlopes){NULL},
                   ws_slopes_new(problem),
                   .next_row = ws_sbp_row(&problem->tau, first_row).first};

    for (int u = 0; u < problem->fields; u++, block += 2 * ring_size) {
        scan.momentum[u] = (WsLines){block, problem->points, ring - 1};
        scan.force[u] = (WsLines){block + ring_size, problem->points, ring - 1};
    }
    return scan;
}

void ws_scan_clear(WsScan *scan)
{
    ws_slopes_clear(&scan->slopes);
    ws_slopes_clear(&scan->changed_slopes);
    ws_slopes_clear(&scan->scratch);
    g_free(scan->momentum[0].data);
}

WsFieldLines ws_scan_take(WsScan *scan)
{
    const WsProblem *problem = scan->problem;
    const int row = scan->next_row++;
    WsFieldLines momentum = {{NULL}}, force = {{NULL}};

    for (int u = 0; u < problem->fields; u++) {
        momentum.of[u] = ws_line(scan->momentum[u], row);
        force.of[u] = ws_line(scan->force[u], row);
    }
    ws_slopes_take(&scan->slopes, problem, scan->state, row, false);
    if (scan->change)
        ws_slopes_take(&scan->changed_slopes, problem, scan->change, row, true);
    ws_slopes_fluxes(&scan->slopes, scan->change ? &scan->changed_slopes : NULL, problem, momentum,
                     force, &scan->scratch);
    return momentum;
}

WS_VECTORIZED void ws_scan_row(WsScan *scan, int row, WsFieldLines out)
{
    const WsProblem *problem = scan->problem;
    const int points = problem->points, needed = ws_sbp_last_column(&problem->tau, row);
    const double step = ws_sbp_weight(&problem->tau, row), *weight = problem->weight;

    while (scan->next_row <= needed)
        ws_scan_take(scan);
    for (int u = 0; u < problem->fields; u++) {
        const double *force = ws_line(scan->force[u], row);
        double *line = out.of[u];

        ws_sbp_across(&problem->tau, scan->momentum[u], row, line);
#pragma omp simd
        for (int j = 0; j < points; j++)
            line[j] = weight[j] * step * (force[j] - line[j]);
        for (int j = 0; row == problem->tau.count - 1 && j < points; j++)
            line[j] += weight[j] * ws_line(scan->momentum[u], row)[j];
    }
}

void ws_slice_hold(const WsProblem *problem, WsFieldLines slice)
{
    const int columns = problem->sigma.count, directions = problem->model->directions;

    for (int u = 0; u < problem->fields; u++)
        for (int side = 0; side < 2 * directions; side++)
            for (int k = 0; problem->held[u][side] && k < ws_side_length(directions, columns); k++)
                slice.of[u][ws_side_point(side, columns, k)] = 0;
}
