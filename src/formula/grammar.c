#include "formula/grammar.h"

enum {
    MAX_DEPTH = 400, /* bounds the recursion */
    MAX_OLD_DEPTH = 200,
};

typedef struct {
    WsTree *tree;
    WsToken *first, *next;
    int depth;
    bool ends_in_exponent;
    WsFormulaMistake mistake;
    const WsToken *culprit;
} Parser;

/* A rule returns NULL at a mistake. */
typedef const WsNode *(*Rule)(Parser *parser);

static const WsNode *parse_expression(Parser *parser);
static const WsNode *parse_signed(Parser *parser);
static const WsNode *parse_value(Parser *parser);

static const WsNode *fail(Parser *parser, WsFormulaMistake mistake, const WsToken *culprit)
{
    parser->mistake = mistake;
    parser->culprit = culprit;
    return NULL;
}

static bool skip(Parser *parser, const char *spelling)
{
    const bool found = ws_token_is(parser->next, spelling);
    parser->next += found;
    return found;
}

static const WsNode *wrap(const Parser *parser, WsOp op, const WsNode *a)
{
    return a ? ws_tree_apply(parser->tree, op, a, NULL, NULL) : NULL;
}

static const WsNode *join(const Parser *parser, WsOp op, const WsNode *a, const WsNode *b)
{
    return a && b ? ws_tree_apply(parser->tree, op, a, b, NULL) : NULL;
}

static const WsNode *raise_to(const Parser *parser, const WsNode *base, const WsToken *power)
{
    return join(parser, WS_OP_POWER, base, ws_tree_number(parser->tree, power->number + 0.0));
}

static const WsNode *parse_nested(Parser *parser, Rule rule)
{
    if (parser->depth == MAX_DEPTH)
        return fail(parser, WS_MISTAKE_TOO_DEEP, parser->next - 1);
    ws_token_needs(parser->next, parser->depth < MAX_OLD_DEPTH ? 1 : 3);
    parser->depth++;
    const WsNode *node = rule(parser);
    parser->depth--;
    return node;
}

/* For a token that follows a complete expression, but does not end it as it should. */
static const WsNode *fail_at_leftover(Parser *parser)
{
    const WsToken *token = parser->next;

    return fail(parser,
                ws_token_is(token, ",")   ? WS_MISTAKE_COMMA
                : ws_token_is(token, ":") ? WS_MISTAKE_HALF_CONDITION
                : ws_token_closes(token)  ? WS_MISTAKE_UNOPENED
                                          : WS_MISTAKE_NO_OPERATOR,
                token);
}

static bool is_decimal_comma(const WsToken *token)
{
    return ws_token_is(token, ",") && ws_token_is_digits(token - 1) &&
           ws_token_touches_next(token) && ws_token_is_digits(token + 1);
}

/* Reads what stands in brackets into `args`, and returns the first. A function may want several. */
static const WsNode *parse_inside(Parser *parser, const WsToken *function, int count,
                                  const WsNode **args)
{
    const WsToken *opening = parser->next++;
    const char *closing = ws_token_is(opening, "(")   ? ")"
                          : ws_token_is(opening, "[") ? "]"
                          : ws_token_is(opening, "{") ? "}"
                                                      : "|)";
    int found = 0;

    do {
        args[found] = parse_expression(parser);
        if (!args[found])
            return NULL;
    } while (++found < count && skip(parser, ","));
    if (function && ws_token_is(parser->next, found == count ? "," : closing) &&
        (count > 1 || !is_decimal_comma(parser->next)))
        return fail(parser, WS_MISTAKE_ONE_ARGUMENT + count - 1, function);
    if (parser->next->kind == WS_TOKEN_END)
        return fail(parser, WS_MISTAKE_UNCLOSED, opening);
    return skip(parser, closing) ? args[0] : fail_at_leftover(parser);
}

static const WsNode *parse_brackets(Parser *parser)
{
    const WsNode *inside = NULL;

    return parse_inside(parser, NULL, 1, &inside);
}

static const WsNode *parse_call(Parser *parser)
{
    WsToken *name = parser->next++;
    const WsToken *power = NULL;
    const WsOp op = ws_operation_find(name->spelling);
    const WsNode *args[WS_MOST_ARGUMENTS] = {NULL};

    /* sin²(s) is a square, but sin⁻¹(s) may be the inverse. */
    if (skip(parser, "^") || parser->next->kind == WS_TOKEN_RAISED) {
        const bool is_braced = skip(parser, "{");
        ws_token_needs(name, is_braced ? 2 : 1);
        power = parser->next;
        parser->next += power->number > 0;
        if (!(power->number > 0) || (is_braced && !skip(parser, "}")))
            return fail(parser, WS_MISTAKE_UNCLEAR_POWER, name);
    }
    if (!ws_token_opens(parser->next))
        return fail(parser, WS_MISTAKE_NO_ARGUMENT, name);
    if (name->is_latex && ws_token_is(name, "sqrt") && ws_token_is(parser->next, "["))
        return fail(parser, WS_MISTAKE_ROOT, name);
    if (!parse_inside(parser, name, ws_operation_arity(op), args))
        return NULL;
    if (name->is_numpy && ws_token_is(name, "sinc"))
        args[0] = join(parser, WS_OP_MULTIPLY, ws_tree_name(parser->tree, WS_NAME_PI), args[0]);

    const WsNode *call = ws_tree_apply(parser->tree, op, args[0], args[1], args[2]);
    return power ? raise_to(parser, call, power) : call;
}

/* In braces, or a single digit or name. */
static const WsNode *parse_fraction_part(Parser *parser, const WsToken *fraction)
{
    WsToken *token = parser->next;

    if (ws_token_is(token, "{"))
        return parse_brackets(parser);
    if (token->kind != WS_TOKEN_VALUE &&
        !(token->kind == WS_TOKEN_NUMBER && token->span.end == token->span.start + 1))
        return fail(parser, WS_MISTAKE_FRACTION, fraction);
    ws_token_needs(token, 3);
    return parse_value(parser);
}

static const WsNode *parse_value(Parser *parser)
{
    const WsToken *token = parser->next;

    if (token->kind == WS_TOKEN_FUNCTION)
        return parse_call(parser);
    if (skip(parser, "frac")) {
        const WsNode *above = parse_fraction_part(parser, token);
        return above ? join(parser, WS_OP_DIVIDE, above, parse_fraction_part(parser, token)) : NULL;
    }
    if (ws_token_is(token, "|("))
        return wrap(parser, WS_OP_ABS, parse_brackets(parser));
    if (ws_token_opens(token))
        return parse_brackets(parser);
    if (token->kind == WS_TOKEN_END)
        return token == parser->first ? fail(parser, WS_MISTAKE_EMPTY, token)
                                      : fail(parser, WS_MISTAKE_NO_VALUE_AFTER, token - 1);
    if (token->kind != WS_TOKEN_NUMBER && token->kind != WS_TOKEN_VALUE)
        return fail(parser, WS_MISTAKE_NO_VALUE_BEFORE, token);

    parser->next++;
    return token->kind == WS_TOKEN_NUMBER ? ws_tree_number(parser->tree, token->number)
                                          : ws_tree_name(parser->tree, token->name);
}

static const WsNode *parse_power(Parser *parser)
{
    const WsNode *node = parse_value(parser);

    if (node && parser->next->kind == WS_TOKEN_RAISED)
        node = raise_to(parser, node, parser->next++);
    const bool has_exponent = node && skip(parser, "^");
    if (has_exponent)
        node = join(parser, WS_OP_POWER, node, parse_signed(parser));
    parser->ends_in_exponent = has_exponent;
    return node;
}

static const WsNode *parse_signed(Parser *parser)
{
    bool negative = false;

    for (; ws_token_is(parser->next, "-") || ws_token_is(parser->next, "+"); parser->next++)
        negative ^= ws_token_is(parser->next, "-");
    const WsNode *node = parse_nested(parser, parse_power);
    return negative ? wrap(parser, WS_OP_NEGATE, node) : node;
}

static const WsNode *parse_product(Parser *parser)
{
    const WsNode *node = parse_signed(parser);

    for (bool has_divided = false; node;) {
        WsToken *token = parser->next;
        const bool divides = skip(parser, "/"), is_implicit = !divides && !skip(parser, "*");
        if (is_implicit && !ws_token_starts_factor(token))
            break;

        /* People disagree about 1/2s and e^2s, but not about x^2(1 - x). */
        const bool touches_exponent = parser->ends_in_exponent && ws_token_touches_next(token - 1);
        if (is_implicit && (has_divided || (touches_exponent && token[-1].kind != WS_TOKEN_SYMBOL &&
                                            token->kind == WS_TOKEN_VALUE && !token->is_latex)))
            return fail(parser, WS_MISTAKE_UNCLEAR_PRODUCT, token);
        ws_token_needs(token, is_implicit && touches_exponent ? 2 : 1);
        node = join(parser, divides ? WS_OP_DIVIDE : WS_OP_MULTIPLY, node, parse_signed(parser));
        has_divided = divides;
    }
    return node;
}

static const WsNode *parse_sum(Parser *parser)
{
    const WsNode *node = parse_product(parser);

    while (node && (skip(parser, "+") || skip(parser, "-"))) {
        const WsOp op = ws_operation_find(parser->next[-1].spelling);
        node = join(parser, op, node, parse_product(parser));
    }
    return node;
}

static const WsNode *parse_comparison(Parser *parser)
{
    const WsNode *node = parse_sum(parser);

    if (!node || !ws_token_compares(parser->next))
        return node;
    const WsOp op = ws_operation_find(parser->next++->spelling);
    node = join(parser, op, node, parse_sum(parser));
    return node && ws_token_compares(parser->next)
               ? fail(parser, WS_MISTAKE_CHAINED_COMPARISON, parser->next)
               : node;
}

static const WsNode *as_truth(const Parser *parser, const WsNode *node)
{
    return !node || (node->op >= WS_OP_LESS && node->op <= WS_OP_OR)
               ? node
               : join(parser, WS_OP_UNEQUAL, node, ws_tree_number(parser->tree, 0));
}

static const WsNode *parse_junction(Parser *parser, WsOp op, Rule rule)
{
    const WsNode *node = rule(parser);

    while (node && skip(parser, ws_operations[op].name)) {
        node = as_truth(parser, node);
        node = join(parser, op, node, as_truth(parser, rule(parser)));
    }
    return node;
}

static const WsNode *parse_conjunction(Parser *parser)
{
    return parse_junction(parser, WS_OP_AND, parse_comparison);
}

static const WsNode *parse_expression(Parser *parser)
{
    const WsNode *condition = parse_junction(parser, WS_OP_OR, parse_conjunction);
    const WsToken *question = parser->next;

    if (!condition || !skip(parser, "?"))
        return condition;
    const WsNode *yes = parse_nested(parser, parse_expression);
    if (!yes)
        return NULL;
    if (ws_token_is(parser->next, ","))
        return fail_at_leftover(parser);
    if (!skip(parser, ":"))
        return fail(parser, WS_MISTAKE_HALF_CONDITION, question);
    const WsNode *no = parse_nested(parser, parse_expression);
    return no ? ws_tree_apply(parser->tree, WS_OP_CONDITION, condition, yes, no) : NULL;
}

const WsNode *ws_formula_build(WsTree *tree, WsToken *tokens, WsFormulaMistake *mistake,
                               const WsToken **culprit)
{
    Parser parser = {.tree = tree, .first = tokens, .next = tokens};
    const WsNode *root = parse_expression(&parser);

    if (root && parser.next->kind != WS_TOKEN_END)
        root = fail_at_leftover(&parser);
    *mistake = parser.mistake;
    *culprit = parser.culprit;
    return root;
}
