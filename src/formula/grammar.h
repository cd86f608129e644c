/* Builds the tree of a formula from its tokens. */
#pragma once

#include "formula/mistakes.h"
#include "formula/tokens.h"

/* The root, or NULL if there is a mistake. Raises the format of tokens whose place needs it. */
const WsNode *ws_formula_build(WsTree *tree, WsToken *tokens, WsFormulaMistake *mistake,
                               const WsToken **culprit);
