/* Typesets a formula. Letters are italic, and this is the markup:
 *
 *     \f{a}{b}  a fraction         \r{a}  a square root      \d{a}  a dot above
 *     \p{a}     parentheses        \b{a}  brackets           \i     an integral sign
 *     ^{a}      a superscript      _{a}   a subscript        \u{a}  upright
 *     \0{a} to \3{a}: a term in that hue of the theme, with its name below it. */
#pragma once

#include "plot/drawing/canvas.h"

typedef struct {
    double width, ascent, descent;
} WsExtent;

typedef struct {
    const char *markup;
    double size;              /* in ems */
    const char *const *names; /* translated, one for each hue; NULL for none */
} WsMath;

WsExtent ws_math_measure(const WsCanvas *canvas, const WsMath *math);
/* From the left end of its baseline. */
void ws_math_draw(const WsCanvas *canvas, const WsMath *math, WsSpot origin);
