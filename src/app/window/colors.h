/* Light or dark, which all windows share. */
#pragma once

#include <gtk/gtk.h>

/* Adds the actions color-scheme and toggle-dark. */
void ws_colors_install(GtkApplicationWindow *window);
/* "system", "light" or "dark". Any other name is taken as the first. */
void ws_colors_choose(const char *scheme);
const char *ws_colors_chosen(void);
