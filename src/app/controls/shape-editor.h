/* The initial shape as a curve. Its handles set the height, center and width; while `pencil` is
 * active, the pointer draws it instead. It shows only for a string. */
#pragma once

#include "app/widgets.h"

/* A large one has axes, and takes all the room there is. */
GtkWidget *ws_shape_editor_new(WsSession *session, GtkToggleButton *pencil, bool large);
/* Makes the shape a blank drawing. */
void ws_shape_clear(WsSession *session);
