/* A model's physics on a given moving mesh x = X(τ, σ). For kernels.h; unless the mesh FOLLOWS, all
 * of this compiles to nothing.
 *
 * The density is J e₀, where e₀ is the model's own, of the rates u̇ − w·u′ and the gradients in x.
 * So P = J P₀, S = J S₀ and Fⁱ = J (∂σⁱ/∂x · F₀ − wⁱ P₀). X does not depend on t, which leaves a
 * shift of t a symmetry, and the charge exact, however the mesh moves. */
#pragma once

#include "solver/models/point-access.h"

#include <math.h>

WS_INLINE double area_of(WsSite c)
{
    return FOLLOWS ? c.frame.area : 1;
}

/* x/J */
WS_INLINE WsValues per_area(WsSite c, WsValues x)
{
    if (!FOLLOWS)
        return x;
    return scaled(DIRECTIONS == 1 ? c.frame.inverse[0][0]
                                  : c.frame.inverse[0][0] * c.frame.inverse[1][1] -
                                        c.frame.inverse[0][1] * c.frame.inverse[1][0],
                  x);
}

/* x + sign · w·u′ */
WS_INLINE WsValues carried(WsSite c, WsValues x, double sign, WsPoint p)
{
    WS_UNROLL
    for (int i = 0; i < (FOLLOWS ? DIRECTIONS : 0); i++)
        x = ws_values_add(x, sign * c.frame.flow[i], p.prime[i]);
    return x;
}

/* From slopes in τ and σ to rates and gradients. */
WS_INLINE WsPoint into_space(WsSite c, WsPoint p)
{
    WsPoint q = p;

    q.dot = carried(c, p.dot, -1, p);
    WS_UNROLL
    for (int k = 0; k < (FOLLOWS ? DIRECTIONS : 0); k++) {
        q.prime[k] = scaled(c.frame.inverse[0][k], p.prime[0]);
        if (DIRECTIONS > 1)
            q.prime[k] = ws_values_add(q.prime[k], c.frame.inverse[1][k], p.prime[1]);
    }
    return q;
}

WS_INLINE WsFlux onto_mesh(WsSite c, WsFlux f)
{
    if (!FOLLOWS)
        return f;

    WsFlux out = {.wave = c.frame.area * f.wave, .dot = scaled(c.frame.area, f.dot)};
    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++) {
        WsValues sum = scaled(-c.frame.flow[i], f.dot);
        WS_UNROLL
        for (int k = 0; k < DIRECTIONS; k++)
            sum = ws_values_add(sum, c.frame.inverse[i][k], f.prime[k]);
        out.prime[i] = scaled(c.frame.area, sum);
    }
    return out;
}

WS_INLINE WsFlux mesh_flux(WsSite c, WsPoint p)
{
    return onto_mesh(c, flux(c, into_space(c, p)));
}

WS_INLINE WsFlux mesh_flux_change(WsSite c, WsPoint p, WsPoint d)
{
    return onto_mesh(c, flux_change(c, into_space(c, p), into_space(c, d)));
}

WS_INLINE WsValues mesh_slope_change(WsSite c, WsPoint p, WsValues push, WsValues moves)
{
    return slope_change(c, into_space(c, p), per_area(c, push), moves);
}

/* The rates and gradients of a point with these momenta. */
WS_INLINE WsPoint rates_for(WsSite c, WsPoint still, WsValues momenta, WsValues moves)
{
    return with_momenta(c, into_space(c, still), per_area(c, momenta), moves);
}

/* The largest wave number in x, given those in σ; and the mesh's own speed counts as light's. */
WS_INLINE double wave_number_on_mesh(WsSite c, double along_x, double along_y)
{
    const WsMeshFrame f = c.frame;

    if (DIRECTIONS == 1)
        return along_x * (fabs(f.inverse[0][0]) + fabs(f.flow[0]) * (1 / c.t_dot0));

    const double a[] = {along_x * f.inverse[0][0], along_x * f.inverse[0][1]};
    const double b[] = {along_y * f.inverse[1][0], along_y * f.inverse[1][1]};
    return sqrt(a[0] * a[0] + a[1] * a[1] + b[0] * b[0] + b[1] * b[1] +
                2 * fabs(a[0] * b[0] + a[1] * b[1])) +
           (along_x * fabs(f.flow[0]) + along_y * fabs(f.flow[1])) * (1 / c.t_dot0);
}

WS_INLINE WsMeasures mesh_reading(WsSite c, WsPoint p, double wave_number)
{
    WsMeasures out = reading(c, into_space(c, p), wave_number);

    out.coordinate_charge *= area_of(c);
    out.field_charge *= area_of(c);
    out.energy *= area_of(c);
    out.cell *= area_of(c);
    return out;
}
