/* What a figure is drawn on, and the simplest things to draw. */
#pragma once

#include "plot/drawing/panel.h"
#include "plot/drawing/theme.h"

#include <cairo.h>

typedef struct {
    cairo_t *cr;
    const WsTheme *theme;
    double pixels;         /* of images, in one unit of the canvas */
    bool vector;           /* lines must stay paths */
    bool hollow;           /* someone else draws the body of the surface, and then its marks */
    const WsZoom *zooms;   /* WS_MOST_PANELS of them, or NULL */
    double corner;         /* the width at the top right that headings leave free */
    const WsSpot *pointer; /* NULL if nobody points */
    WsFrame frame;         /* filled while drawing; clear it afterward */
} WsCanvas;

typedef enum {
    WS_MARK_NONE,
    WS_MARK_DOT,
    WS_MARK_RING,
    WS_MARK_SQUARE,
    WS_MARK_TRIANGLE,
    WS_MARK_DIAMOND,
    WS_MARK_CROSS,
    WS_MARK_BEAD, /* a dot with a rim, which stays itself in a crowd */
} WsMark;

void ws_set_color(const WsCanvas *canvas, WsColor color);
/* Saves the state: end with cairo_restore(). */
void ws_clip(const WsCanvas *canvas, WsBox box);
/* The nearest edge of a pixel. */
double ws_snap(const WsCanvas *canvas, double position);
WsBox ws_snap_box(const WsCanvas *canvas, WsBox box);

void ws_fill_box(const WsCanvas *canvas, WsBox box, WsColor color);
/* A sharp, thin line, which must be level or upright. */
void ws_rule(const WsCanvas *canvas, WsSpot from, WsSpot to, WsColor color);
void ws_outline(const WsCanvas *canvas, WsBox box, WsColor color);
void ws_stroke(const WsCanvas *canvas, WsColor color, double width);
/* Strokes with a rim of paper color, to stand out on a map. */
void ws_stroke_rimmed(const WsCanvas *canvas, WsColor color, double width);
/* Bright between dark edges, which needs no sense of color and shows on any ground. */
void ws_stroke_cursor(const WsCanvas *canvas, double width);
void ws_rounded_path(const WsCanvas *canvas, WsBox box, double radius);
void ws_mark(const WsCanvas *canvas, WsMark mark, WsSpot spot, double radius, WsColor color);

/* Applies the next zoom to the panel's axes, and records it in the frame. */
WsPanel ws_canvas_add_panel(WsCanvas *canvas, WsPanel panel);
WsZoom ws_canvas_zoom(const WsCanvas *canvas, int index);
