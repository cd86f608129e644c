/* The doubled action 𝓔 = E(u₁) − E(u₂) + λ·(C₀u₁ − c) + γ·C_N(u₁ − u₂), with the term of
 * forces.h. Its critical point is the solution. A *doubled state* is two states in a row: (u₁,
 * γ), then (u₂, λ). */
#pragma once

#include "solver/methods/action.h"

static inline size_t ws_doubled_size(const WsProblem *problem)
{
    return 2 * ws_state_size(problem);
}

static inline double *ws_second_branch(const WsProblem *problem, const double *doubled)
{
    return (double *)doubled + ws_state_size(problem);
}

double ws_doubled_value(const WsProblem *problem, const double *doubled);

/* Writes ∇𝓔 to `out`; or, given a `change`, the Hessian of 𝓔 times it. */
void ws_doubled_derivative(const WsProblem *problem, const double *doubled, const double *change,
                           double *out);

/* u₂ := u₁ and λ := 0. */
void ws_doubled_take_physical_limit(const WsProblem *problem, double *doubled);

/* max |u₁ − u₂| over the maps and φ. */
double ws_doubled_branch_gap(const WsProblem *problem, const double *doubled);
