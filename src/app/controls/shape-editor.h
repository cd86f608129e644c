/* The initial shape as a curve. Its handles set the height, center and width; while `pencil` is
 * active, the pointer draws it instead. */
#pragma once

#include "app/widgets.h"

GtkWidget *ws_shape_editor_new(WsSession *session, GtkToggleButton *pencil);
