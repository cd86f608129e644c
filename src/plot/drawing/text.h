/* Text on a canvas. It is never read as markup. */
#pragma once

#include "plot/drawing/canvas.h"

typedef struct {
    WsColor color;
    double size;   /* in ems; 0 means 1 */
    WsSpot anchor; /* the point of the text, in fractions of its size, that lands on the spot */
    double width;  /* if not 0, longer text wraps into `lines`, and then ends in an ellipsis */
    int lines;
    bool bold, italic, serif;
    bool upward;   /* turned to read from the bottom up */
    bool verbatim; /* a user's text: an underscore starts no subscript */
} WsTextStyle;

/* The width and height, before any turning. */
WsSpot ws_text_size(const WsCanvas *canvas, const char *text, WsTextStyle style);
/* From its top left corner: the box that its letters cover, and the way down to its baseline. */
WsBox ws_text_ink(const WsCanvas *canvas, const char *text, WsTextStyle style);
double ws_text_baseline(const WsCanvas *canvas, const char *text, WsTextStyle style);
WsSpot ws_text(const WsCanvas *canvas, const char *text, WsSpot spot, WsTextStyle style);
/* On a rounded patch of this color, moved as needed to lie within `bounds`. */
WsSpot ws_text_tag(const WsCanvas *canvas, const char *text, WsSpot spot, WsTextStyle style,
                   WsColor patch, WsBox bounds);

/* Pango markup for one of our own strings, in which τ_end has a subscript. */
char *ws_text_markup(const char *text);
