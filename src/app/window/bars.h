/* The parts around the figures. Each follows the session by itself. */
#pragma once

#include "app/widgets.h"

/* The menus and the title, which it also gives to the window. */
GtkWidget *ws_header_new(GtkWindow *window, WsSession *session);
/* String | Membrane, for the window's `form`: "wide-only" or "narrow-only". */
GtkWidget *ws_dimensions_switch_new(const char *form);
/* The choice of page, with the options of the current one. */
GtkWidget *ws_page_bar_new(WsSession *session);
void ws_page_bar_set_presenting(GtkWidget *page_bar, bool presenting);
/* What is wrong with the result, with a button that cures it. */
GtkWidget *ws_banner_new(WsSession *session);
/* Play, step and scrub. It owns the player, and adds its actions to the map. */
GtkWidget *ws_transport_new(GActionMap *map, WsSession *session);
/* The title and the note, for a presentation or a narrow window. */
GtkWidget *ws_slide_heading_new(WsSession *session);
/* In a presentation, the controls that the note names. */
GtkWidget *ws_lectern_new(WsSession *session);
GtkWidget *ws_status_line_new(WsSession *session);
/* The shape editor at full size, in place of the figures. */
GtkWidget *ws_shape_page_new(WsSession *session);
