/* The box that shows the values under the pointer. A page has one, above all its figures, so that
 * it can stand clear of the pointer even where a figure is too small for that. */
#pragma once

#include "plot/drawing/geometry.h"

#include <gtk/gtk.h>

GtkWidget *ws_readout_new(void);
/* For a spot of a figure. Without a text it goes away, unless it is another figure's by now. */
void ws_readout_show(GtkWidget *readout, GtkWidget *figure, WsSpot spot, const char *text);
/* For the page to call, once it has placed its figures. */
void ws_readout_allocate(GtkWidget *readout, int width, int height);
