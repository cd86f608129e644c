/* A formula that is tried as it is typed, with a mistake marked in place. */
#pragma once

#include "app/widgets.h"
#include "solver/formulas.h"

/* For an entry of ws_formula_table, or for the shape if that is NULL. It shows itself while there
 * is a formula. */
GtkWidget *ws_formula_field_new(WsSession *session, const WsFormulaSetting *setting);
/* Shows it for typing, whatever is chosen. */
void ws_formula_field_open(GtkWidget *field);
