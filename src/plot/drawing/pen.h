/* Adds a curve to a canvas's path. Cairo's fixed-point numbers overflow far outside the picture, so
 * what lies there is laid along the edge of the clip, which changes neither a stroke nor a fill. */
#pragma once

#include "plot/drawing/canvas.h"

typedef struct {
    cairo_t *cr;
    WsRange across, down;
    WsSpot last; /* NaN while it is lifted */
} WsPen;

WsPen ws_pen(const WsCanvas *canvas);
/* A spot that is not finite lifts the pen. */
void ws_pen_to(WsPen *pen, WsSpot spot);
