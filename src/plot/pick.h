/* What lies under the pointer in a figure that has been drawn. */
#pragma once

#include "plot/drawing/panel.h"
#include "plot/scene.h"

typedef struct {
    const WsSolution *solution; /* NULL if no grid point or slice is there */
    int row;
    int column;  /* −1 for a whole slice */
    int line;    /* of a membrane's grid point, in y; otherwise −1 */
    int run;     /* of a sweep, or −1 */
    WsView view; /* in which it was found */
} WsPick;

#define WS_NO_PICK ((WsPick){.column = -1, .line = -1, .run = -1})

WsPick ws_pick(const WsFrame *frame, const WsScene *scene, WsSpot spot);
/* Its values, a line each; NULL if there is nothing. */
char *ws_pick_describe(const WsPick *pick, const WsScene *scene);
