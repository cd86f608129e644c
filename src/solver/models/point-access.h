/* Moves points between a slice's lines and registers. For kernels.h, which sets the constants. */
#pragma once

#include "solver/problem.h"

WS_INLINE WsValues load_values(WsFieldLines lines, int j)
{
    WsValues values = {{0}};

    WS_UNROLL
    for (int u = 0; u < FIELDS; u++)
        values.of[u] = lines.of[u][j];
    return values;
}

WS_INLINE void store_values(WsFieldLines lines, int j, WsValues values)
{
    WS_UNROLL
    for (int u = 0; u < FIELDS; u++)
        lines.of[u][j] = values.of[u];
}

/* A point without its τ slopes. */
WS_INLINE WsPoint load_still(WsSlopes slopes, int j)
{
    WsPoint point = {.wave = slopes.wave[j]};

    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++)
        point.prime[i] = load_values(slopes.prime[i], j);
    return point;
}

WS_INLINE WsPoint load_point(WsSlopes slopes, int j)
{
    WsPoint point = load_still(slopes, j);

    point.dot = load_values(slopes.dot, j);
    return point;
}

WS_INLINE void store_point(WsSlopes slopes, int j, WsPoint point)
{
    slopes.wave[j] = point.wave;
    store_values(slopes.dot, j, point.dot);
    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++)
        store_values(slopes.prime[i], j, point.prime[i]);
}

WS_INLINE WsValues difference(WsValues a, WsValues b)
{
    WS_UNROLL
    for (int u = 0; u < FIELDS; u++)
        a.of[u] -= b.of[u];
    return a;
}

/* The site with no potential and an even mesh. Without a potential the compiler drops its terms: −0
 * is the number whose addition it may leave out. */
WS_INLINE WsSite bare_site(const WsProblem *problem, bool no_potential)
{
    return (WsSite){.t_dot0 = problem->t_dot0,
                    .no_potential = no_potential,
                    .potential = {.value = -0.0, .slope = 0, .curvature = -0.0}};
}

/* Whether a loop must allow for a potential. Only an even mesh is fast enough to notice. */
WS_INLINE bool is_general(const WsProblem *problem)
{
    return FOLLOWS || problem->potential;
}

WS_INLINE WsSite load_site(WsSite c, const WsSites *sites, int j)
{
    if (!c.no_potential)
        c.potential = (WsPotentialValues){.value = sites->potential[0][j],
                                          .slope = sites->potential[1][j],
                                          .curvature = sites->potential[2][j]};
    if (!FOLLOWS)
        return c;
    c.frame.area = sites->area[j];
    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++) {
        c.frame.flow[i] = sites->flow.along[i][j];
        WS_UNROLL
        for (int k = 0; k < DIRECTIONS; k++)
            c.frame.inverse[i][k] = sites->inverse[i][k][j];
    }
    return c;
}

WS_INLINE WsValues scaled(double factor, WsValues a)
{
    WS_UNROLL
    for (int u = 0; u < FIELDS; u++)
        a.of[u] *= factor;
    return a;
}

/* The point with the values and gradients of p, and these momenta, which are linear in its rates.
 */
WS_INLINE WsPoint with_momenta(WsSite c, WsPoint p, WsValues momenta, WsValues moves)
{
    p.dot = slope_change(c, p, difference(momenta, momenta_at_rest(c, p)), moves);
    return p;
}
