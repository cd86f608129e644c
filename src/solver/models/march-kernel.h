/* One step of methods/march.h, with the stencils fused into the physics. For kernels.h. */
#pragma once

#include "solver/models/point-access.h"

/* A line along x. Its slopes in y are (above − below) · scale at order 2, and `above` otherwise. */
typedef struct {
    WsFieldLines above, below;
    double scale;
} Neighbors;

WS_INLINE void move_point(int order, WsCouplings c, const WsStep *step, const Neighbors *beside,
                          int j, WsValues prime, WsValues moves)
{
    WsPoint point = {.wave = step->now.of[FIELDS - 1][j], .prime = {prime}};

    WS_UNROLL
    for (int u = 0; u < (DIRECTIONS > 1 ? FIELDS : 0); u++)
        point.prime[1].of[u] =
            order > 2 ? beside->above.of[u][j]
                      : (beside->above.of[u][j] - beside->below.of[u][j]) * beside->scale;
    point = with_momenta(c, point, load_values(step->momentum, j), moves);

    const WsFlux out = flux(c, point);
    WS_UNROLL
    for (int u = 0; u < FIELDS; u++)
        step->next.of[u][j] = step->from.of[u][j] + step->leap * point.dot.of[u];
    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++)
        store_values(step->flow[i], j, out.prime[i]);
    if (!c.no_potential)
        step->next_momentum.of[FIELDS - 1][j] += step->leap * out.wave;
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

WS_INLINE void move_line(int order, WsCouplings c, const WsStep *step, const Neighbors *beside,
                         const WsSbp *sigma, WsFieldLines moves)
{
    const int edge = order == 2 ? 1 : sigma->edge, end = sigma->count - edge;

    for (int k = 0; k < 2 * edge; k++) {
        const int j = edge_column(sigma, k);
        WsValues prime = {{0}};
        WS_UNROLL
        for (int u = 0; u < FIELDS; u++)
            prime.of[u] = edge_slope(order, sigma, step->now.of[u], j);
        move_point(order, c, step, beside, j, prime, load_values(moves, j));
    }

    /* Between its ends, a wall holds all of a line or nothing. */
    const WsValues inside = DIRECTIONS > 1 ? load_values(moves, 1) : (WsValues){{1, 1, 1}};
    WS_INDEPENDENT
    for (int j = edge; j < end; j++) {
        WsValues prime = {{0}};
        WS_UNROLL
        for (int u = 0; u < FIELDS; u++)
            prime.of[u] = ws_sbp_interior(order, step->now.of[u] + j) * sigma->inverse_spacing;
        move_point(order, c, step, beside, j, prime, inside);
    }
}

/* By summation by parts, hσ⁻¹ dσᵀ hσ F is −dσ F plus a term at each wall. */
WS_INLINE void push_line(int order, const WsStep *step, const WsSbp *sigma, double at_wall)
{
    const int edge = order == 2 ? 1 : sigma->edge, last = sigma->count - 1;
    const double scale = step->leap * sigma->inverse_spacing;

    WS_UNROLL
    for (int u = 0; u < FIELDS; u++) {
        const double *flow = step->flow[0].of[u];
        double *momentum = step->next_momentum.of[u];

        WS_INDEPENDENT
        for (int j = edge; j <= last - edge; j++)
            momentum[j] -= scale * ws_sbp_interior(order, flow + j);
        for (int k = 0; k < 2 * edge; k++)
            momentum[edge_column(sigma, k)] -=
                step->leap * edge_slope(order, sigma, flow, edge_column(sigma, k));
        momentum[0] -= at_wall * flow[0];
        momentum[last] += at_wall * flow[last];
    }
}

WS_INLINE WsFieldLines shifted(WsFieldLines lines, int offset)
{
    WS_UNROLL
    for (int u = 0; u < FIELDS; u++)
        lines.of[u] += offset;
    return lines;
}

WS_INLINE Neighbors find_neighbors(int order, const WsStep *step, const WsSbp *sigma, int line)
{
    const int up = MIN(line + 1, sigma->count - 1), down = MAX(line - 1, 0);

    if (order == 2)
        return (Neighbors){shifted(step->now, up * sigma->count),
                           shifted(step->now, down * sigma->count),
                           sigma->inverse_spacing * (up - down == 2 ? 0.5 : 1)};
    for (int u = 0; DIRECTIONS > 1 && u < FIELDS; u++)
        ws_sbp_across(sigma, (WsLines){step->now.of[u], sigma->count, -1}, line,
                      step->across.of[u]);
    return (Neighbors){.above = step->across};
}

WS_INLINE void take_step(int order, WsCouplings c, const WsProblem *problem, WsStep whole)
{
    const WsSbp sigma = problem->sigma;
    const double at_wall = whole.leap / problem->wall_width;

    for (int line = 0; line < (DIRECTIONS > 1 ? sigma.count : 1); line++) {
        const int start = line * sigma.count;
        const Neighbors beside =
            DIRECTIONS > 1 ? find_neighbors(order, &whole, &sigma, line) : (Neighbors){.scale = 0};
        const WsStep step = {
            shifted(whole.from, start),
            shifted(whole.now, start),
            shifted(whole.next, start),
            shifted(whole.momentum, start),
            shifted(whole.next_momentum, start),
            {whole.flow[0], DIRECTIONS > 1 ? shifted(whole.flow[1], start) : whole.flow[1]},
            .leap = whole.leap};

        move_line(order, c, &step, &beside, &sigma, shifted(problem->moves, start));
        push_line(order, &step, &sigma, at_wall);
    }
    for (int u = 0; DIRECTIONS > 1 && u < FIELDS; u++)
        ws_sbp_add_adjoint_across(&sigma, whole.leap, whole.flow[1].of[u],
                                  whole.next_momentum.of[u]);
}

WS_VECTORIZED static void march_step(const WsProblem *problem, const WsStep *step)
{
    const WsCouplings c = problem->couplings;

    if (problem->sigma.order == 2 && !ws_has_potential(c))
        take_step(2, without_potential(c), problem, *step);
    else if (problem->sigma.order == 2)
        take_step(2, with_potential(c), problem, *step);
    else if (problem->sigma.order == 4)
        take_step(4, with_potential(c), problem, *step);
    else
        take_step(6, with_potential(c), problem, *step);
}
