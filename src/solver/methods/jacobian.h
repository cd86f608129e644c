/* Solves with A = [[∇²E + W′, C_Nᵀ], [C₀, 0]], the Jacobian of the physical-limit equations,
 * without ever forming it: by a linear march at order 2, and by preconditioned GMRES above. */
#pragma once

#include "base/stop.h"
#include "solver/methods/conditions.h"
#include "solver/numerics/modes.h"

typedef struct WsJacobian WsJacobian;

/* GMRES is preconditioned by strip.h or, if the run's Courant number is too high for that, by
 * flat.h. All arguments must outlive it. */
WsJacobian *ws_jacobian_new(const WsProblem *problem, double courant, WsModeCache *modes,
                            const WsStop *stop);
void ws_jacobian_free(WsJacobian *jacobian);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsJacobian, ws_jacobian_free)

const WsProblem *ws_jacobian_problem(const WsJacobian *jacobian);
bool ws_jacobian_is_stopped(const WsJacobian *jacobian);

/* Solves A x = b at `state` if `start` is the first slice, and Aᵀ x = b if it is the last. Fails if
 * it stalls, is stopped, or has used up its Krylov steps. */
bool ws_jacobian_solve(WsJacobian *jacobian, const double *state, WsEnd start, const double *b,
                       double tolerance, double *x);

/* Solves A x = b at the flat sheet t = ṫ₀τ, φ = 0. */
void ws_jacobian_solve_flat(WsJacobian *jacobian, const double *b, double *x);

/* Sets how many Krylov steps all later solves may take together, and starts their count again. */
void ws_jacobian_allow_steps(WsJacobian *jacobian, int steps);
int ws_jacobian_steps(const WsJacobian *jacobian);

/* The weights w of the norm in which steps are measured: √H, and 0.01 √hσ on the multipliers. Maps
 * that start larger than the wave are scaled down to it, or it would lose digits to them. */
const double *ws_jacobian_metric(const WsJacobian *jacobian);
/* |w x| for a state. */
double ws_jacobian_norm(const WsJacobian *jacobian, const double *x);
/* The norm of equations, with the maps scaled as in w, and the field rows counted so many times. */
double ws_jacobian_row_norm(const WsJacobian *jacobian, const double *rows, int branches);
/* The round-off in that norm at a state whose norm is `scale`. */
double ws_jacobian_noise(const WsJacobian *jacobian, double scale);
