/* One figure of the session's scene, which can be read, zoomed, panned and probed. */
#pragma once

#include "app/widgets.h"
#include "plot/drawing/panel.h"

#define WS_TYPE_FIGURE_VIEW (ws_figure_view_get_type())
G_DECLARE_FINAL_TYPE(WsFigureView, ws_figure_view, WS, FIGURE_VIEW, GtkWidget)

WsFigureView *ws_figure_view_new(WsSession *session, WsView view);
/* Draws it again if the theme is another. */
void ws_figure_view_set_theme(WsFigureView *figure, const WsTheme *theme);
/* WS_MOST_PANELS of them. */
const WsZoom *ws_figure_view_zooms(WsFigureView *figure);
void ws_figure_view_unzoom(WsFigureView *figure);
