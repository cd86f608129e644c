/* The formula of the initial shape: tried as it is typed, with a mistake marked in place. */
#pragma once

#include "app/widgets.h"

/* It shows itself while the shape is a formula. */
GtkWidget *ws_formula_field_new(WsSession *session);
/* Shows it for typing, whatever the shape. */
void ws_formula_field_open(GtkWidget *field);
