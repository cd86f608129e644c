/* Automatic Nσ. */
#pragma once

#include "app/widgets.h"

/* Leaves the grid to a tolerance, or keeps the grid in use. */
GtkWidget *ws_tolerance_switch_new(WsSession *session);
