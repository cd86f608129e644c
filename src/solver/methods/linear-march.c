/* With ρ = b/hσ, and P and R for the changes in momentum and force, the field rows read
 *
 *     first:  ρ = ½Δτ R[0] − ½(P[1] − P[0])
 *     inner:  ρ =  Δτ R[n] − ½(P[n+1] − P[n−1])
 *     last:   ρ = ½Δτ R[N] + ½(P[N] + P[N−1])
 *
 * plus the multipliers, in the two rows at the end where the march arrives. */
#include "solver/methods/linear-march.h"

enum {
    EARLIER,
    CURRENT,
    FOUND, /* the momentum that the slopes of the current slice give */
    FORCE,
    SCRATCH,
    N_PAIRS
};

typedef struct {
    const WsProblem *problem;
    const double *state, *b;
    double *x;
    WsSlopes slopes, change;
    WsLinePair pair[N_PAIRS];
    double sign; /* of the direction in τ */
} LinearMarch;

static void find_fluxes(LinearMarch *march, WsLinePair momentum)
{
    ws_slopes_fluxes(&march->slopes, &march->change, march->problem, momentum, march->pair[FORCE],
                     march->pair[SCRATCH].of[0]);
}

static void take_end_slopes(LinearMarch *march, int row)
{
    ws_slopes_take(&march->slopes, march->problem, march->state, row, false);
    ws_slopes_take(&march->change, march->problem, march->x, row, true);
}

/* The conditions give the first two slices, and the first field row the second momentum. */
static void depart(LinearMarch *march, int row)
{
    const WsProblem *problem = march->problem;
    const double step = march->sign * problem->tau.spacing;
    const WsLinePair first = ws_state_slice(problem, march->x, row);
    const WsLinePair second = ws_state_slice(problem, march->x, row + (int)march->sign);
    const WsLinePair b = ws_state_slice(problem, march->b, row);

    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        const double *value = ws_state_multiplier(problem, march->b, u, WS_VALUE);
        const double *slope = ws_state_multiplier(problem, march->b, u, WS_SLOPE);
        for (int j = 0; j < problem->sigma.count; j++) {
            first.of[u][j] = value[j] / problem->weight[j];
            second.of[u][j] = first.of[u][j] + step * slope[j] / problem->weight[j];
        }
    }
    take_end_slopes(march, row);
    find_fluxes(march, march->pair[EARLIER]);
    for (int u = 0; u < WS_N_UNKNOWNS; u++)
        for (int j = 0; j < problem->sigma.count; j++)
            march->pair[CURRENT].of[u][j] =
                step * march->pair[FORCE].of[u][j] +
                march->sign * (march->pair[EARLIER].of[u][j] - 2 * b.of[u][j] / problem->weight[j]);
}

WS_INLINE void find_slopes(WsProblem problem, WsSlopes slopes, WsSlopes change, WsLinePair momentum)
{
#pragma GCC ivdep
    for (int j = 0; j < problem.sigma.count; j++) {
        const WsPoint point = ws_slopes_point(&slopes, j);
        const WsPoint still = {.t_prime = change.prime[WS_S][j],
                               .psi = change.psi[j],
                               .psi_prime = change.prime[WS_PSI][j]};
        const WsFlux at_rest = ws_flux_change(problem.couplings, point, still);
        const WsPoint moving =
            ws_slope_change(problem.couplings, point, momentum.of[WS_S][j] - at_rest.p_t,
                            momentum.of[WS_PSI][j] - at_rest.p_psi, problem.moves[j]);
        change.dot[WS_S][j] = moving.s_dot;
        change.dot[WS_PSI][j] = moving.psi_dot;
    }
}

WS_VECTORIZED static void advance(LinearMarch *march, int row)
{
    const WsProblem *problem = march->problem;
    const double sign = march->sign, leap = 2 * sign * problem->tau.spacing;
    const WsLinePair behind = ws_state_slice(problem, march->x, row - (int)sign);
    const WsLinePair ahead = ws_state_slice(problem, march->x, row + (int)sign);
    const WsLinePair b = ws_state_slice(problem, march->b, row), next = march->pair[EARLIER];

    ws_slopes_take(&march->slopes, problem, march->state, row, false);
    ws_slopes_take_space(&march->change, problem, ws_state_slice(problem, march->x, row));
    find_slopes(*problem, march->slopes, march->change, march->pair[CURRENT]);
    find_fluxes(march, march->pair[FOUND]);

    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        const double *dot = march->change.dot[u], *force = march->pair[FORCE].of[u];
#pragma omp simd
        for (int j = 0; j < problem->sigma.count; j++) {
            ahead.of[u][j] = behind.of[u][j] + leap * dot[j];
            next.of[u][j] += leap * force[j] - 2 * sign * b.of[u][j] / problem->weight[j];
        }
    }
    march->pair[EARLIER] = march->pair[CURRENT];
    march->pair[CURRENT] = next;
}

/* The slope multiplier makes up the difference between the marched momentum and the real one, and
 * the value multiplier closes the last field row. */
static void arrive(LinearMarch *march, int row)
{
    const WsProblem *problem = march->problem;
    const double step = problem->tau.spacing;
    const WsLinePair b = ws_state_slice(problem, march->b, row);

    take_end_slopes(march, row);
    find_fluxes(march, march->pair[FOUND]);
    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        double *value = ws_state_multiplier(problem, march->x, u, WS_VALUE);
        double *slope = ws_state_multiplier(problem, march->x, u, WS_SLOPE);
        for (int j = 0; j < problem->sigma.count; j++) {
            const double moves = u == WS_PSI ? problem->moves[j] : 1;
            const double found = march->pair[FOUND].of[u][j];
            slope[j] = moves * 0.5 * step * (march->pair[CURRENT].of[u][j] - found);
            value[j] = moves * (b.of[u][j] / problem->weight[j] - march->sign * slope[j] / step -
                                0.5 * (step * march->pair[FORCE].of[u][j] + found +
                                       march->sign * march->pair[EARLIER].of[u][j]));
        }
    }
}

void ws_linear_march(const WsProblem *problem, const double *state, WsEnd start, const double *b,
                     double *x)
{
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);
    g_auto(WsSlopes) change = ws_slopes_new(problem);
    g_autofree double *block = g_new(double, (size_t)problem->sigma.count *WS_N_UNKNOWNS *N_PAIRS);
    const int direction = start == WS_FIRST_SLICE ? 1 : -1;
    const int first = ws_end_row(problem, start), last = problem->tau.count - 1 - first;
    LinearMarch march = {problem, state, b, .slopes = slopes, .change = change, .sign = direction};

    march.x = x;
    for (int i = 0; i < N_PAIRS; i++)
        march.pair[i] = ws_line_pair(problem, block, i);

    depart(&march, first);
    for (int row = first + direction; row != last; row += direction)
        advance(&march, row);
    arrive(&march, last);
}
