/* A curve or a set of marks. A point that is not finite breaks the curve. */
#pragma once

#include "plot/drawing/canvas.h"

/* Tells bands apart without their colors. */
typedef enum {
    WS_TEXTURE_NONE,
    WS_TEXTURE_RISING,
    WS_TEXTURE_DOTS,
    WS_TEXTURE_UPRIGHT,
    WS_TEXTURE_CROSSED,
} WsTexture;

typedef struct {
    char label[640]; /* for the legend; empty for none */
    WsColor color;
    double weight; /* of the line, in the theme's; 0 for marks alone */
    bool dashed;
    bool filled;       /* down to zero */
    bool banded;       /* the same, but it hides what later series have filled */
    WsTexture texture; /* of a band */
    WsMark mark;
    double mark_size; /* how many times as large as usual a bead may grow; 0 means 1 */
    bool raised;      /* it lies over the others, on a rim of paper */
    bool at_top;      /* the marks stand at the top edge, whatever their y */
    GArray *points;   /* of WsSpot */
} WsSeries;

void ws_series_add(WsSeries *series, double x, double y);
/* Of a curve along which x rises; NaN beyond its ends. */
double ws_series_value_at(const WsSeries *series, double x);
void ws_series_draw(const WsCanvas *canvas, const WsPanel *panel, const WsSeries *series);
/* Its sample in a legend. */
void ws_series_draw_key(const WsCanvas *canvas, const WsSeries *series, WsSpot left, double width);
