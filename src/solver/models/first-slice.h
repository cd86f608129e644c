/* The initial data: the places, the values and the τ slopes of the first slice. */
#pragma once

#include "solver/problem.h"

/* The fields at `count` places σ, and y on a membrane, before any wall acts. If the parameters give
 * a rate, it writes that ψ_t too. */
bool ws_first_values(const WsParameters *parameters, double wave_scale, const double *sigma,
                     const double *y, int count, WsFieldLines values, double *rate, GError **error);

/* For a problem that is being made. Fails if a formula does, or if the action has no solution that
 * starts so. */
bool ws_first_slice_set(WsProblem *problem, const WsParameters *parameters, GError **error);
/* For one whose mesh has changed, though not on that slice: the τ slopes hold the mesh's speed. */
void ws_first_slice_follow_mesh(WsProblem *problem);
