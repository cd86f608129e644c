/* One figure of the session's scene, with its zoom and its buttons. */
#pragma once

#include "app/widgets.h"
#include "plot/drawing/panel.h"

#define WS_TYPE_FIGURE_VIEW (ws_figure_view_get_type())
G_DECLARE_FINAL_TYPE(WsFigureView, ws_figure_view, WS, FIGURE_VIEW, GtkWidget)

typedef enum {
    WS_POINTING_NOT,
    WS_POINTING_BY_POINTER,
    WS_POINTING_BY_KEYS, /* a cross marks the spot */
} WsPointing;

WsFigureView *ws_figure_view_new(WsSession *session, WsView view, GtkWidget *readout);
/* Draws it again if the theme is another. */
void ws_figure_view_set_theme(WsFigureView *figure, const WsTheme *theme);
/* WS_MOST_PANELS of them. */
const WsZoom *ws_figure_view_zooms(WsFigureView *figure);
void ws_figure_view_set_zoom(WsFigureView *figure, int index, WsZoom zoom);
/* Undoes zooming, panning and orbiting. */
void ws_figure_view_reset(WsFigureView *figure);
/* Switches between this figure alone and its page. */
void ws_figure_view_toggle_fill(WsFigureView *figure);

/* Of the last drawing. */
const WsFrame *ws_figure_view_frame(WsFigureView *figure);
/* Shows the values at a spot. */
void ws_figure_view_point(WsFigureView *figure, WsPointing pointing, WsSpot spot);
