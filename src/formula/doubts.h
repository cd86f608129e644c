/* Formulas that can be read, but probably not as they were meant. */
#pragma once

#include "formula/tokens.h"

/* Translated sentences, for tokens that the grammar has accepted. */
GStrv ws_formula_find_doubts(const WsToken *tokens);
