/* The small implicit solves at an open wall. For kernels.h. */
#pragma once

#include "solver/models/frame.h"

#include <math.h>

/* The far tail of a pulse underflows, and then has no digits to agree in. */
#define TOO_SMALL 1e-280

enum {
    MOST_WALL_STEPS = 12
};

/* Solves (∂P/∂u̇ − weight · ∂f/∂u̇) x = push, with the transpose of the second if asked. A field that
 * is held stays. The signs of the drag are such that no pivot is small. */
WS_INLINE WsValues solve_with_drag(WsSite c, WsPoint p, const WsDrag *f, double weight,
                                   bool transposed, WsValues push, WsValues moves)
{
    WsValues column[FIELDS];

    WS_UNROLL
    for (int k = 0; k < FIELDS; k++) {
        WsPoint unit = {0};
        unit.dot.of[k] = 1;
        column[k] = flux_change(c, p, unit).dot;
        WS_UNROLL
        for (int u = 0; u < FIELDS; u++) {
            column[k].of[u] -= weight * (transposed ? f->by_rate[u].of[k] : f->by_rate[k].of[u]);
            column[k].of[u] = moves.of[u] * moves.of[k] == 0 ? u == k : column[k].of[u];
        }
        push.of[k] *= moves.of[k];
    }
    WS_UNROLL
    for (int k = 0; k < FIELDS; k++) {
        const double inverse = 1 / column[k].of[k];
        push.of[k] *= inverse;
        WS_UNROLL
        for (int later = k + 1; later < FIELDS; later++)
            column[later].of[k] *= inverse;
        WS_UNROLL
        for (int u = 0; u < FIELDS; u++) {
            if (u == k)
                continue;
            push.of[u] -= column[k].of[u] * push.of[k];
            WS_UNROLL
            for (int later = k + 1; later < FIELDS; later++)
                column[later].of[u] -= column[k].of[u] * column[later].of[k];
        }
    }
    return push;
}

WS_INLINE WsSite without_potential(WsSite c)
{
    c.no_potential = true;
    c.potential = (WsPotentialValues){.value = -0.0, .slope = 0, .curvature = -0.0};
    return c;
}

static WsDrag drag_at(const WsSite *site, const WsWallSite *wall, const WsValues *rate)
{
    return drag(*site, *wall, *rate);
}

static WsValues dragged_slope_change(const WsSite *site, const WsPoint *p, const WsDrag *f,
                                     double weight, bool transposed, WsValues push, WsValues moves)
{
    return solve_with_drag(*site, into_space(*site, *p), f, weight / area_of(*site), transposed,
                           per_area(*site, push), moves);
}

/* Newton's method for P(u̇) − weight · f(u̇) = momenta. It doubles its digits with each step. If the
 * time step is too long for a steep wave there is no solution, and NaN ends the run. */
WS_INLINE WsValues settle_point(WsSite c, WsWallSite wall, WsPoint p, double weight,
                                WsValues momenta, WsValues moves)
{
    p = into_space(c, p);
    weight /= area_of(c);
    momenta = per_area(c, momenta);
    p.dot = (WsValues){{0}};
    for (int step = 0; step < MOST_WALL_STEPS; step++) {
        const WsDrag f = drag(c, wall, p.dot);
        const WsValues missing =
            difference(ws_values_add(momenta, weight, f.force), flux(c, p).dot);
        const WsValues change = solve_with_drag(c, p, &f, weight, false, missing, moves);
        double size = 0, changed = 0;

        p.dot = ws_values_add(p.dot, 1, change);
        WS_UNROLL
        for (int u = 0; u < FIELDS; u++) {
            size += fabs(p.dot.of[u]);
            changed += fabs(change.of[u]);
        }
        if (!(changed > 1e-8 * size + TOO_SMALL))
            return ws_values_add(f.force, 1, ws_drag_change(&f, (WsWallPoint){.rate = change}));
    }
    return (WsValues){{NAN, NAN, NAN}};
}

WS_VECTORIZED static WsValues settle(const WsSite *site, const WsWallSite *wall,
                                     const WsPoint *still, double weight, const WsValues *momenta,
                                     const WsValues *moves)
{
    return site->no_potential
               ? settle_point(without_potential(*site), *wall, *still, weight, *momenta, *moves)
               : settle_point(*site, *wall, *still, weight, *momenta, *moves);
}
