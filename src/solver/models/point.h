/* What a density is a function of, at one point and along a slice.
 *
 * The unknown fields are the maps, less those of the flat sheet t = ṫ₀τ, x = σ, and then the wave
 * ψ = φ/√T. So a deformation keeps all its digits, however small it is, the Hessian is symmetric
 * and balanced, and T is left only in the potential and the drive. The first field is always the
 * time map. */
#pragma once

#include "solver/numerics/vector.h"

#include <stdbool.h>

enum {
    WS_MOST_FIELDS = 3,
    WS_MOST_DIRECTIONS = 2,
};

/* Shrinking ψ by this factor, at the same φ, stands for T → ∞: the wave no longer bends the mesh.
 */
#define WS_DECOUPLING 0x1p-40

/* V = U/T, and its derivatives by ψ. */
typedef struct {
    double value, slope, curvature;
} WsPotentialValues;

/* A given mesh x = X(τ, σ) at a point. */
typedef struct {
    double area;                                            /* J = det ∂X/∂σ */
    double inverse[WS_MOST_DIRECTIONS][WS_MOST_DIRECTIONS]; /* ∂σⁱ/∂xᵏ */
    double flow[WS_MOST_DIRECTIONS];                        /* wⁱ = ∂σⁱ/∂x · Ẋ */
} WsMeshFrame;

#define WS_EVEN_FRAME ((WsMeshFrame){.area = 1, .inverse = {{1, 0}, {0, 1}}})

/* What the density is given at a point, besides its arguments. */
typedef struct {
    double t_dot0;
    bool no_potential; /* a constant true here lets a hot loop leave out the potential */
    WsPotentialValues potential;
    WsMeshFrame frame;
} WsSite;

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

/* A slice of x and y, or of their rates. */
typedef struct {
    double *along[WS_MOST_DIRECTIONS];
} WsPlaces;

/* The sites of a slice. Only a mesh that follows has the lines of a frame. */
typedef struct {
    double tau;
    double *potential[3]; /* the members of WsPotentialValues */
    WsPlaces places;      /* these point into the mesh */
    double *area, *inverse[WS_MOST_DIRECTIONS][WS_MOST_DIRECTIONS];
    WsPlaces flow;
} WsSites;

/* The points, or the fluxes, of a slice. A change has no sites of its own. */
typedef struct {
    double *wave;
    WsFieldLines dot;
    WsFieldLines prime[WS_MOST_DIRECTIONS];
    double *time; /* t − ṫ₀τ, which only a drive depends on */
    WsSites sites;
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
    double potential;         /* V; the least */
} WsMeasures;

/* The arguments of an open wall's force, or a small change in them. A *rate* is a τ slope at a
 * fixed x, u̇ − w·u′, which is the slope itself unless the mesh follows. */
typedef struct {
    double time, wave;
    WsValues rate;
} WsWallPoint;

/* What that force is given. */
typedef struct {
    double length;            /* of the cell along the wall, over that of an even mesh */
    double sent, sent_change; /* length · (1 + 1/Z) g′(t)/√T, and its derivative by t */
} WsWallSite;

/* The force f of an open wall of impedance 1, and its derivatives by each argument. */
typedef struct {
    WsValues force, by_time, by_wave, by_rate[WS_MOST_FIELDS];
} WsDrag;

/* V″ where it makes the wave oscillate, and else 0. */
WS_INLINE double ws_restoring(WsSite c)
{
    return c.no_potential ? -0.0 : ws_larger(c.potential.curvature, 0);
}

/* a + factor · b */
WS_INLINE WsValues ws_values_add(WsValues a, double factor, WsValues b)
{
    WS_UNROLL
    for (int u = 0; u < WS_MOST_FIELDS; u++)
        a.of[u] += factor * b.of[u];
    return a;
}

WS_INLINE WsValues ws_drag_change(const WsDrag *drag, WsWallPoint by)
{
    WsValues change = ws_values_add((WsValues){{0}}, by.wave, drag->by_wave);

    change = ws_values_add(change, by.time, drag->by_time);
    WS_UNROLL
    for (int u = 0; u < WS_MOST_FIELDS; u++)
        change = ws_values_add(change, by.rate.of[u], drag->by_rate[u]);
    return change;
}

/* The derivatives of f·x. */
WS_INLINE WsWallPoint ws_drag_transposed(const WsDrag *drag, WsValues x)
{
    WsWallPoint flux = {0};

    for (int v = 0; v < WS_MOST_FIELDS; v++) {
        flux.time += drag->by_time.of[v] * x.of[v];
        flux.wave += drag->by_wave.of[v] * x.of[v];
        for (int u = 0; u < WS_MOST_FIELDS; u++)
            flux.rate.of[u] += drag->by_rate[u].of[v] * x.of[v];
    }
    return flux;
}
