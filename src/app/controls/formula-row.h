/* The controls of the potential, the rate or the drive: a menu of ready ones, and a field to type.
 */
#pragma once

#include "app/widgets.h"
#include "solver/formulas.h"

/* It shows only while the setting applies. */
GtkWidget *ws_formula_row_new(WsSession *session, const WsFormulaSetting *setting,
                              GtkSizeGroup *labels);

/* The ready choices that these dimensions have, kept up to date. The solitons among the shapes,
 * whose `setting` is NULL, have a section of their own. It belongs to `owner`, since GTK may
 * keep a menu beyond its window, and the session must not go with it. */
GMenuModel *ws_ready_menu(GtkWidget *owner, WsSession *session, const WsFormulaSetting *setting);
