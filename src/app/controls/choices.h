/* The two ways to show a choice: a row of buttons, and a menu. */
#pragma once

#include "app/widgets.h"

GtkWidget *ws_choice_buttons_new(const WsSetting *setting);
/* Hides those that these parameters cannot take. */
void ws_choice_buttons_offer(GtkWidget *buttons, const WsSetting *setting,
                             const WsParameters *parameters);

/* A button that opens the menu, and shows the label of the choice in use. */
GtkWidget *ws_choice_menu_new(GMenuModel *menu, const char *name, bool fills);
void ws_choice_menu_show(GtkWidget *button, const char *label);
