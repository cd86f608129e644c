/* Curves of a field along one line of the grid. */
#pragma once

#include "plot/drawing/series.h"
#include "plot/scene.h"

/* How many points a curve needs in the canvas's next panel. */
double ws_profile_points(const WsCanvas *canvas, WsBox box);
/* Adds `factor` times a field on one slice, against x. */
void ws_profile_add(WsSeries *series, const WsSolution *solution, WsField field, int row,
                    double factor, double most);
/* The axis of x, with room for the walls. */
WsAxis ws_profile_axis(const WsCanvas *canvas, WsBox box);
/* At the two ends of a wave. */
void ws_draw_walls(const WsCanvas *canvas, const WsPanel *panel, const WsParameters *parameters,
                   const WsSeries *wave);
