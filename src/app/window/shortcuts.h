/* Every shortcut, from one table that also makes the window that lists them. */
#pragma once

#include "app/widgets.h"

/* Those with a modifier or a function key, which work wherever the focus is. */
void ws_shortcuts_install(GtkApplication *application);
/* The plain keys, which give way to a focused field or button; and a notice for any other key whose
 * action is disabled. */
void ws_shortcuts_attach(GtkWidget *window, WsSession *session);
void ws_shortcuts_show(GtkWindow *window);
