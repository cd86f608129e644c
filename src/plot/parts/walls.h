/* The kinds of wall, as signs that can be told apart from the back of a room. */
#pragma once

#include "plot/drawing/canvas.h"
#include "solver/parameters.h"

/* How far a wall reaches outward. */
#define WS_WALL_EMS 0.75

/* A fixed wall is hatched, a free one is a rod with a ring, an absorbing one is lined with
 * wedges, and a driven one is a rail on which a carriage moves the end. It stands upright at the
 * `end` of the string, over these heights of the canvas. */
void ws_draw_wall(const WsCanvas *canvas, WsWall kind, WsSide side, WsSpot end, WsRange heights);
/* One of those of a membrane's driven wall, at a spot of that wall. Its `lift` is from −1 to 1. */
void ws_draw_motor(const WsCanvas *canvas, WsSpot spot, double width, double lift);
/* All four sides of a membrane, around its plan. */
void ws_draw_rim(const WsCanvas *canvas, const WsParameters *parameters, WsBox plan);
