/* What can be wrong with the way a formula is written, in words. */
#pragma once

#include "formula/formula.h"

typedef enum {
    WS_MISTAKE_EMPTY,
    WS_MISTAKE_ASSIGNMENT,
    WS_MISTAKE_UNKNOWN_NAME,
    WS_MISTAKE_UNKNOWN_CHARACTER,
    WS_MISTAKE_HUGE_NUMBER,
    WS_MISTAKE_COMMA,
    WS_MISTAKE_NO_VALUE_AFTER,
    WS_MISTAKE_NO_VALUE_BEFORE,
    WS_MISTAKE_NO_OPERATOR,
    WS_MISTAKE_UNCLOSED,
    WS_MISTAKE_UNOPENED,
    WS_MISTAKE_NO_ARGUMENT,
    WS_MISTAKE_ONE_ARGUMENT,
    WS_MISTAKE_TWO_ARGUMENTS,
    WS_MISTAKE_THREE_ARGUMENTS,
    WS_MISTAKE_FRACTION,
    WS_MISTAKE_ROOT,
    WS_MISTAKE_UNCLEAR_PRODUCT,
    WS_MISTAKE_UNCLEAR_POWER,
    WS_MISTAKE_CHAINED_COMPARISON,
    WS_MISTAKE_HALF_CONDITION,
    WS_MISTAKE_TOO_DEEP,
} WsFormulaMistake;

/* `part` is the piece of the formula that is at fault. */
char *ws_formula_mistake_describe(WsFormulaMistake mistake, WsFormulaUse use, const char *part);
