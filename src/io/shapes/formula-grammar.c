#include "io/shapes/formula-grammar.h"

#include "base/number.h"
#include "io/shapes/formula-functions.h"

enum {
    MAX_DEPTH = 400, /* bounds the recursion */
};

/* How firmly what was just written holds together. */
typedef enum {
    CONDITION,
    JUNCTION,
    COMPARISON,
    NEGATION,
    QUOTIENT,
    ARITHMETIC,
    POWER,
    WHOLE,
} Form;

typedef struct {
    const WsToken *first, *next;
    const char *position; /* its name in the output */
    GString *out;
    int depth;
    Form form;
    bool is_truth;              /* what was just written is 1 or 0 */
    bool ends_in_bare_exponent; /* as x^2 does, and x^(2) does not */
    WsFormulaMistake mistake;
    const WsToken *culprit;
} Parser;

typedef bool (*Rule)(Parser *parser);

static bool parse_expression(Parser *parser);
static bool parse_signed(Parser *parser);

static bool fail(Parser *parser, WsFormulaMistake mistake, const WsToken *culprit)
{
    parser->mistake = mistake;
    parser->culprit = culprit;
    return false;
}

static bool skip(Parser *parser, const char *spelling)
{
    const bool found = ws_token_is(parser->next, spelling);
    parser->next += found;
    return found;
}

static bool emit(Parser *parser, const char *text)
{
    g_string_append(parser->out, text);
    return true;
}

static bool end_as(Parser *parser, Form form)
{
    parser->form = form;
    parser->is_truth = form == COMPARISON || form == JUNCTION;
    return true;
}

/* Puts brackets around all that was written from `start` on, if it is looser than `least`. */
static bool bracket(Parser *parser, size_t start, Form least)
{
    if (parser->form >= least)
        return true;
    g_string_insert_c(parser->out, (gssize)start, '(');
    parser->form = WHOLE;
    return emit(parser, ")");
}

static bool parse_operand(Parser *parser, Rule rule, Form least)
{
    const size_t start = parser->out->len;

    if (parser->depth == MAX_DEPTH)
        return fail(parser, WS_MISTAKE_TOO_DEEP, parser->next - 1);
    parser->depth++;
    if (!rule(parser))
        return false;
    parser->depth--;
    return bracket(parser, start, least);
}

/* For a token that follows a complete expression, but does not end it as it should. */
static bool fail_at_leftover(Parser *parser)
{
    const WsToken *token = parser->next;

    return fail(parser,
                ws_token_is(token, ",")   ? WS_MISTAKE_COMMA
                : ws_token_is(token, ":") ? WS_MISTAKE_HALF_CONDITION
                : ws_token_closes(token)  ? WS_MISTAKE_UNOPENED
                                          : WS_MISTAKE_NO_OPERATOR,
                token);
}

/* Writes what stands in brackets, without them. A function may want several expressions there. */
static bool parse_inside(Parser *parser, const WsToken *function, int count)
{
    const WsToken *opening = parser->next++;
    const char *closing = ws_token_is(opening, "(")   ? ")"
                          : ws_token_is(opening, "[") ? "]"
                          : ws_token_is(opening, "{") ? "}"
                                                      : "|)";
    int found = 0;

    do {
        if (!emit(parser, found ? ", " : "") || !parse_expression(parser))
            return false;
    } while (++found < count && skip(parser, ","));
    if (count > 1 && ws_token_is(parser->next, found == count ? "," : closing))
        return fail(parser, count == 2 ? WS_MISTAKE_TWO_ARGUMENTS : WS_MISTAKE_THREE_ARGUMENTS,
                    function);
    if (parser->next->kind == WS_TOKEN_END)
        return fail(parser, WS_MISTAKE_UNCLOSED, opening);
    return skip(parser, closing) || fail_at_leftover(parser);
}

static bool parse_brackets(Parser *parser)
{
    return parse_inside(parser, NULL, 1);
}

static bool emit_power(Parser *parser, double exponent)
{
    g_string_append_printf(parser->out, exponent < 0 ? "^(%s)" : "^%s",
                           ws_number_exact(exponent + 0.0).text);
    return end_as(parser, POWER);
}

static bool parse_call(Parser *parser)
{
    const WsToken *name = parser->next++, *power = NULL;
    const WsFormulaFunction *function = ws_formula_function_find(name->spelling);
    const bool has_pi = name->is_numpy && ws_token_is(name, "sinc");

    /* sin²(s) is a square, but sin⁻¹(s) may be the inverse. */
    if (skip(parser, "^") || parser->next->kind == WS_TOKEN_RAISED) {
        const bool is_braced = skip(parser, "{");
        power = parser->next;
        parser->next += power->number > 0;
        if (!(power->number > 0) || (is_braced && !skip(parser, "}")))
            return fail(parser, WS_MISTAKE_UNCLEAR_POWER, name);
    }
    if (!ws_token_opens(parser->next))
        return fail(parser, WS_MISTAKE_NO_ARGUMENT, name);
    if (name->is_latex && ws_token_is(name, "sqrt") && ws_token_is(parser->next, "["))
        return fail(parser, WS_MISTAKE_ROOT, name);
    return emit(parser, name->spelling) && emit(parser, has_pi ? "(pi*(" : "(") &&
           parse_inside(parser, name,
                        function->ternary  ? 3
                        : function->binary ? 2
                                           : 1) &&
           emit(parser, has_pi ? "))" : ")") &&
           (power ? emit_power(parser, power->number) : end_as(parser, WHOLE));
}

static bool parse_fraction(Parser *parser)
{
    const WsToken *name = parser->next++;

    for (int part = 0; part < 2; part++) {
        if (!ws_token_is(parser->next, "{"))
            return fail(parser, WS_MISTAKE_FRACTION, name);
        if (!emit(parser, part ? "/" : "(") || !parse_operand(parser, parse_brackets, POWER))
            return false;
    }
    return emit(parser, ")") && end_as(parser, WHOLE);
}

static bool parse_value(Parser *parser)
{
    const WsToken *token = parser->next;
    const size_t start = parser->out->len;

    if (token->kind == WS_TOKEN_FUNCTION)
        return parse_call(parser);
    if (ws_token_is(token, "frac"))
        return parse_fraction(parser);
    if (ws_token_is(token, "|("))
        return emit(parser, "abs(") && parse_brackets(parser) && emit(parser, ")") &&
               end_as(parser, WHOLE);
    if (ws_token_opens(token))
        return parse_brackets(parser) && bracket(parser, start, WHOLE);
    if (token->kind == WS_TOKEN_END)
        return token == parser->first ? fail(parser, WS_MISTAKE_EMPTY, token)
                                      : fail(parser, WS_MISTAKE_NO_VALUE_AFTER, token - 1);
    if (token->kind != WS_TOKEN_NUMBER && token->kind != WS_TOKEN_VALUE)
        return fail(parser, WS_MISTAKE_NO_VALUE_BEFORE, token);

    parser->next++;
    emit(parser, token->kind == WS_TOKEN_NUMBER ? ws_number_exact(token->number).text
                 : ws_token_is_position(token)  ? parser->position
                                                : token->spelling);
    return end_as(parser, WHOLE);
}

static bool parse_power(Parser *parser)
{
    const size_t start = parser->out->len;

    if (!parse_value(parser))
        return false;
    if (parser->next->kind == WS_TOKEN_RAISED) {
        bracket(parser, start, WHOLE);
        emit_power(parser, parser->next++->number);
    }
    parser->ends_in_bare_exponent = false;
    if (!skip(parser, "^"))
        return true;
    bracket(parser, start, WHOLE);
    if (!emit(parser, "^") || !parse_operand(parser, parse_signed, WHOLE))
        return false;
    parser->ends_in_bare_exponent = parser->next[-1].kind != WS_TOKEN_SYMBOL;
    return end_as(parser, POWER);
}

static bool parse_signed(Parser *parser)
{
    bool negative = false;

    for (; ws_token_is(parser->next, "-") || ws_token_is(parser->next, "+"); parser->next++)
        negative ^= ws_token_is(parser->next, "-");
    if (!negative)
        return parse_operand(parser, parse_power, POWER);
    return emit(parser, "-") && parse_operand(parser, parse_power, WHOLE) &&
           end_as(parser, NEGATION);
}

static bool parse_product(Parser *parser)
{
    const size_t start = parser->out->len;

    if (!parse_signed(parser))
        return false;
    for (const bool is_negative = parser->form == NEGATION;;) {
        const WsToken *token = parser->next;
        const bool divides = skip(parser, "/"), is_implicit = !divides && !skip(parser, "*");
        if (is_implicit && !ws_token_starts_factor(token))
            return !is_negative || end_as(parser, NEGATION);
        /* People disagree about 1/2s and e^2s. */
        if (is_implicit && (parser->form == QUOTIENT ||
                            (parser->ends_in_bare_exponent && token->kind == WS_TOKEN_VALUE &&
                             !token->is_latex && token[-1].span.end == token->span.start)))
            return fail(parser, WS_MISTAKE_UNCLEAR_PRODUCT, token);
        if (parser->form == QUOTIENT)
            bracket(parser, start, WHOLE);
        if (!emit(parser, divides ? "/" : "*") || !parse_operand(parser, parse_signed, POWER))
            return false;
        end_as(parser, divides ? QUOTIENT : ARITHMETIC);
    }
}

static bool parse_sum(Parser *parser)
{
    if (!parse_product(parser))
        return false;
    for (const bool is_negative = parser->form == NEGATION;
         skip(parser, "+") || skip(parser, "-");) {
        if (!emit(parser, ws_token_is(parser->next - 1, "+") ? " + " : " - ") ||
            !parse_operand(parser, parse_product, QUOTIENT))
            return false;
        end_as(parser, is_negative ? NEGATION : ARITHMETIC);
    }
    return true;
}

static bool emit_operator(Parser *parser)
{
    g_string_append_printf(parser->out, " %s ", parser->next++->spelling);
    return true;
}

static bool parse_comparison(Parser *parser)
{
    if (!parse_sum(parser))
        return false;
    if (!ws_token_compares(parser->next))
        return true;
    if (!emit_operator(parser) || !parse_sum(parser))
        return false;
    return ws_token_compares(parser->next)
               ? fail(parser, WS_MISTAKE_CHAINED_COMPARISON, parser->next)
               : end_as(parser, COMPARISON);
}

/* muParser cuts constant operands to whole numbers, so 0.5 would be false. */
static bool parse_junction(Parser *parser, const char *symbol, Rule rule)
{
    for (bool joined = false;; joined = true) {
        const size_t start = parser->out->len;
        if (!rule(parser))
            return false;
        const bool continues = ws_token_is(parser->next, symbol);
        if (!joined && !continues)
            return true;
        if (!parser->is_truth && emit(parser, " != 0"))
            end_as(parser, COMPARISON);
        bracket(parser, start, WHOLE);
        if (!continues)
            return end_as(parser, JUNCTION);
        emit_operator(parser);
    }
}

static bool parse_conjunction(Parser *parser)
{
    return parse_junction(parser, "&&", parse_comparison);
}

static bool parse_expression(Parser *parser)
{
    if (!parse_junction(parser, "||", parse_conjunction))
        return false;

    const WsToken *question = parser->next;
    if (!ws_token_is(question, "?"))
        return true;
    if (!emit_operator(parser) || !parse_operand(parser, parse_expression, NEGATION))
        return false;
    if (ws_token_is(parser->next, ","))
        return fail_at_leftover(parser);
    if (!ws_token_is(parser->next, ":"))
        return fail(parser, WS_MISTAKE_HALF_CONDITION, question);
    return emit_operator(parser) && parse_operand(parser, parse_expression, NEGATION) &&
           end_as(parser, CONDITION);
}

char *ws_formula_translate(const WsToken *tokens, WsFormulaMistake *mistake,
                           const WsToken **culprit)
{
    const WsToken *position = tokens;
    while (position->kind != WS_TOKEN_END && !ws_token_is_position(position))
        position++;

    Parser parser = {tokens, tokens, ws_token_is(position, "x") ? "x" : "s",
                     .out = g_string_new(NULL)};
    const bool parsed = parse_expression(&parser) &&
                        (parser.next->kind == WS_TOKEN_END || fail_at_leftover(&parser));
    *mistake = parser.mistake;
    *culprit = parser.culprit;
    return g_string_free(parser.out, !parsed);
}
