/* The symbols and names of formulas, with the first format of documents that may hold each. */
#pragma once

#include "formula/tokens.h"

typedef struct {
    const char *typed, *spelling;
    int format;
} WsAlias;

/* Longer ones come first. Ends with an entry whose `typed` is NULL. */
extern const WsAlias ws_symbols[];

/* Makes the token what this lowercase name means in a formula of this use. */
void ws_vocabulary_look_up(const char *name, WsFormulaUse use, WsToken *token);
/* How a variable or constant is printed. */
const char *ws_name_text(int name);
