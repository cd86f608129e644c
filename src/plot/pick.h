/* What lies under the pointer in a figure that has been drawn. */
#pragma once

#include "plot/drawing/panel.h"
#include "plot/scene.h"

typedef struct {
    const WsSolution *solution; /* NULL if no grid point or slice is there */
    int row;
    int column; /* −1 for a whole slice */
    int run;    /* of a sweep, or −1 */
} WsPick;

WsPick ws_pick(const WsFrame *frame, const WsScene *scene, WsSpot spot);
/* Its values, a line each; NULL if there is nothing. */
char *ws_pick_describe(const WsPick *pick, const WsScene *scene);
