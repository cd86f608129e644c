/* An initial shape typed as a formula in σ, or in x and y. docs/shapes.md gives the language. */
#pragma once

#include "solver/shape.h"

#define WS_FORMULA_MAX_CHARACTERS 4096

/* Byte offsets into the text as typed, on character boundaries: 0 ≤ start ≤ end ≤ its length. */
typedef struct {
    int start, end;
} WsTextSpan;

/* On failure `mistake`, which may be NULL, is the part to mark. It is empty only if the text is
 * blank, too long or not UTF-8. The formula must be finite at the default center and width; the
 * shape's sampler checks it again at others. */
WsShape *ws_formula_parse(const char *text, WsTextSpan *mistake, GError **error);

/* How it was read, with every product explicit. NULL for any other shape, and for NULL. */
const char *ws_formula_reading(const WsShape *shape);
/* Translated warnings that it may be meant otherwise, ended by NULL. Any other shape has none. */
const char *const *ws_formula_doubts(const WsShape *shape);
