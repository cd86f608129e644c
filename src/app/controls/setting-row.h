/* The controls of a setting, made from its table entry. */
#pragma once

#include "app/widgets.h"

/* A label with a slider and a number field or, for a choice, with buttons; it shows only while the
 * setting applies. Labels in one size group, which may be NULL, line up. A switch is one button. */
GtkWidget *ws_setting_row_new(WsSession *session, const char *name, GtkSizeGroup *labels);
/* Leaves n-tau or the magnification to the program, or keeps the value in use. */
GtkWidget *ws_auto_switch_new(WsSession *session, const char *name);

/* A row that holds only its label so far. The texts are translated, and `symbol` may be NULL. */
GtkWidget *ws_row_start(const char *words, const char *symbol, const char *help,
                        GtkSizeGroup *labels);
