/* The initial shape, as the window's choices change it. */
#pragma once

#include "io/shapes/ready-shapes.h"

/* The ready shape that these parameters have, or NULL. */
const WsReadyShape *ws_ready_shape_of(const WsParameters *parameters);
/* In its form for the parameters' dimensions; NULL is the bump. */
WsShape *ws_ready_shape_new(const WsReadyShape *ready, const WsParameters *parameters);

/* Makes a string of a membrane, or the reverse, that can be solved at once. Returns false if its
 * shape had to give way to the bump. */
bool ws_change_dimensions(WsParameters *parameters, int dimensions);
