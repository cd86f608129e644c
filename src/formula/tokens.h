/* Splits a formula into tokens, and gives the many ways to type each one a single spelling. */
#pragma once

#include "formula/tree.h"

#include <string.h>

/* The use of the slopes in ws_operations. */
#define WS_USE_SLOPE ((WsFormulaUse)(WS_USE_DRIVE + 1))

typedef enum {
    WS_TOKEN_END,
    WS_TOKEN_NUMBER,
    WS_TOKEN_RAISED,   /* a whole exponent such as ² or ⁻¹ */
    WS_TOKEN_VALUE,    /* a variable of the use, pi or e */
    WS_TOKEN_FUNCTION, /* one of ws_operations */
    WS_TOKEN_SYMBOL,   /* an operator, a bracket, a comma or LaTeX's frac */
    WS_TOKEN_UNKNOWN_NAME,
    WS_TOKEN_UNKNOWN_CHARACTER,
} WsTokenKind;

typedef struct {
    WsTokenKind kind;
    WsTextSpan span;
    const char *typed;    /* the text from its start on */
    const char *spelling; /* of a value, function or symbol; otherwise empty */
    double number;
    int name;   /* of a value */
    int format; /* of the first documents that may hold it, as it is written and placed */
    bool is_numpy, is_latex; /* a name that came with np. or a backslash */
} WsToken;

/* The tokens of valid UTF-8 `text`, closed by WS_TOKEN_END. Free with g_free(). */
WsToken *ws_formula_tokenize(const char *text, WsFormulaUse use);

static inline void ws_token_needs(WsToken *token, int format)
{
    token->format = MAX(token->format, format);
}

/* Whether nothing stands between it and the next. */
static inline bool ws_token_touches_next(const WsToken *token)
{
    return token->span.end == token[1].span.start;
}

static inline bool ws_token_is_digits(const WsToken *token)
{
    return token->kind == WS_TOKEN_NUMBER &&
           (int)strspn(token->typed, "0123456789") >= token->span.end - token->span.start;
}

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
    return token->kind == WS_TOKEN_VALUE && token->name == WS_VARIABLE_X;
}

/* Without a * before it. A number never does: "s 2" and "1 000" are more likely slips. */
static inline bool ws_token_starts_factor(const WsToken *token)
{
    return token->kind == WS_TOKEN_VALUE || token->kind == WS_TOKEN_FUNCTION ||
           ws_token_opens(token) || ws_token_is(token, "|(") || ws_token_is(token, "frac");
}
