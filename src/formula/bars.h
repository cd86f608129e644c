/* A bar may open an absolute value, close one, or mean “or”. */
#pragma once

#include "formula/tokens.h"

/* Respells the bars as "|(" and "|)", or as "||", which may take the place of two tokens. Read
 * `plainly`, as in the first documents, a bar after a value closes if it can, and a pair is “or”.
 */
void ws_formula_resolve_bars(WsToken *tokens, bool plainly);
