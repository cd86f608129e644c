/* The window's actions. docs/window.md lists them. */
#pragma once

#include "app/window/window.h"

void ws_actions_install(WsWindow *window);
/* Sets their states, and which are enabled. */
void ws_actions_update(WsWindow *window);
