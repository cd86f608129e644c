#pragma once

#include "app/figures/figure-view.h"
#include "app/figures/gl-surface.h"

struct _WsFigureView {
    GtkWidget parent;
    WsSession *session;
    WsView view;
    WsTheme theme;
    WsZoom zooms[WS_MOST_PANELS];

    /* The last drawing. Without a texture it is due again. */
    GdkTexture *texture;
    WsFrame frame;
    WsGlSurface *gl; /* only of the surface */
    guint description_timer;

    GtkWidget *tools, *reset_button, *fill_button, *readout;
    bool pointing, by_keys;
    WsSpot pointer;
    WsSpot dragged; /* so far */
    bool panning;
};

void ws_figure_view_redraw(WsFigureView *figure);
/* Undoes zooming, panning and orbiting. */
void ws_figure_view_reset(WsFigureView *figure);
void ws_figure_view_update_readout(WsFigureView *figure);
/* Switches between this figure alone and its page. */
void ws_figure_view_toggle_fill(WsFigureView *figure);
void ws_figure_view_add_input(WsFigureView *figure);
