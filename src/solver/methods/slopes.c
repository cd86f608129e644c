#include "solver/methods/slopes.h"

WsSlopes ws_slopes_new(const WsProblem *problem)
{
    const size_t columns = (size_t)problem->sigma.count;
    double *block = g_new(double, 4 * columns);

    return (WsSlopes){.dot = {block, block + columns},
                      .prime = {block + 2 * columns, block + 3 * columns}};
}

void ws_slopes_clear(WsSlopes *slopes)
{
    g_clear_pointer(&slopes->dot[0], g_free);
}

void ws_slopes_take_space(WsSlopes *slopes, const WsProblem *problem, WsLinePair slice)
{
    for (int u = 0; u < WS_N_UNKNOWNS; u++)
        ws_sbp_along(&problem->sigma, slice.of[u], slopes->prime[u]);
    slopes->psi = slice.of[WS_PSI];
}

void ws_slopes_take(WsSlopes *slopes, const WsProblem *problem, const double *state, int row,
                    bool is_change)
{
    const WsLinePair slice = ws_state_slice(problem, state, row);

    ws_slopes_take_space(slopes, problem, slice);
    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        ws_sbp_across(&problem->tau, ws_state_field(problem, state, u), row, slopes->dot[u]);
        if (row > 0)
            continue;
        const double penalty = 1 / ws_sbp_weight(&problem->tau, 0);
        for (int j = 0; j < problem->sigma.count; j++)
            slopes->dot[u][j] +=
                penalty * (slice.of[u][j] - (is_change ? 0 : problem->initial[u][WS_VALUE][j]));
    }
}

WS_INLINE void store_fluxes(bool changed, WsSlopes slopes, WsSlopes change,
                            const WsProblem *problem, WsLinePair momentum, WsLinePair flow,
                            double *source)
{
    const WsCouplings couplings = problem->couplings;
    const int columns = problem->sigma.count;

#pragma GCC ivdep
    for (int j = 0; j < columns; j++) {
        const WsPoint point = ws_slopes_point(&slopes, j);
        const WsFlux flux = changed ? ws_flux_change(couplings, point, ws_slopes_point(&change, j))
                                    : ws_flux(couplings, point);
        momentum.of[WS_S][j] = flux.p_t;
        momentum.of[WS_PSI][j] = flux.p_psi;
        flow.of[WS_S][j] = -flux.f_t;
        flow.of[WS_PSI][j] = -flux.f_psi;
        source[j] = flux.s_psi;
    }
}

/* By summation by parts, hσ⁻¹ dσᵀ hσ F is −dσ F plus a term at each wall. */
static void force_of_flow(const WsProblem *problem, const double *minus_flow, double *force)
{
    const int last = problem->sigma.count - 1;

    ws_sbp_along(&problem->sigma, minus_flow, force);
    force[0] += minus_flow[0] / problem->weight[0];
    force[last] -= minus_flow[last] / problem->weight[last];
}

WS_VECTORIZED void ws_slopes_fluxes(const WsSlopes *slopes, const WsSlopes *change,
                                    const WsProblem *problem, WsLinePair momentum, WsLinePair force,
                                    double *scratch)
{
    const WsLinePair flow = ws_line_pair(problem, scratch, 0);
    double *source = force.of[WS_S]; /* free until the last step */

    if (change)
        store_fluxes(true, *slopes, *change, problem, momentum, flow, source);
    else
        store_fluxes(false, *slopes, *slopes, problem, momentum, flow, source);

    force_of_flow(problem, flow.of[WS_PSI], force.of[WS_PSI]);
#pragma omp simd
    for (int j = 0; j < problem->sigma.count; j++)
        force.of[WS_PSI][j] += source[j];
    force_of_flow(problem, flow.of[WS_S], force.of[WS_S]);
}
