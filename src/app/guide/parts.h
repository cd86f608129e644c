/* What the gallery, Help and the tour share: a dialog over the window. */
#pragma once

#include "app/widgets.h"

/* It is no larger than the window, and Escape closes it. It takes the header bar and the body. */
GtkWindow *ws_guide_dialog_new(GtkWindow *window, const char *title, GtkRequisition size,
                               GtkWidget *header, GtkWidget *body);
/* Closes the widget's dialog, and activates an action of the window. The text may be NULL. */
void ws_guide_leave_for(GtkWidget *widget, const char *action, const char *text);

/* A paragraph with one of our own texts, in which τ_end has a subscript. */
GtkWidget *ws_guide_text_new(const char *text, const char *style);
/* Scrolls up and down, to wherever the focus goes. */
GtkWidget *ws_guide_scroller_new(GtkWidget *child);
