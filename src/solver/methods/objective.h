/* What the minimizer lowers: the norm of the doubled action's gradient, in the metric of its
 * Hessian K₀ at an anchor d₀,
 *
 *     f(y) = ½ |w K₀⁻¹ ∇𝓔(d)|²,   d = d₀ + y/w.
 *
 * It vanishes exactly where ∇𝓔 does. The plain |∇𝓔|² is too ill-conditioned to minimize. */
#pragma once

#include "solver/methods/jacobian.h"

typedef struct WsObjective WsObjective;

/* The Jacobian must outlive it. */
WsObjective *ws_objective_new(WsJacobian *jacobian);
void ws_objective_free(WsObjective *objective);

/* Copies the doubled state. K₀ is taken at its first branch. */
void ws_objective_set_anchor(WsObjective *objective, const double *doubled);
void ws_objective_state(const WsObjective *objective, const double *y, double *doubled);

/* These two remember the last y. Once a linear solve has failed they give zero, which ends any line
 * search at once. */
double ws_objective_value(WsObjective *objective, const double *y);
void ws_objective_gradient(WsObjective *objective, const double *y, double *gradient);
bool ws_objective_failed(const WsObjective *objective);

/* |∇𝓔| at the last y: plain, and as ws_jacobian_row_norm() has it. */
double ws_objective_plain_norm(const WsObjective *objective);
double ws_objective_balanced_norm(const WsObjective *objective);
