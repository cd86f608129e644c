/* The rule that moves a mesh after its wave: equidistribution, after Huang and Russell, and on a
 * membrane after Budd and Williams. With R the refinement, J a cell's size and Δ the Laplacian in
 * σ,
 *
 *     m = √(|∇φ|² + φ_t² + 2 (U − min U))      the monitor, which an oscillation leaves steady
 *     ρ = 1 − R + R m / (∫m dx + floor)        the density that is wanted
 *     J* ∝ 1 / ((1 − s²Δ)⁻¹ ρ), with mean 1    smoothed, so that cells grow evenly
 *     Δq = J* − J                              ∇q, in σ, is the way that each point has to go.
 *
 * No flux crosses a wall, so points slide along it and never leave it. */
#pragma once

#include "solver/problem.h"

/* No cell is made smaller than this part of an even one. The steps in τ shrink with it. */
#define WS_SMALLEST_CELL 0.008

typedef struct WsMeshRule WsMeshRule;

/* The problem must outlive it. */
WsMeshRule *ws_mesh_rule_new(const WsProblem *problem);
void ws_mesh_rule_free(WsMeshRule *rule);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsMeshRule, ws_mesh_rule_free)

/* A slice of the wave, with ψ_t = per_rate · rate − velocity · ψ_x. */
typedef struct {
    const WsSites *sites;
    const double *psi, *rate;
    double per_rate, velocity;
    bool is_first; /* the floor is a part of this slice's ∫m */
} WsRuleSlice;

/* Writes ∇q, and returns its largest length. */
double ws_mesh_rule_way(WsMeshRule *rule, const WsRuleSlice *slice, WsPlaces way);
