/* The first slice of a mesh that follows: where mesh-rule.h comes to rest on the initial wave. */
#pragma once

#include "solver/problem.h"

/* Moves `places` there from the even mesh. Fails only if the shape or the rate does. */
bool ws_resting_mesh(const WsProblem *problem, const WsParameters *parameters, WsPlaces places,
                     GError **error);
