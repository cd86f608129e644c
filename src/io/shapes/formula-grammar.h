/* Checks a formula as people type it, and writes it out as muParser wants it. muParser's own checks
 * let "0,5*s" and "s=3" through, and cannot say where in the typed text a mistake is. */
#pragma once

#include "io/shapes/formula.h"

/* An ASCII expression in s, center, width, pi, e and ws_formula_functions, with every product and
 * sign explicit. `text` is valid UTF-8. Sets `mistake` on failure. */
char *ws_formula_translate(const char *text, WsTextSpan *mistake, GError **error);
