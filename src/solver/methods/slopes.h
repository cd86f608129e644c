/* The arguments of the density along one slice, and the fluxes that follow from them. */
#pragma once

#include "solver/problem.h"

/* Room for the slopes of a slice. Its wave will point into the slice itself. */
WsSlopes ws_slopes_new(const WsProblem *problem);
void ws_slopes_clear(WsSlopes *slopes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsSlopes, ws_slopes_clear)

WsPoint ws_slopes_point(const WsSlopes *slopes, const WsProblem *problem, int point);

static inline WsDrag ws_slopes_drag(const WsSlopes *slopes, const WsProblem *problem, int point)
{
    const WsValues dot = ws_values_at(problem, slopes->dot, point);

    return problem->model->kernels->drag(problem->couplings, slopes->wave[point], &dot);
}

/* Takes the wave and the σ slopes from a slice of each field. */
void ws_slopes_take_space(WsSlopes *slopes, const WsProblem *problem, WsFieldLines slice);
/* Takes all slopes of slice `row`, those in τ by D̄u = dτ u + e₀ (u₀ − u_initial) / hτ[0]. If the
 * state `is_change` of another, it has no initial data to subtract. */
void ws_slopes_take(WsSlopes *slopes, const WsProblem *problem, const double *state, int row,
                    bool is_change);

/* The momenta P and the forces R = hσ⁻¹ dσᵀ hσ F + S; or, given a `change`, how they change with
 * it. `scratch` is from ws_slopes_new(). */
void ws_slopes_fluxes(const WsSlopes *slopes, const WsSlopes *change, const WsProblem *problem,
                      WsFieldLines momentum, WsFieldLines force, const WsSlopes *scratch);
