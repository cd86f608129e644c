/* Checks a formula as people type it, and writes it out for them and for muParser. muParser's own
 * checks let "0,5*s" and "s=3" through, and cannot say where in the typed text a mistake is. */
#pragma once

#include "io/shapes/formula-mistakes.h"
#include "io/shapes/formula-tokens.h"

/* An ASCII expression in the tokens' values and ws_formula_functions, with every product
 * explicit, and brackets wherever precedence could be in doubt. NULL if there is a mistake. */
char *ws_formula_translate(const WsToken *tokens, WsFormulaMistake *mistake,
                           const WsToken **culprit);
