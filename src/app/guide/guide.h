/* The way in: the gallery of examples, Help, the tour, and what leads to them. */
#pragma once

#include "app/widgets.h"

/* Adds the actions that open them. */
void ws_guide_attach(GtkWindow *window, WsSession *session);

/* Each returns a window that is not yet shown. */
GtkWindow *ws_gallery_new(GtkWindow *window, WsSession *session);
GtkWindow *ws_help_new(GtkWindow *window, WsSession *session);
GtkWindow *ws_tour_new(GtkWindow *window, WsSession *work);

/* One sentence and the tour's button. It shows itself on the Watch page, unless the document has
 * a note of its own. */
GtkWidget *ws_welcome_new(WsSession *session);
/* A button that says what the figure shows, and what to look for. */
GtkWidget *ws_figure_help_new(WsView view);
