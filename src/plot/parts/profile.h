/* Curves of a field along one line of the grid. */
#pragma once

#include "plot/drawing/series.h"
#include "plot/scene.h"

/* How many points a curve needs in the canvas's next panel. */
double ws_profile_points(const WsCanvas *canvas, WsBox box);
/* Adds `factor` times a field on one slice, against x. */
void ws_profile_add(WsSeries *series, const WsSolution *solution, WsField field, int row,
                    double factor, double most);
void ws_draw_walls(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                   int row);
