/* Splits a formula into tokens, and gives the many ways to type each one a single spelling. */
#pragma once

#include "io/shapes/formula.h"

typedef enum {
    WS_TOKEN_END,
    WS_TOKEN_NUMBER,
    WS_TOKEN_RAISED,   /* a whole exponent such as ² or ⁻¹ */
    WS_TOKEN_VALUE,    /* s, center, width, pi or e */
    WS_TOKEN_FUNCTION, /* one of ws_formula_functions */
    WS_TOKEN_SYMBOL,   /* an operator, a bracket or a comma */
    WS_TOKEN_UNKNOWN_NAME,
    WS_TOKEN_UNKNOWN_CHARACTER,
} WsTokenKind;

typedef struct {
    WsTokenKind kind;
    WsTextSpan span;
    const char *spelling; /* of a value, function or symbol; otherwise empty */
    double number;
} WsToken;

/* The tokens of valid UTF-8 `text`, closed by WS_TOKEN_END. Free with g_free(). */
WsToken *ws_formula_tokenize(const char *text);
