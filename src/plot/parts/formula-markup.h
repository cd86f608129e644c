/* A potential or a drive, in the markup of drawing/typeset.h. */
#pragma once

#include "formula/formula.h"

/* NULL if it is too long or too deep to be read on one line. */
char *ws_formula_markup(const WsFormula *formula);
