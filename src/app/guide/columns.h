#pragma once

#include <gtk/gtk.h>

/* A GtkBox whose children fill equal columns, as many as fit at about the width of a card. */
GtkWidget *ws_columns_new(void);
