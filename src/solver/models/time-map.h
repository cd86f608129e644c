/* The paper's action: a dynamical time map over fixed space, in as many DIRECTIONS as the including
 * file names. If the mesh FOLLOWS, frame.h carries it along. With W = ṫ∇ψ − ψ̇∇t, the density is
 *
 *     e = ½ (1 + 2V) ṫ² + (|W|² − ψ̇²) / 2.
 *
 * The terms ½ṫ₀² + ṫ₀ (ṫ − ṫ₀) are left out: they sum to a constant and a last-slice term, which
 * only shifts the multiplier γ. So P_t below is the momentum minus ṫ₀. */
#pragma once

#include "solver/models/model.h"

#include <math.h>

enum {
    T,
    PSI,
    FIELDS
};

/* ∇u · ∇v */
WS_INLINE double gradients(WsPoint p, int u, int v)
{
    double sum = -0.0;

    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++)
        sum += p.prime[i].of[u] * p.prime[i].of[v];
    return sum;
}

WS_INLINE double cross_term(WsSite c, WsPoint p, int i)
{
    return p.prime[i].of[PSI] * (c.t_dot0 + p.dot.of[T]) - p.dot.of[PSI] * p.prime[i].of[T];
}

WS_INLINE double density(WsSite c, WsPoint p)
{
    const double t_dot = c.t_dot0 + p.dot.of[T];
    double sum = p.dot.of[T] * p.dot.of[T] - p.dot.of[PSI] * p.dot.of[PSI];

    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++)
        sum += cross_term(c, p, i) * cross_term(c, p, i);
    return 0.5 * sum + c.potential.value * t_dot * t_dot;
}

/* P_t − ṫ */
WS_INLINE double field_momentum(WsSite c, WsPoint p)
{
    double sum = c.no_potential ? -0.0 : 2 * c.potential.value * (c.t_dot0 + p.dot.of[T]);

    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++)
        sum += cross_term(c, p, i) * p.prime[i].of[PSI];
    return sum;
}

WS_INLINE WsFlux flux(WsSite c, WsPoint p)
{
    const double t_dot = c.t_dot0 + p.dot.of[T];
    WsFlux out = {.wave = c.potential.slope * t_dot * t_dot,
                  .dot = {{p.dot.of[T] + field_momentum(c, p), -p.dot.of[PSI]}}};

    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++) {
        const double w = cross_term(c, p, i);
        out.dot.of[PSI] -= w * p.prime[i].of[T];
        out.prime[i] = (WsValues){{-w * p.dot.of[PSI], w * t_dot}};
    }
    return out;
}

WS_INLINE WsFlux flux_change(WsSite c, WsPoint p, WsPoint d)
{
    const double t_dot = c.t_dot0 + p.dot.of[T], psi_dot = p.dot.of[PSI];
    const double mixed = 2 * c.potential.slope * t_dot;
    WsFlux out = {
        .wave = c.potential.curvature * t_dot * t_dot * d.wave + mixed * d.dot.of[T],
        .dot = {{(1 + 2 * c.potential.value) * d.dot.of[T] + mixed * d.wave, -d.dot.of[PSI]}}};

    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++) {
        const WsValues prime = p.prime[i], change = d.prime[i];
        const double w = cross_term(c, p, i);
        const double dw = prime.of[PSI] * d.dot.of[T] + t_dot * change.of[PSI] -
                          prime.of[T] * d.dot.of[PSI] - psi_dot * change.of[T];
        out.dot.of[T] += dw * prime.of[PSI] + w * change.of[PSI];
        out.dot.of[PSI] -= dw * prime.of[T] + w * change.of[T];
        out.prime[i] =
            (WsValues){{-dw * psi_dot - w * d.dot.of[PSI], dw * t_dot + w * d.dot.of[T]}};
    }
    return out;
}

WS_INLINE WsValues momenta_at_rest(WsSite c, WsPoint p)
{
    return (WsValues){{(2 * c.potential.value + gradients(p, PSI, PSI)) * c.t_dot0,
                       -gradients(p, PSI, T) * c.t_dot0}};
}

WS_INLINE WsValues slope_change(WsSite c, WsPoint p, WsValues push, WsValues moves)
{
    const double tt = 1 + 2 * c.potential.value + gradients(p, PSI, PSI);
    const double mixed = -gradients(p, PSI, T) * moves.of[PSI];
    const double pp = gradients(p, T, T) - 1;
    const double inverse = 1 / (tt * pp - mixed * mixed);

    return (WsValues){{(pp * push.of[T] - mixed * push.of[PSI]) * inverse,
                       (tt * push.of[PSI] - mixed * push.of[T]) * inverse * moves.of[PSI]}};
}

/* The balanced clock, ṫ = ṫ₀ / √(1 + 2V + |∇ψ|² − ψ_t²), makes e the same at every σ. */
WS_INLINE WsValues first_slopes(WsSite c, WsStart start, WsPoint p, WsValues moves)
{
    const double psi_t = (start.rate - start.velocity * p.prime[0].of[PSI]) * moves.of[PSI];

    if (start.clock == WS_CLOCK_UNIFORM && !FOLLOWS)
        return (WsValues){{0, c.t_dot0 * psi_t}};

    const double load = 2 * c.potential.value + gradients(p, PSI, PSI) - psi_t * psi_t;
    const double root = sqrt(1 + load);
    return (WsValues){{-c.t_dot0 * load / (root * (1 + root)), c.t_dot0 / root * psi_t}};
}

/* f_ψ = ṫ (ψ̇ − sent · ṫ), and f_t = −f_ψ ψ̇/ṫ takes from the charge the work that it does. */
WS_INLINE WsDrag drag(WsSite c, WsWallSite wall, WsValues rate)
{
    const double t_dot = c.t_dot0 + rate.of[T], psi_dot = rate.of[PSI];
    const double slip = wall.length * psi_dot - wall.sent * t_dot;

    return (WsDrag){
        .force = {{-slip * psi_dot, slip * t_dot}},
        .by_time = {{wall.sent_change * t_dot * psi_dot, -wall.sent_change * t_dot * t_dot}},
        .by_rate = {[T] = {{wall.sent * psi_dot, slip - wall.sent * t_dot}},
                    [PSI] = {{-slip - wall.length * psi_dot, wall.length * t_dot}}}};
}

/* Signals travel at up to |dσ/dτ| = ṫ / (1 − |∇t|). */
WS_INLINE WsMeasures reading(WsSite c, WsPoint p, double wave_number)
{
    const double t_dot = c.t_dot0 + p.dot.of[T], tilt_squared = gradients(p, T, T);
    const double room = 1 - (DIRECTIONS == 1 ? fabs(p.prime[0].of[T]) : sqrt(tilt_squared));
    const double inverse = 1 / (t_dot * room); /* one division serves both */
    const double psi_t = p.dot.of[PSI] * room * inverse, tilted = wave_number * t_dot * inverse;
    double squares = psi_t * psi_t;

    WS_UNROLL
    for (int i = 0; i < DIRECTIONS; i++) {
        const double psi_x = p.prime[i].of[PSI] - psi_t * p.prime[i].of[T];
        squares += psi_x * psi_x;
    }
    return (WsMeasures){.coordinate_charge = p.dot.of[T],
                        .field_charge = field_momentum(c, p),
                        .energy = 0.5 * squares + c.potential.value,
                        .frequency_squared = t_dot * t_dot * (tilted * tilted + ws_restoring(c)),
                        .tilt_squared = tilt_squared,
                        .cell = 1};
}

/* Its description, for after kernels.h. */
#define TIME_MAP_MODEL                                                                             \
    {                                                                                              \
        .fields = FIELDS, .directions = DIRECTIONS,                                                \
        .field = {[T] = {.role = WS_ROLE_TIME, .inertia = 1},                                      \
                  [PSI] = {.role = WS_ROLE_WAVE, .inertia = -1, .travels = true}},                 \
        .traits = (DIRECTIONS == 1 ? WS_TRAIT_STRING : WS_TRAIT_PLANE) | WS_TRAIT_LEVEL_SLICES |   \
                  (FOLLOWS ? WS_TRAIT_MOVING_X | WS_TRAIT_FOLLOWS : WS_TRAIT_EVEN_X),              \
        .charges = 1, .symmetry = {[WS_CHARGE_ENERGY] = {.shift = {{[T] = 1}}}},                   \
        .kernels = &kernels                                                                        \
    }
