/* One branch of the action, E(u) = Σ H e, and its derivatives. */
#pragma once

#include "base/stop.h"
#include "solver/methods/conditions.h"

double ws_action_value(const WsProblem *problem, const double *state);

/* Writes G(u) = D̄ᵀ H P + dσᵀ H F + H S to the fields of `out`; or, given a `change`, ∇²E · change.
 */
void ws_action_derivative(const WsProblem *problem, const double *state, const double *change,
                          double *out);

/* The physical-limit equations: G(u) + C_Nᵀγ in the fields, C₀u − c in the multipliers. */
void ws_action_residual(const WsProblem *problem, const double *state, double *out);

/* |∇𝓔| of the doubled action at u₁ = u₂ = u and λ = 0, in the memory of a few slices. */
double ws_action_gradient_norm(const WsProblem *problem, const double *state, const WsStop *stop);

/* Sets γ so that the last two slices of G(u) + C_Nᵀγ vanish. Order 2 in τ only. */
void ws_action_connect(const WsProblem *problem, double *state);
