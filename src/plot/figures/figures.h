/* The figures themselves. Each may count on the scene's solution or, of a study, on its study. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/figure.h"

typedef void WsPainter(WsCanvas *canvas, WsView view, const WsScene *scene, WsBox box);

WsPainter ws_draw_map, ws_draw_mesh, ws_draw_surface;
WsPainter ws_draw_history, ws_draw_solver;
WsPainter ws_draw_slice, ws_draw_initial, ws_draw_probe;
WsPainter ws_draw_spectrum, ws_draw_convergence, ws_draw_sweep, ws_draw_fixed_mesh;
