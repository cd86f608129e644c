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
