/* One step of methods/march.h, with the stencils fused into the physics. For kernels.h.
 *
 * One loop runs through many lines along x, as if they had no ends, and the ends are put right
 * after it. A membrane is three such spans: its first line, its last, and all between. */
#pragma once

#include "solver/models/frame.h"

typedef struct {
    int first, end; /* points */
    int margin; /* that the one loop leaves out at each end; with none, its vectors are aligned */
    /* At order 2, u′ in y is (u[j + above] − u[j + below]) · scale, and R has −F[j + above] ·
     * push[0] − F[j + below] · push[1]. */
    int above, below;
    double scale, push[2];
} Span;

WS_INLINE void move_point(int order, WsSite c, const WsStep *step, const Span *span, int j,
                          WsValues prime, WsValues moves)
{
    WsPoint point = {.wave = step->now.of[FIELDS - 1][j], .prime = {prime}};

    WS_UNROLL
    for (int u = 0; u < (DIRECTIONS > 1 ? FIELDS : 0); u++)
        point.prime[1].of[u] =
            order > 2 ? step->across.of[u][j]
                      : (step->now.of[u][j + span->above] - step->now.of[u][j + span->below]) *
                            span->scale;
    c = load_site(c, &step->sites, j);

    const WsPoint moving = rates_for(c, point, load_values(step->momentum, j), moves);
    const WsValues dot = carried(c, moving.dot, 1, point);
    const WsFlux out = onto_mesh(c, flux(c, moving));
    WS_UNROLL
    for (int u = 0; u < FIELDS; u++)
        step->next.of[u][j] = step->from.of[u][j] + step->leap * dot.of[u];
    if (FOLLOWS)
        store_values(step->rates, j, moving.dot);
    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++)
        store_values(step->flow[i], j, out.prime[i]);
    if (!c.no_potential)
        step->source[j] = out.wave;
}

/* The points at each end of a line that have a stencil of their own. */
WS_INLINE int edge_of(int order)
{
    return order == 2 ? 1 : order;
}

/* The index of the k-th of them. */
WS_INLINE int edge_column(int order, const WsSbp *sigma, int k)
{
    return k < edge_of(order) ? k : sigma->count - 2 * edge_of(order) + k;
}

/* (d u) there. SBP121 has only the two walls. */
WS_INLINE double edge_slope(int order, const WsSbp *sigma, const double *u, int k)
{
    const int j = edge_column(order, sigma, k);

    if (order > 2)
        return ws_sbp_at(sigma, u, 1, j);
    return (k == 0 ? u[1] - u[0] : u[j] - u[j - 1]) * sigma->inverse_spacing;
}

WS_INLINE void move_span(int order, WsSite c, const WsStep *step, const Span *span,
                         const WsSbp *sigma, WsFieldLines moves)
{
    /* Between its ends, a wall holds all of a line or nothing. */
    const WsValues inside =
        DIRECTIONS > 1 ? load_values(moves, span->first + 1) : (WsValues){{1, 1, 1}};
    const int end = span->end - span->margin;

    WS_INDEPENDENT
    for (int j = span->first + span->margin; j < end; j++) {
        WsValues prime = {{0}};
        WS_UNROLL
        for (int u = 0; u < FIELDS; u++)
            prime.of[u] = ws_sbp_interior(order, step->now.of[u] + j) * sigma->inverse_spacing;
        move_point(order, c, step, span, j, prime, inside);
    }
    for (int start = span->first; start < span->end; start += sigma->count)
        for (int k = 0; k < 2 * edge_of(order); k++) {
            const int j = start + edge_column(order, sigma, k);
            WsValues prime = {{0}};
            WS_UNROLL
            for (int u = 0; u < FIELDS; u++)
                prime.of[u] = edge_slope(order, sigma, step->now.of[u] + start, k);
            move_point(order, c, step, span, j, prime, load_values(moves, j));
        }
}

/* The next momentum at a point, given the force of the flow in x. */
WS_INLINE double pushed(int order, WsSite c, const WsStep *step, const Span *span, int u, int j,
                        double force)
{
    if (DIRECTIONS > 1 && order == 2)
        force -= step->flow[1].of[u][j + span->above] * span->push[0] +
                 step->flow[1].of[u][j + span->below] * span->push[1];
    if (!c.no_potential && u == FIELDS - 1)
        force += step->source[j];
    return step->next_momentum.of[u][j] + step->leap * force;
}

/* By summation by parts, hσ⁻¹ dσᵀ hσ F is −dσ F plus a term at each wall. */
WS_INLINE void push_span(int order, WsSite c, const WsStep *step, const Span *span,
                         const WsSbp *sigma, double at_wall)
{
    const int ends = 2 * edge_of(order), end = span->end - span->margin;

    WS_UNROLL
    for (int u = 0; u < FIELDS; u++) {
        const double *flow = step->flow[0].of[u];
        double *momentum = step->next_momentum.of[u], *kept = step->across.of[0];

        for (int start = span->first; start < span->end; start += sigma->count)
            for (int k = 0; k < ends; k++) {
                const int j = start + edge_column(order, sigma, k);
                const double wall = k == 0 ? -at_wall : k == ends - 1 ? at_wall : 0;
                kept[j] = pushed(order, c, step, span, u, j,
                                 wall * flow[j] - edge_slope(order, sigma, flow + start, k));
            }
        WS_INDEPENDENT
        for (int j = span->first + span->margin; j < end; j++)
            momentum[j] = pushed(order, c, step, span, u, j,
                                 -ws_sbp_interior(order, flow + j) * sigma->inverse_spacing);
        for (int start = span->first; start < span->end; start += sigma->count)
            for (int k = 0; k < ends; k++)
                momentum[start + edge_column(order, sigma, k)] =
                    kept[start + edge_column(order, sigma, k)];
    }
}

WS_INLINE void take_step(int order, WsSite c, const WsProblem *problem, WsStep step)
{
    const WsSbp sigma = problem->sigma;
    const int n = sigma.count, points = problem->points, count = DIRECTIONS > 1 ? 3 : 1;
    const double d = sigma.inverse_spacing;
    const Span spans[] = {{0, n, edge_of(order), n, 0, d, {d, d}},
                          {n, points - n, 0, n, -n, 0.5 * d, {0.5 * d, -0.5 * d}},
                          {points - n, points, edge_of(order), 0, -n, d, {-d, -d}}};

    for (int u = 0; DIRECTIONS > 1 && order > 2 && u < FIELDS; u++)
        ws_sbp_across_square(&sigma, step.now.of[u], step.across.of[u]);
    for (int i = 0; i < count; i++) {
        const Span span = spans[i];
        move_span(order, c, &step, &span, &sigma, problem->moves);
    }
    for (int i = 0; i < count; i++) {
        const Span span = spans[i];
        push_span(order, c, &step, &span, &sigma, 1 / problem->wall_width);
    }
    for (int u = 0; DIRECTIONS > 1 && order > 2 && u < FIELDS; u++)
        ws_sbp_add_adjoint_across(&sigma, step.leap, step.flow[1].of[u], step.next_momentum.of[u]);
}

WS_VECTORIZED static void march_step(const WsProblem *problem, const WsStep *step)
{
    if (problem->sigma.order == 2 && !is_general(problem))
        take_step(2, bare_site(problem, true), problem, *step);
    else if (problem->sigma.order == 2)
        take_step(2, bare_site(problem, false), problem, *step);
    else if (problem->sigma.order == 4)
        take_step(4, bare_site(problem, false), problem, *step);
    else
        take_step(6, bare_site(problem, false), problem, *step);
}
