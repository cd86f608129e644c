/* The buttons in a figure's corner. */
#pragma once

#include "app/widgets.h"

/* Its first button calls `reset(figure)`, and shows while the figure has been moved. */
GtkWidget *ws_figure_tools_new(WsSession *session, WsView view, GCallback reset, void *figure);
void ws_figure_tools_set_moved(GtkWidget *tools, bool moved);
/* Switches between the figure alone and its page. */
void ws_figure_tools_toggle_fill(GtkWidget *tools);
