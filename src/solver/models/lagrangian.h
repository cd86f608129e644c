/* The Lagrangian and its derivatives. All the physics is in this file.
 *
 * With W = φ′ṫ − φ̇t′ and U = ½m²φ² + ¼gφ⁴, the density is
 *
 *     e = ½ (1 + 2U/T) ṫ² + (W² − φ̇²) / 2T.
 *
 * The solvers use s = t − ṫ₀τ and ψ = φ/√T. In ψ the Hessian is symmetric and balanced, and T is
 * left only in the coupling gT. In s the deformation keeps all its digits, however small it is.
 * The terms ½ṫ₀² + ṫ₀ṡ are left out of e: they sum to a constant and a last-slice term, which only
 * shifts the multiplier γ. So P_t below is the momentum minus ṫ₀. */
#pragma once

#include "solver/numerics/vector.h"

#include <stdbool.h>

/* Shrinking ψ by this factor, at the same gφ², stands for T → ∞: the wave no longer bends the mesh.
 */
#define WS_DECOUPLING 0x1p-40

typedef struct {
    double t_dot0;
    double mass_squared;
    double quartic;    /* gT */
    bool no_potential; /* a constant true here lets a hot loop leave out the potential */
} WsCouplings;

/* The arguments of the density at one point, or a small change in them. */
typedef struct {
    double s_dot, t_prime;
    double psi, psi_dot, psi_prime;
} WsPoint;

/* The derivatives of the density: P by a τ slope, F by a σ slope, S by the value. */
typedef struct {
    double p_t, f_t;
    double p_psi, f_psi, s_psi;
} WsFlux;

/* V = U/T and its derivatives by ψ. */
WS_INLINE double ws_potential(WsCouplings c, double psi)
{
    /* −0 is the number whose addition the compiler may drop. */
    return c.no_potential ? -0.0
                          : psi * psi * (0.5 * c.mass_squared + 0.25 * c.quartic * psi * psi);
}

WS_INLINE double ws_potential_slope(WsCouplings c, double psi)
{
    return c.no_potential ? 0 : psi * (c.mass_squared + c.quartic * psi * psi);
}

WS_INLINE double ws_potential_curvature(WsCouplings c, double psi)
{
    return c.mass_squared + 3 * c.quartic * psi * psi;
}

WS_INLINE double ws_cross_term(WsCouplings c, WsPoint p)
{
    return p.psi_prime * (c.t_dot0 + p.s_dot) - p.psi_dot * p.t_prime;
}

WS_INLINE double ws_density(WsCouplings c, WsPoint p)
{
    const double t_dot = c.t_dot0 + p.s_dot, w = ws_cross_term(c, p);

    return 0.5 * (p.s_dot * p.s_dot + w * w - p.psi_dot * p.psi_dot) +
           ws_potential(c, p.psi) * t_dot * t_dot;
}

/* P_t − ṫ, the field's part of the density of the Noether charge. */
WS_INLINE double ws_field_momentum(WsCouplings c, WsPoint p)
{
    return 2 * ws_potential(c, p.psi) * (c.t_dot0 + p.s_dot) + ws_cross_term(c, p) * p.psi_prime;
}

WS_INLINE WsFlux ws_flux(WsCouplings c, WsPoint p)
{
    const double t_dot = c.t_dot0 + p.s_dot, w = ws_cross_term(c, p);

    return (WsFlux){
        .p_t = p.s_dot + ws_field_momentum(c, p),
        .f_t = -w * p.psi_dot,
        .p_psi = -w * p.t_prime - p.psi_dot,
        .f_psi = w * t_dot,
        .s_psi = ws_potential_slope(c, p.psi) * t_dot * t_dot,
    };
}

/* The first-order change in the flux at p when its arguments change by d. */
WS_INLINE WsFlux ws_flux_change(WsCouplings c, WsPoint p, WsPoint d)
{
    const double t_dot = c.t_dot0 + p.s_dot, w = ws_cross_term(c, p);
    const double dw =
        p.psi_prime * d.s_dot + t_dot * d.psi_prime - p.t_prime * d.psi_dot - p.psi_dot * d.t_prime;
    const double mixed = 2 * ws_potential_slope(c, p.psi) * t_dot;

    return (WsFlux){
        .p_t = (1 + 2 * ws_potential(c, p.psi)) * d.s_dot + mixed * d.psi + dw * p.psi_prime +
               w * d.psi_prime,
        .f_t = -dw * p.psi_dot - w * d.psi_dot,
        .p_psi = -dw * p.t_prime - w * d.t_prime - d.psi_dot,
        .f_psi = dw * t_dot + w * d.s_dot,
        .s_psi = ws_potential_curvature(c, p.psi) * t_dot * t_dot * d.psi + mixed * d.s_dot,
    };
}

/* The change in (ṡ, ψ̇) that changes the momenta by (p_t, p_psi). They are linear in these slopes,
 * so it is exact. `moves` is 1, or 0 at a fixed wall, where ψ̇ stays. */
WS_INLINE WsPoint ws_slope_change(WsCouplings c, WsPoint p, double p_t, double p_psi, double moves)
{
    const double tt = 1 + 2 * ws_potential(c, p.psi) + p.psi_prime * p.psi_prime;
    const double mixed = -p.psi_prime * p.t_prime * moves;
    const double pp = p.t_prime * p.t_prime - 1;
    const double inverse = 1 / (tt * pp - mixed * mixed);

    return (WsPoint){.s_dot = (pp * p_t - mixed * p_psi) * inverse,
                     .psi_dot = (tt * p_psi - mixed * p_t) * inverse * moves};
}

/* The point with the values and σ slopes of p, and these momenta. */
WS_INLINE WsPoint ws_with_momenta(WsCouplings c, WsPoint p, double p_t, double p_psi, double moves)
{
    const double at_rest_t = (2 * ws_potential(c, p.psi) + p.psi_prime * p.psi_prime) * c.t_dot0;
    const double at_rest_psi = -p.psi_prime * p.t_prime * c.t_dot0;
    const WsPoint slopes = ws_slope_change(c, p, p_t - at_rest_t, p_psi - at_rest_psi, moves);

    p.s_dot = slopes.s_dot;
    p.psi_dot = slopes.psi_dot;
    return p;
}

/* The ordinary energy density ½(φ_t² + φ_x²) + U, over T. */
WS_INLINE double ws_conventional_energy(WsCouplings c, WsPoint p)
{
    const double psi_t = p.psi_dot / (c.t_dot0 + p.s_dot);
    const double psi_x = p.psi_prime - psi_t * p.t_prime;

    return 0.5 * (psi_t * psi_t + psi_x * psi_x) + ws_potential(c, p.psi);
}

/* The square of the fastest oscillation in τ, given the largest wave number on the grid. Signals
 * travel at dσ/dτ = ṫ / (1 ∓ t′). */
WS_INLINE double ws_top_frequency_squared(WsCouplings c, WsPoint p, double wave_number)
{
    const double t_dot = c.t_dot0 + p.s_dot;
    const double tilted = wave_number / (1 - __builtin_fabs(p.t_prime));

    return t_dot * t_dot * (tilted * tilted + ws_potential_curvature(c, p.psi));
}
