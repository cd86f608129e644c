/* The way in: the gallery of examples, Help, and the "?" of a figure. */
#pragma once

#include "app/widgets.h"

/* Adds the actions that open them. */
void ws_guide_attach(GtkWindow *window, WsSession *session);

/* Each returns a window that is not yet shown. */
GtkWindow *ws_gallery_new(GtkWindow *parent, WsSession *session);
GtkWindow *ws_help_new(GtkWindow *parent, WsSession *session);

/* A button that says what the figure shows, and what to look for. */
GtkWidget *ws_figure_help_new(WsView view);
