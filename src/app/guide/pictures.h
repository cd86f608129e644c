/* The pictures of the examples, drawn one after another on a thread, and kept until the program
 * ends. */
#pragma once

#include "io/examples.h"

#include <gtk/gtk.h>

/* A place for the example's picture. It is blank until that is drawn, follows light and dark, and
 * costs nothing while it is not on the screen. */
GtkWidget *ws_example_picture_new(const WsExample *example);
