/* The document's note, and a control for each setting that has a group and applies. */
#pragma once

#include "app/widgets.h"

GtkWidget *ws_sidebar_new(WsSession *session);
/* Shows the formula field for typing, whatever the shape. */
void ws_sidebar_open_formula(GtkWidget *sidebar);
