/* The arguments of the density along one slice, and the fluxes that follow from them. */
#pragma once

#include "solver/models/sites.h"

/* Room for the slopes and sites of a slice. Its wave will point into the slice itself. */
WsSlopes ws_slopes_new(const WsProblem *problem);
/* The same without sites, for a change or for fluxes. */
WsSlopes ws_slopes_new_bare(const WsProblem *problem);
void ws_slopes_clear(WsSlopes *slopes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsSlopes, ws_slopes_clear)

WsPoint ws_slopes_point(const WsSlopes *slopes, const WsProblem *problem, int point);

/* The arguments of the drag at a point of `of`, which is `at` or a change of it. */
WsWallPoint ws_slopes_wall_point(const WsSlopes *at, const WsSlopes *of, const WsProblem *problem,
                                 int point);
WsDrag ws_slopes_drag(const WsSlopes *slopes, const WsProblem *problem, const WsAbsorber *absorber);

/* Takes the values and the σ slopes, but no sites, from a slice of each field. */
void ws_slopes_take_space(WsSlopes *slopes, const WsProblem *problem, WsFieldLines slice);
/* Takes all slopes of slice `row`, those in τ by D̄u = dτ u + e₀ (u₀ − u_initial) / hτ[0]. If the
 * state `is_change` of another, it has no initial data to subtract. */
void ws_slopes_take_bare(WsSlopes *slopes, const WsProblem *problem, const double *state, int row,
                         bool is_change);
/* The same with the sites, unless it is a change. */
void ws_slopes_take(WsSlopes *slopes, const WsProblem *problem, const double *state, int row,
                    bool is_change);

/* The momenta P and the forces R = hσ⁻¹ dσᵀ hσ F + S; or, given a `change`, how they change with
 * it. `scratch` is from ws_slopes_new(). */
void ws_slopes_fluxes(const WsSlopes *slopes, const WsSlopes *change, const WsProblem *problem,
                      WsFieldLines momentum, WsFieldLines force, const WsSlopes *scratch);

/* A force that depends on the rates u̇ − w·u′ acts, in the transpose, as a momentum z and a flow
 * −wz. This adds the force of that flow, if the mesh follows. `scratch` is a slice. */
void ws_sites_add_carried(const WsSites *sites, const WsProblem *problem, WsFieldLines z,
                          WsFieldLines force, WsFieldLines scratch);
