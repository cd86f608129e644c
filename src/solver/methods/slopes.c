#include "solver/methods/slopes.h"

WsSlopes ws_slopes_new_bare(const WsProblem *problem)
{
    double *block = ws_slices_new(problem, 1 + problem->model->directions);
    WsSlopes slopes = {.dot = ws_slice_in(problem, block, 0)};

    for (int i = 0; i < problem->model->directions; i++)
        slopes.prime[i] = ws_slice_in(problem, block, 1 + i);
    return slopes;
}

WsSlopes ws_slopes_new(const WsProblem *problem)
{
    WsSlopes slopes = ws_slopes_new_bare(problem);

    slopes.sites = ws_sites_new(problem);
    return slopes;
}

void ws_slopes_clear(WsSlopes *slopes)
{
    ws_sites_clear(&slopes->sites);
    g_clear_pointer(&slopes->dot.of[0], g_free);
}

WsPoint ws_slopes_point(const WsSlopes *slopes, const WsProblem *problem, int point)
{
    WsPoint out = {.wave = slopes->wave[point], .dot = ws_values_at(problem, slopes->dot, point)};

    for (int i = 0; i < problem->model->directions; i++)
        out.prime[i] = ws_values_at(problem, slopes->prime[i], point);
    return out;
}

WsWallPoint ws_slopes_wall_point(const WsSlopes *at, const WsSlopes *of, const WsProblem *problem,
                                 int point)
{
    WsWallPoint out = {.time = of->time[point],
                       .wave = of->wave[point],
                       .rate = ws_values_at(problem, of->dot, point)};

    for (int i = 0; at->sites.area && i < problem->model->directions; i++)
        out.rate = ws_values_add(out.rate, -at->sites.flow.along[i][point],
                                 ws_values_at(problem, of->prime[i], point));
    return out;
}

WsDrag ws_slopes_drag(const WsSlopes *slopes, const WsProblem *problem, const WsAbsorber *absorber)
{
    const WsWallPoint point = ws_slopes_wall_point(slopes, slopes, problem, absorber->point);
    const WsSite site = ws_site_at(&slopes->sites, problem, absorber->point);
    const WsWallSite wall = ws_wall_site(problem, absorber, &site.frame, &slopes->sites.places,
                                         problem->t_dot0 * slopes->sites.tau + point.time);

    return problem->model->kernels->drag(&site, &wall, &point.rate);
}

void ws_slopes_take_space(WsSlopes *slopes, const WsProblem *problem, WsFieldLines slice)
{
    for (int i = 0; i < problem->model->directions; i++)
        for (int u = 0; u < problem->fields; u++)
            ws_problem_slope(problem, i, slice.of[u], slopes->prime[i].of[u]);
    slopes->time = slice.of[0];
    slopes->wave = slice.of[ws_model_wave(problem->model)];
}

void ws_slopes_take_bare(WsSlopes *slopes, const WsProblem *problem, const double *state, int row,
                         bool is_change)
{
    const WsFieldLines slice = ws_state_slice(problem, state, row);

    ws_slopes_take_space(slopes, problem, slice);
    for (int u = 0; u < problem->fields; u++) {
        ws_sbp_across(&problem->tau, ws_state_field(problem, state, u), row, slopes->dot.of[u]);
        if (row > 0)
            continue;
        const double penalty = 1 / ws_sbp_weight(&problem->tau, 0);
        for (int j = 0; j < problem->points; j++)
            slopes->dot.of[u][j] +=
                penalty * (slice.of[u][j] - (is_change ? 0 : problem->initial[WS_VALUE].of[u][j]));
    }
}

void ws_slopes_take(WsSlopes *slopes, const WsProblem *problem, const double *state, int row,
                    bool is_change)
{
    ws_slopes_take_bare(slopes, problem, state, row, is_change);
    if (is_change)
        return;
    ws_sites_take_potential(&slopes->sites, problem, slopes->wave);
    ws_sites_take_row(&slopes->sites, problem, row);
}

WS_VECTORIZED void ws_slopes_fluxes(const WsSlopes *slopes, const WsSlopes *change,
                                    const WsProblem *problem, WsFieldLines momentum,
                                    WsFieldLines force, const WsSlopes *scratch)
{
    const WsSlopes out = {.wave = scratch->dot.of[0],
                          .dot = momentum,
                          .prime = {scratch->prime[0], scratch->prime[1]}};
    const int points = problem->points;
    double *wave_force = force.of[ws_model_wave(problem->model)];

    problem->model->kernels->fluxes(problem, slopes, change, &out);
    for (int u = 0; u < problem->fields; u++) {
        ws_sbp_adjoint_along(&problem->sigma, points, out.prime[0].of[u], force.of[u]);
        if (problem->model->directions > 1)
            ws_sbp_add_adjoint_across(&problem->sigma, 1, out.prime[1].of[u], force.of[u]);
    }
    if (!problem->potential)
        return;
#pragma omp simd
    for (int j = 0; j < points; j++)
        wave_force[j] += out.wave[j];
}

WS_VECTORIZED void ws_sites_add_carried(const WsSites *sites, const WsProblem *problem,
                                        WsFieldLines z, WsFieldLines force, WsFieldLines scratch)
{
    double *flow = scratch.of[0], *push = scratch.of[1];

    for (int u = 0; sites->area && u < problem->fields; u++)
        for (int i = 0; i < problem->model->directions; i++) {
            for (int j = 0; j < problem->points; j++)
                flow[j] = -sites->flow.along[i][j] * z.of[u][j];
            if (i == 0) {
                ws_sbp_adjoint_along(&problem->sigma, problem->points, flow, push);
                ws_add_scaled(1, push, problem->points, force.of[u]);
            } else {
                ws_sbp_add_adjoint_across(&problem->sigma, 1, flow, force.of[u]);
            }
        }
}
