/* The controls of a setting, made from its table entry. */
#pragma once

#include "app/widgets.h"

/* A label with a slider and a number field or, for a choice, with buttons. Labels in one size
 * group, which may be NULL, line up. It shows only while the setting applies. */
GtkWidget *ws_setting_row_new(WsSession *session, const char *name, GtkSizeGroup *labels);
/* Leaves a setting to the program, or keeps the value in use. `label` and `help` are translated. */
GtkWidget *ws_auto_switch_new(WsSession *session, const char *name, const char *label,
                              const char *help);
