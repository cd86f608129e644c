/* Finds whatever can be clicked, without a list. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
    GtkWidget *widget; /* borrowed until the main loop runs again */
    char *name;        /* the same whenever this control is shown, in any window */
} Control;

/* What has the pointer's attention: an open menu, or else a dialog, or else the window. */
GtkWidget *front_layer(GtkWindow *window);
/* The Controls that are shown in it, sensitive or not. GTK's own dialogs count as having none. */
GArray *find_controls(GtkWidget *layer);
