/* What the walls do to each field of a model. */
#pragma once

#include "solver/models/model.h"

/* Whether this side holds the field at its value on the flat sheet. */
bool ws_wall_holds(const WsParameters *parameters, WsSide side, WsRole role);

/* The largest wave number that the σ grid carries between these walls. */
double ws_walls_top_wave_number(const WsParameters *parameters);

/* The same in one direction, at one column. What is faster than the stencil inside clings to a
 * wall. */
double ws_wall_wave_number(const WsParameters *parameters, int direction, int column);

/* How many points of a slice lie on each side, and the index of the k-th. */
static inline int ws_side_length(int directions, int columns)
{
    return directions > 1 ? columns : 1;
}

static inline int ws_side_point(WsSide side, int columns, int k)
{
    const int across = side % 2 ? columns - 1 : 0;

    return side < WS_SIDE_BOTTOM ? k * columns + across : across * columns + k;
}
