/* The menus: those of data/ui/menus.ui, and those that come from tables. */
#pragma once

#include "app/window/window.h"

/* Gives the header's buttons their menus. */
void ws_menus_attach(WsWindow *window);
