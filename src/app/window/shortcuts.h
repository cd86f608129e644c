/* Every shortcut, from one table that also makes the window that lists them. */
#pragma once

#include <adwaita.h>

/* Those with a modifier or a function key, which work wherever the focus is. */
void ws_shortcuts_install(GtkApplication *application);
/* The plain keys, which give way to a focused field or button. */
void ws_shortcuts_attach(GtkWidget *window);
void ws_shortcuts_show(GtkWindow *window);
