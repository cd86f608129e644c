/* What a density is a function of, at one point and along a slice.
 *
 * The unknown fields are the maps, less those of the flat sheet t = ṫ₀τ, x = σ, and then the wave
 * ψ = φ/√T. So a deformation keeps all its digits, however small it is, the Hessian is symmetric
 * and balanced, and T is left only in the coupling gT. The first field is always the time map. */
#pragma once

#include "solver/numerics/vector.h"

#include <stdbool.h>

enum {
    WS_MOST_FIELDS = 3,
    WS_MOST_DIRECTIONS = 2,
};

/* Shrinking ψ by this factor, at the same gφ², stands for T → ∞: the wave no longer bends the mesh.
 */
#define WS_DECOUPLING 0x1p-40

typedef struct {
    double t_dot0;
    double mass_squared;
    double quartic;    /* gT */
    bool no_potential; /* a constant true here lets a hot loop leave out the potential */
} WsCouplings;

/* A number for each field. */
typedef struct {
    double of[WS_MOST_FIELDS];
} WsValues;

/* The arguments of the density, or a small change in them. The maps enter by their slopes alone. */
typedef struct {
    double wave;
    WsValues dot;
    WsValues prime[WS_MOST_DIRECTIONS];
} WsPoint;

/* The derivatives of the density by each argument: S in `wave`, P in `dot` and F in `prime`. */
typedef WsPoint WsFlux;

/* A slice of each field. */
typedef struct {
    double *of[WS_MOST_FIELDS];
} WsFieldLines;

/* The points, or the fluxes, of a slice. */
typedef struct {
    double *wave;
    WsFieldLines dot;
    WsFieldLines prime[WS_MOST_DIRECTIONS];
} WsSlopes;

/* What is watched at a point; for a slice, the sums under hσ of the first three, and the extremes
 * of the rest. */
typedef struct {
    double coordinate_charge; /* ṫ − ṫ₀ */
    double field_charge;      /* P_t − ṫ */
    double energy;            /* conventional, over T */
    double frequency_squared; /* of the fastest oscillation in τ */
    double tilt_squared;      /* 1 is the light cone */
    double cell;              /* its area over that of the flat sheet's; the least */
} WsMeasures;

/* The force f of an absorbing wall of impedance 1, and its derivatives by ψ and by each τ slope. */
typedef struct {
    WsValues force, by_wave, by_dot[WS_MOST_FIELDS];
} WsDrag;

/* a + factor · b */
WS_INLINE WsValues ws_values_add(WsValues a, double factor, WsValues b)
{
    WS_UNROLL
    for (int u = 0; u < WS_MOST_FIELDS; u++)
        a.of[u] += factor * b.of[u];
    return a;
}

WS_INLINE WsValues ws_drag_change(const WsDrag *drag, double wave, WsValues dot)
{
    WsValues change = ws_values_add((WsValues){{0}}, wave, drag->by_wave);

    WS_UNROLL
    for (int u = 0; u < WS_MOST_FIELDS; u++)
        change = ws_values_add(change, dot.of[u], drag->by_dot[u]);
    return change;
}

/* The derivatives of f·x. */
WS_INLINE WsFlux ws_drag_transposed(const WsDrag *drag, WsValues x)
{
    WsFlux flux = {0};

    for (int v = 0; v < WS_MOST_FIELDS; v++) {
        flux.wave += drag->by_wave.of[v] * x.of[v];
        for (int u = 0; u < WS_MOST_FIELDS; u++)
            flux.dot.of[u] += drag->by_dot[u].of[v] * x.of[v];
    }
    return flux;
}

/* V = U/T, with U = ½m²φ² + ¼gφ⁴, and its derivatives by ψ. */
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
    return c.no_potential ? -0.0 : c.mass_squared + 3 * c.quartic * psi * psi;
}

static inline bool ws_has_potential(WsCouplings c)
{
    return c.mass_squared != 0 || c.quartic != 0;
}
