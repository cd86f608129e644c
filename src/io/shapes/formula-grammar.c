#include "io/shapes/formula-grammar.h"

#include "base/error.h"
#include "base/number.h"
#include "io/shapes/formula-functions.h"
#include "io/shapes/formula-mistakes.h"
#include "io/shapes/formula-tokens.h"
#include "io/text-file.h"

#include <math.h>
#include <string.h>

enum {
    MAX_DEPTH = 200, /* bounds the recursion */
};

typedef struct {
    const WsToken *first, *next;
    GString *out;
    int depth;
    bool between_bars;     /* where a | closes an absolute value, and does not open one */
    bool ends_in_exponent; /* of the factor just read */
    WsFormulaMistake mistake;
    const WsToken *culprit;
} Parser;

static bool parse_expression(Parser *parser);
static bool parse_signed(Parser *parser);

static bool fail(Parser *parser, WsFormulaMistake mistake, const WsToken *culprit)
{
    parser->mistake = mistake;
    parser->culprit = culprit;
    return false;
}

static bool is(const WsToken *token, const char *spelling)
{
    return g_str_equal(token->spelling, spelling);
}

static bool opens(const WsToken *token)
{
    return is(token, "(") || is(token, "[") || is(token, "{");
}

static bool skip(Parser *parser, const char *spelling)
{
    const bool found = is(parser->next, spelling);
    parser->next += found;
    return found;
}

static bool emit(Parser *parser, const char *text)
{
    g_string_append(parser->out, text);
    return true;
}

static bool copy(Parser *parser, const char *spelling)
{
    return skip(parser, spelling) && emit(parser, spelling);
}

/* For a token that follows a complete expression, but does not end it as it should. */
static bool fail_at_leftover(Parser *parser)
{
    const WsToken *token = parser->next;

    if (is(token, ","))
        return fail(parser, WS_MISTAKE_COMMA, token);
    if (is(token, ":"))
        return fail(parser, WS_MISTAKE_HALF_CONDITION, token);
    if (is(token, ")") || is(token, "]") || is(token, "}"))
        return fail(parser, WS_MISTAKE_UNOPENED, token);
    return fail(parser, WS_MISTAKE_NO_OPERATOR, token);
}

/* `pair` is the function, if any, that wants two arguments here. */
static bool parse_brackets(Parser *parser, const WsToken *pair)
{
    const WsToken *opening = parser->next++;
    const char *closing = is(opening, "(")   ? ")"
                          : is(opening, "[") ? "]"
                          : is(opening, "{") ? "}"
                                             : "|";
    const bool was_between_bars = parser->between_bars;

    parser->between_bars = is(opening, "|");
    emit(parser, parser->between_bars ? "abs(" : "(");
    if (!parse_expression(parser))
        return false;
    const bool has_second = pair && copy(parser, ",");
    if (has_second && !parse_expression(parser))
        return false;
    if (pair && is(parser->next, has_second ? "," : closing))
        return fail(parser, WS_MISTAKE_TWO_ARGUMENTS, pair);
    if (parser->next->kind == WS_TOKEN_END)
        return fail(parser, WS_MISTAKE_UNCLOSED, opening);
    if (!skip(parser, closing))
        return fail_at_leftover(parser);
    parser->between_bars = was_between_bars;
    return emit(parser, ")");
}

static bool emit_power(Parser *parser, double exponent)
{
    g_string_append_printf(parser->out, "^(%s))", ws_number_exact(exponent).text);
    return true;
}

static bool parse_call(Parser *parser)
{
    const WsToken *name = parser->next++;
    const WsToken *power = NULL;

    /* sin²(s) is a square, but sin⁻¹(s) may be the inverse. */
    if (skip(parser, "^") || parser->next->kind == WS_TOKEN_RAISED) {
        if (!(parser->next->number > 0))
            return fail(parser, WS_MISTAKE_UNCLEAR_POWER, name);
        power = parser->next++;
        emit(parser, "(");
    }
    if (!opens(parser->next))
        return fail(parser, WS_MISTAKE_NO_ARGUMENT, name);
    emit(parser, name->spelling);
    return parse_brackets(parser, ws_formula_function_find(name->spelling)->binary ? name : NULL) &&
           (!power || emit_power(parser, power->number));
}

static bool parse_value(Parser *parser)
{
    const WsToken *token = parser->next;

    if (token->kind == WS_TOKEN_FUNCTION)
        return parse_call(parser);
    if (opens(token) || is(token, "|"))
        return parse_brackets(parser, NULL);
    if (token->kind == WS_TOKEN_END)
        return token == parser->first ? fail(parser, WS_MISTAKE_EMPTY, token)
                                      : fail(parser, WS_MISTAKE_NO_VALUE_AFTER, token - 1);
    if (token->kind != WS_TOKEN_NUMBER && token->kind != WS_TOKEN_VALUE)
        return fail(parser, WS_MISTAKE_NO_VALUE_BEFORE, token);

    parser->next++;
    if (token->kind == WS_TOKEN_VALUE)
        return emit(parser, token->spelling);
    return emit(parser, ws_number_exact(token->number).text);
}

static bool parse_power(Parser *parser)
{
    const size_t start = parser->out->len;

    if (!parse_value(parser))
        return false;
    if (parser->next->kind == WS_TOKEN_RAISED) {
        g_string_insert_c(parser->out, (gssize)start, '(');
        emit_power(parser, parser->next++->number);
    }
    const bool has_exponent = copy(parser, "^");
    if (has_exponent && !parse_signed(parser))
        return false;
    parser->ends_in_exponent = has_exponent;
    return true;
}

static bool parse_nested(Parser *parser, bool (*parse)(Parser *))
{
    if (parser->depth == MAX_DEPTH)
        return fail(parser, WS_MISTAKE_TOO_DEEP, parser->next - 1);
    parser->depth++;
    const bool parsed = parse(parser);
    parser->depth--;
    return parsed;
}

/* The brackets make −s^2 mean −(s²), whatever muParser's precedence. */
static bool parse_signed(Parser *parser)
{
    bool negative = false;

    for (; is(parser->next, "-") || is(parser->next, "+"); parser->next++)
        negative ^= is(parser->next, "-");
    if (!negative)
        return parse_nested(parser, parse_power);
    return emit(parser, "(-(") && parse_nested(parser, parse_power) && emit(parser, "))");
}

/* A number never does: "s 2" and "1 000" are more likely slips than products. */
static bool starts_implicit_factor(const Parser *parser)
{
    const WsToken *token = parser->next;

    return token->kind == WS_TOKEN_VALUE || token->kind == WS_TOKEN_FUNCTION || opens(token) ||
           (is(token, "|") && !parser->between_bars);
}

static bool parse_product(Parser *parser)
{
    for (bool divides = false; parse_signed(parser);) {
        const WsToken *token = parser->next;

        if (copy(parser, "*") || copy(parser, "/")) {
            divides = is(token, "/");
            continue;
        }
        if (!starts_implicit_factor(parser))
            return true;
        /* People disagree about 1/2s and e^2s. */
        if (divides || (parser->ends_in_exponent && token[-1].span.end == token->span.start))
            return fail(parser, WS_MISTAKE_UNCLEAR_PRODUCT, token);
        emit(parser, "*");
    }
    return false;
}

static bool parse_sum(Parser *parser)
{
    while (parse_product(parser))
        if (!copy(parser, "+") && !copy(parser, "-"))
            return true;
    return false;
}

static bool compares(const WsToken *token)
{
    return token->kind == WS_TOKEN_SYMBOL && strchr("<>=!", token->spelling[0]);
}

static bool parse_comparison(Parser *parser)
{
    if (!parse_sum(parser))
        return false;
    if (!compares(parser->next))
        return true;
    if (!emit(parser, parser->next++->spelling) || !parse_sum(parser))
        return false;
    return !compares(parser->next) || fail(parser, WS_MISTAKE_CHAINED_COMPARISON, parser->next);
}

static bool parse_logic(Parser *parser)
{
    for (bool joined = false; parse_comparison(parser); joined = true) {
        const bool continues = is(parser->next, "&&") || is(parser->next, "||");

        /* muParser cuts constant operands to whole numbers, so 0.5 would be false. */
        if (joined || continues)
            emit(parser, "!=0");
        if (!continues)
            return true;
        emit(parser, parser->next++->spelling);
    }
    return false;
}

static bool parse_expression(Parser *parser)
{
    if (!parse_logic(parser))
        return false;

    const WsToken *question = parser->next;
    if (!skip(parser, "?"))
        return true;
    if (!emit(parser, "?(") || !parse_nested(parser, parse_expression))
        return false;
    if (is(parser->next, ","))
        return fail_at_leftover(parser);
    if (!skip(parser, ":"))
        return fail(parser, WS_MISTAKE_HALF_CONDITION, question);
    return emit(parser, "):(") && parse_nested(parser, parse_expression) && emit(parser, ")");
}

static bool check_tokens(Parser *parser)
{
    /* First, since in "y = s" the unknown y is not the real mistake. */
    for (const WsToken *token = parser->first; token->kind != WS_TOKEN_END; token++)
        if (is(token, "="))
            return fail(parser, WS_MISTAKE_ASSIGNMENT, token);

    for (const WsToken *token = parser->first; token->kind != WS_TOKEN_END; token++) {
        if (token->kind == WS_TOKEN_UNKNOWN_NAME)
            return fail(parser, WS_MISTAKE_UNKNOWN_NAME, token);
        if (token->kind == WS_TOKEN_UNKNOWN_CHARACTER)
            return fail(parser, WS_MISTAKE_UNKNOWN_CHARACTER, token);
        if (!isfinite(token->number))
            return fail(parser, WS_MISTAKE_HUGE_NUMBER, token);
    }
    return true;
}

char *ws_formula_translate(const char *text, WsTextSpan *mistake, GError **error)
{
    g_autofree WsToken *tokens = ws_formula_tokenize(text);
    g_autoptr(GString) out = g_string_new(NULL);
    Parser parser = {.first = tokens, .next = tokens, .out = out};

    if (check_tokens(&parser) && parse_expression(&parser) &&
        (parser.next->kind == WS_TOKEN_END || fail_at_leftover(&parser)))
        return g_string_free(g_steal_pointer(&out), FALSE);

    *mistake = parser.culprit->span;
    g_autofree char *part = ws_text_excerpt(text + mistake->start, mistake->end - mistake->start);
    g_autofree char *message = ws_formula_mistake_describe(parser.mistake, part);
    g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, message);
    return NULL;
}
