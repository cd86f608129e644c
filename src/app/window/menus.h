/* The menus: those of data/ui/menus.ui, and those that come from tables. */
#pragma once

#include "app/window/window.h"

/* Gives the header's buttons their menus. */
void ws_menus_attach(WsWindow *window);

/* Appends an item that activates `action` with this name. The label is translated. */
void ws_menu_append_choice(GMenu *menu, const char *label, const char *action, const char *name);
