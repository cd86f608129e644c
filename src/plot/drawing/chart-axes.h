/* The axes and the color bar of a chart. */
#pragma once

#include "plot/drawing/chart.h"

/* The room that an x axis needs below its panel. */
#define WS_X_AXIS_EMS 2.55

/* These two draw inside the box, at its left or right edge, and return the rest of it. */
WsBox ws_y_axis_draw(const WsCanvas *canvas, const WsPanel *panel, const char *label, bool grid);
WsBox ws_color_bar_draw(const WsCanvas *canvas, const WsColorScale *colors, WsBox box);

void ws_x_axis_draw(const WsCanvas *canvas, const WsPanel *panel, const char *label, bool grid);
