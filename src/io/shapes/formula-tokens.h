/* Splits a formula into tokens, and gives the many ways to type each one a single spelling. */
#pragma once

#include "io/shapes/formula.h"

#include <string.h>

typedef enum {
    WS_TOKEN_END,
    WS_TOKEN_NUMBER,
    WS_TOKEN_RAISED,   /* a whole exponent such as ² or ⁻¹ */
    WS_TOKEN_VALUE,    /* s, x, σ, y, center, center_y, width, pi or e */
    WS_TOKEN_FUNCTION, /* one of ws_formula_functions */
    WS_TOKEN_SYMBOL,   /* an operator, a bracket, a comma or LaTeX's frac */
    WS_TOKEN_UNKNOWN_NAME,
    WS_TOKEN_UNKNOWN_CHARACTER,
} WsTokenKind;

typedef struct {
    WsTokenKind kind;
    WsTextSpan span;
    const char *spelling; /* of a value, function or symbol; otherwise empty */
    double number;
    bool is_numpy, is_latex; /* a name that came with np. or a backslash */
} WsToken;

/* The tokens of valid UTF-8 `text`, closed by WS_TOKEN_END. Free with g_free(). */
WsToken *ws_formula_tokenize(const char *text);

static inline bool ws_token_is(const WsToken *token, const char *spelling)
{
    return g_str_equal(token->spelling, spelling);
}

static inline bool ws_token_opens(const WsToken *token)
{
    return ws_token_is(token, "(") || ws_token_is(token, "[") || ws_token_is(token, "{");
}

static inline bool ws_token_closes(const WsToken *token)
{
    return ws_token_is(token, ")") || ws_token_is(token, "]") || ws_token_is(token, "}");
}

static inline bool ws_token_compares(const WsToken *token)
{
    return token->kind == WS_TOKEN_SYMBOL && strchr("<>=!", token->spelling[0]);
}

static inline bool ws_token_is_position(const WsToken *token)
{
    return ws_token_is(token, "s") || ws_token_is(token, "x") || ws_token_is(token, "σ");
}

/* Without a * before it. A number never does: "s 2" and "1 000" are more likely slips. */
static inline bool ws_token_starts_factor(const WsToken *token)
{
    return token->kind == WS_TOKEN_VALUE || token->kind == WS_TOKEN_FUNCTION ||
           ws_token_opens(token) || ws_token_is(token, "|(") || ws_token_is(token, "frac");
}
