/* The parts around the figures. Each follows the session by itself. */
#pragma once

#include "app/window/window.h"

/* The document's note, and the controls of the parameters. */
GtkWidget *ws_sidebar_new(WsWindow *window);
/* The choice of page, with the options of the current one. */
GtkWidget *ws_page_bar_new(WsWindow *window);
/* What is wrong with the result, with a button that cures it. */
GtkWidget *ws_banner_new(WsSession *session);
/* Play, step and scrub. */
GtkWidget *ws_transport_new(WsWindow *window);
/* The main sliders, which stay at hand in a presentation. */
GtkWidget *ws_lectern_new(WsWindow *window);
GtkWidget *ws_status_line_new(WsSession *session);

static inline GtkWidget *ws_built(GtkBuilder *builder, const char *id)
{
    return GTK_WIDGET(gtk_builder_get_object(builder, id));
}

/* The builder's "root", as a floating widget that outlives it. */
static inline GtkWidget *ws_built_root(GtkBuilder *builder)
{
    GtkWidget *root = g_object_ref(ws_built(builder, "root"));

    g_object_force_floating(G_OBJECT(root));
    return root;
}
