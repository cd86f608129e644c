/* The controls of a setting, made from its table entry. */
#pragma once

#include "app/widgets.h"

/* A label with a slider and a number field or, for a choice, with buttons; it shows only while the
 * setting applies. Labels in one size group, which may be NULL, line up. A switch is one button. */
GtkWidget *ws_setting_row_new(WsSession *session, const char *name, GtkSizeGroup *labels);
/* Leaves n-tau or the magnification to the program, or keeps the value in use. */
GtkWidget *ws_auto_switch_new(WsSession *session, const char *name);
/* Only the buttons of a choice. */
GtkWidget *ws_choice_buttons_new(const WsSetting *setting);

/* A row that holds only its label so far. The texts are translated, and `symbol` may be NULL. */
GtkWidget *ws_row_start(const char *words, const char *symbol, const char *help,
                        GtkSizeGroup *labels);
/* A button that opens a menu of choices, and shows the label of the one in use. */
GtkWidget *ws_choice_menu_new(GMenuModel *menu, const char *name, bool fills);
void ws_choice_menu_show(GtkWidget *button, const char *label);
