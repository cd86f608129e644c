/* One branch of the action, E(u) = Σ H e, and its derivatives. */
#pragma once

#include "solver/methods/conditions.h"

double ws_action_value(const WsProblem *problem, const double *state);

/* Writes G(u) = ∇E to the fields of `out`; or, given a `change`, ∇²E · change. */
void ws_action_derivative(const WsProblem *problem, const double *state, const double *change,
                          double *out);

/* The physical-limit equations: G(u) + W(u) + C_Nᵀγ in the fields, C₀u − c in the multipliers. */
void ws_action_residual(const WsProblem *problem, const double *state, double *out);

/* Sets γ so that the last two slices of those equations hold. Order 2 in τ only. */
void ws_action_connect(const WsProblem *problem, double *state);
