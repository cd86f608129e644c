/* The arguments of the density along one slice, and the fluxes that follow from them. */
#pragma once

#include "solver/problem.h"

#include <stdbool.h>

typedef struct {
    double *dot[WS_N_UNKNOWNS];
    double *prime[WS_N_UNKNOWNS];
    const double *psi;
} WsSlopes;

/* One line for each unknown field. */
typedef struct {
    double *of[WS_N_UNKNOWNS];
} WsLinePair;

WsSlopes ws_slopes_new(const WsProblem *problem);
void ws_slopes_clear(WsSlopes *slopes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsSlopes, ws_slopes_clear)

WS_INLINE WsPoint ws_slopes_point(const WsSlopes *slopes, int j)
{
    return (WsPoint){slopes->dot[WS_S][j], slopes->prime[WS_S][j], slopes->psi[j],
                     slopes->dot[WS_PSI][j], slopes->prime[WS_PSI][j]};
}

/* Takes the values and the σ slopes from a slice of each field. */
void ws_slopes_take_space(WsSlopes *slopes, const WsProblem *problem, WsLinePair slice);
/* Takes all slopes of slice `row`, those in τ by D̄u = dτ u + e₀ (u₀ − u_initial) / hτ[0]. If the
 * state `is_change` of another, it has no initial data to subtract. */
void ws_slopes_take(WsSlopes *slopes, const WsProblem *problem, const double *state, int row,
                    bool is_change);

/* The momenta P and the forces R = hσ⁻¹ dσᵀ hσ F + S; or, given a `change`, how they change with
 * it. `scratch` holds two lines. */
void ws_slopes_fluxes(const WsSlopes *slopes, const WsSlopes *change, const WsProblem *problem,
                      WsLinePair momentum, WsLinePair force, double *scratch);

static inline WsLinePair ws_state_slice(const WsProblem *problem, const double *state, int row)
{
    return (WsLinePair){{ws_line(ws_state_field(problem, state, WS_S), row),
                         ws_line(ws_state_field(problem, state, WS_PSI), row)}};
}

/* Two consecutive lines of a block. */
static inline WsLinePair ws_line_pair(const WsProblem *problem, double *block, int index)
{
    double *first = block + (size_t)index * WS_N_UNKNOWNS * (size_t)problem->sigma.count;
    return (WsLinePair){{first, first + problem->sigma.count}};
}
