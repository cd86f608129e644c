/* A message over the foot of the window. AdwToast is not used: its title is one line of markup, and
 * libadwaita 1.2 aborts when toasts follow each other quickly. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *ws_notice_new(void);
/* Shows a translated message for a few seconds, in place of the last. With an `action`, it has a
 * Cancel button that activates it. */
void ws_notice_show(GtkWidget *notice, const char *message, const char *action);
