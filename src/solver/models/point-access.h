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

/* The point with the values and σ slopes of p, and these momenta, which are linear in τ slopes. */
WS_INLINE WsPoint with_momenta(WsCouplings c, WsPoint p, WsValues momenta, WsValues moves)
{
    p.dot = slope_change(c, p, difference(momenta, momenta_at_rest(c, p)), moves);
    return p;
}

WS_INLINE WsCouplings without_potential(WsCouplings c)
{
    c.no_potential = true;
    return c;
}

WS_INLINE WsCouplings with_potential(WsCouplings c)
{
    c.no_potential = false;
    return c;
}
