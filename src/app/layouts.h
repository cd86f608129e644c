/* Two containers that keep a small window from overflowing. */
#pragma once

#include <gtk/gtk.h>

/* A GtkBox whose children flow into as many lines as they need. Those that expand share what is
 * left of their line. */
GtkWidget *ws_wrap_box_new(int spacing);

/* Holds wrapping text. It asks for the text's height, and scrolls if it is given less. */
GtkWidget *ws_text_holder_new(GtkWidget *text);
