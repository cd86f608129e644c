/* Fields at a physical place, which on a moving mesh lies among other grid points on each slice. */
#pragma once

#include "plot/view-settings.h"
#include "solver/solution.h"

/* Among the points of a slice; neither need be whole. On a string or a cut the line is 0. */
typedef struct {
    double column, line;
} WsPlace;

WsPlace ws_place_of(const WsSolution *solution, int row, WsProbe probe);
/* By cubics through the nearest points. */
double ws_place_value(const WsSolution *solution, WsField field, bool raw, int row, WsPlace place);
