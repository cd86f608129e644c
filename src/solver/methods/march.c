#include "solver/methods/march.h"

#include <string.h>

enum {
    RING = 4, /* slices kept without a state */
    N_WORK_PAIRS = 3
};

struct WsMarch {
    const WsProblem *problem;
    WsLines field[WS_N_UNKNOWNS];
    WsLinePair momentum, earlier_momentum; /* P[n], and P[n−1], which becomes P[n+1] */
    WsLinePair flow;                       /* F[n] */
    double *block;
    double step;
    int row;
    bool starting;
};

/* What one step reads and writes, held by value so that the loops keep it in registers. */
typedef struct {
    WsCouplings couplings;
    WsLinePair from, now, next;
    WsLinePair momentum, next_momentum, flow;
    double leap;
} Step;

static WsLinePair slice_at(const WsMarch *march, int row)
{
    return (WsLinePair){{ws_line(march->field[WS_S], row), ws_line(march->field[WS_PSI], row)}};
}

WsMarch *ws_march_new(const WsProblem *problem, double *state)
{
    const int columns = problem->sigma.count;
    WsMarch *march = g_new(WsMarch, 1);
    double *block =
        g_new(double, (size_t)columns *WS_N_UNKNOWNS *(N_WORK_PAIRS + (state ? 0 : RING)));

    *march = (WsMarch){problem,
                       .momentum = ws_line_pair(problem, block, 0),
                       .earlier_momentum = ws_line_pair(problem, block, 1),
                       .flow = ws_line_pair(problem, block, 2),
                       .block = block,
                       .step = problem->tau.spacing,
                       .starting = true};
    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        const size_t ring_start = (size_t)columns * (WS_N_UNKNOWNS * N_WORK_PAIRS + u * RING);
        march->field[u] = state ? ws_state_field(problem, state, u)
                                : (WsLines){block + ring_start, columns, RING - 1};
        memcpy(ws_line(march->field[u], 0), problem->initial[u][WS_VALUE],
               columns * sizeof(double));
    }

    WsSlopes first = {.dot = {problem->initial[WS_S][WS_SLOPE], problem->initial[WS_PSI][WS_SLOPE]},
                      .prime = {march->flow.of[WS_S], march->flow.of[WS_PSI]}};
    ws_slopes_take_space(&first, problem, slice_at(march, 0));
    for (int j = 0; j < columns; j++) {
        const WsFlux flux = ws_flux(problem->couplings, ws_slopes_point(&first, j));
        march->momentum.of[WS_S][j] = flux.p_t;
        march->momentum.of[WS_PSI][j] = flux.p_psi;
    }
    return march;
}

void ws_march_free(WsMarch *march)
{
    g_free(march->block);
    g_free(march);
}

WS_INLINE void move_point(const Step *step, int j, double t_prime, double psi_prime, double moves)
{
    const WsPoint still = {
        .t_prime = t_prime, .psi = step->now.of[WS_PSI][j], .psi_prime = psi_prime};
    const WsPoint point = ws_with_momenta(step->couplings, still, step->momentum.of[WS_S][j],
                                          step->momentum.of[WS_PSI][j], moves);
    const WsFlux flux = ws_flux(step->couplings, point);

    step->next.of[WS_S][j] = step->from.of[WS_S][j] + step->leap * point.s_dot;
    step->next.of[WS_PSI][j] = step->from.of[WS_PSI][j] + step->leap * point.psi_dot;
    step->flow.of[WS_S][j] = flux.f_t;
    step->flow.of[WS_PSI][j] = flux.f_psi;
    if (!step->couplings.no_potential)
        step->next_momentum.of[WS_PSI][j] += step->leap * flux.s_psi;
}

/* The index of the k-th of the 2 · edge points that have a stencil of their own. */
WS_INLINE int edge_column(const WsSbp *sigma, int k)
{
    return k < sigma->edge ? k : sigma->count - 2 * sigma->edge + k;
}

/* (d u)[j] at one of them. SBP121 has only the two walls. */
WS_INLINE double edge_slope(int order, const WsSbp *sigma, const double *u, int j)
{
    if (order > 2)
        return ws_sbp_at(sigma, u, 1, j);
    return (j == 0 ? u[1] - u[0] : u[j] - u[j - 1]) * sigma->inverse_spacing;
}

WS_INLINE void take_step(int order, bool no_potential, Step step, const WsProblem *problem)
{
    const WsSbp sigma = problem->sigma;
    const int last = sigma.count - 1;
    const double *s = step.now.of[WS_S], *psi = step.now.of[WS_PSI];

    step.couplings.no_potential = no_potential;
    for (int k = 0; k < 2 * sigma.edge; k++) {
        const int j = edge_column(&sigma, k);
        move_point(&step, j, edge_slope(order, &sigma, s, j), edge_slope(order, &sigma, psi, j),
                   problem->moves[j]);
    }
#pragma GCC ivdep
    for (int j = sigma.edge; j <= last - sigma.edge; j++)
        move_point(&step, j, ws_sbp_interior(order, s + j) * sigma.inverse_spacing,
                   ws_sbp_interior(order, psi + j) * sigma.inverse_spacing, 1);

    /* By summation by parts, R − S is −dσ F plus a term at each wall. */
    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        const double *flow = step.flow.of[u], scale = step.leap * sigma.inverse_spacing;
        double *momentum = step.next_momentum.of[u];

#pragma GCC ivdep
        for (int j = sigma.edge; j <= last - sigma.edge; j++)
            momentum[j] -= scale * ws_sbp_interior(order, flow + j);
        for (int k = 0; k < 2 * sigma.edge; k++)
            momentum[edge_column(&sigma, k)] -=
                step.leap * edge_slope(order, &sigma, flow, edge_column(&sigma, k));
        momentum[0] -= step.leap * flow[0] / problem->weight[0];
        momentum[last] += step.leap * flow[last] / problem->weight[last];
    }
}

WS_VECTORIZED void ws_march_iterate(WsMarch *march)
{
    const WsProblem *problem = march->problem;
    const Step step = {
        problem->couplings,
        slice_at(march, march->starting ? march->row : march->row - 1),
        slice_at(march, march->row),
        slice_at(march, march->row + 1),
        march->momentum,
        march->earlier_momentum,
        march->flow,
        march->starting ? march->step : 2 * march->step,
    };

    for (int u = 0; march->starting && u < WS_N_UNKNOWNS; u++)
        memcpy(step.next_momentum.of[u], step.momentum.of[u],
               problem->sigma.count * sizeof(double));

    if (problem->sigma.order == 2 && problem->couplings.mass_squared == 0 &&
        problem->couplings.quartic == 0)
        take_step(2, true, step, problem);
    else if (problem->sigma.order == 2)
        take_step(2, false, step, problem);
    else if (problem->sigma.order == 4)
        take_step(4, false, step, problem);
    else
        take_step(6, false, step, problem);

    march->momentum = step.next_momentum;
    march->earlier_momentum = step.momentum;
    march->starting = false;
    march->row++;
}

WsLinePair ws_march_slice(const WsMarch *march)
{
    return slice_at(march, march->row);
}

void ws_march_set_step(WsMarch *march, double step)
{
    march->step = step;
    march->starting = true;
}

WS_VECTORIZED void ws_march_take_slopes(const WsMarch *march, WsSlopes *slopes)
{
    ws_slopes_take_space(slopes, march->problem, slice_at(march, march->row));

    const WsProblem problem = *march->problem;
    const WsLinePair momentum = march->momentum;
    const WsSlopes lines = *slopes;
#pragma GCC ivdep
    for (int j = 0; j < problem.sigma.count; j++) {
        const WsPoint point =
            ws_with_momenta(problem.couplings, ws_slopes_point(&lines, j), momentum.of[WS_S][j],
                            momentum.of[WS_PSI][j], problem.moves[j]);
        lines.dot[WS_S][j] = point.s_dot;
        lines.dot[WS_PSI][j] = point.psi_dot;
    }
}
