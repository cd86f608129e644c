#include "solver/methods/slopes.h"

WsSlopes ws_slopes_new(const WsProblem *problem)
{
    double *block = ws_slices_new(problem, 1 + problem->model->directions);
    WsSlopes slopes = {.dot = ws_slice_in(problem, block, 0)};

    for (int i = 0; i < problem->model->directions; i++)
        slopes.prime[i] = ws_slice_in(problem, block, 1 + i);
    return slopes;
}

void ws_slopes_clear(WsSlopes *slopes)
{
    g_clear_pointer(&slopes->dot.of[0], g_free);
}

WsPoint ws_slopes_point(const WsSlopes *slopes, const WsProblem *problem, int point)
{
    WsPoint out = {slopes->wave[point], .dot = ws_values_at(problem, slopes->dot, point)};

    for (int i = 0; i < problem->model->directions; i++)
        out.prime[i] = ws_values_at(problem, slopes->prime[i], point);
    return out;
}

void ws_slopes_take_space(WsSlopes *slopes, const WsProblem *problem, WsFieldLines slice)
{
    for (int i = 0; i < problem->model->directions; i++)
        for (int u = 0; u < problem->fields; u++)
            ws_problem_slope(problem, i, slice.of[u], slopes->prime[i].of[u]);
    slopes->wave = slice.of[ws_model_wave(problem->model)];
}

void ws_slopes_take(WsSlopes *slopes, const WsProblem *problem, const double *state, int row,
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

WS_VECTORIZED void ws_slopes_fluxes(const WsSlopes *slopes, const WsSlopes *change,
                                    const WsProblem *problem, WsFieldLines momentum,
                                    WsFieldLines force, const WsSlopes *scratch)
{
    const WsSlopes out = {scratch->dot.of[0], momentum, {scratch->prime[0], scratch->prime[1]}};
    const int points = problem->points;
    double *wave_force = force.of[ws_model_wave(problem->model)];

    problem->model->kernels->fluxes(problem, slopes, change, &out);
    for (int u = 0; u < problem->fields; u++) {
        ws_sbp_adjoint_along(&problem->sigma, points, out.prime[0].of[u], force.of[u]);
        if (problem->model->directions > 1)
            ws_sbp_add_adjoint_across(&problem->sigma, 1, out.prime[1].of[u], force.of[u]);
    }
    if (!ws_has_potential(problem->couplings))
        return;
#pragma omp simd
    for (int j = 0; j < points; j++)
        wave_force[j] += out.wave[j];
}
