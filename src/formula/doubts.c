#include "formula/doubts.h"

#include "base/i18n.h"

/* The token after the one here, or after the brackets that open here. */
static const WsToken *skip_value(const WsToken *token)
{
    int depth = 0;

    do {
        depth += (ws_token_opens(token) || ws_token_is(token, "|(")) -
                 (ws_token_closes(token) || ws_token_is(token, "|)"));
    } while ((++token)->kind != WS_TOKEN_END && depth > 0);
    return token;
}

/* As in exp(-x^2/sigma^2). */
static bool renames_position(const WsToken *token)
{
    if (!ws_token_is_position(token))
        return false;
    for (const WsToken *later = token; later->kind != WS_TOKEN_END; later++)
        if (ws_token_is_position(later) && !ws_token_is(later, token->spelling))
            return true;
    return false;
}

/* As in e^-100 (x - 0.5)^2 and e^-x^2/0.01. */
static bool has_loose_exponent(const WsToken *token)
{
    if (!ws_token_is(token, "e") || !ws_token_is(token + 1, "^"))
        return false;

    const WsToken *start = token + 2 + (ws_token_is(token + 2, "-") || ws_token_is(token + 2, "+"));
    const WsToken *end = skip_value(start);
    if (start == token + 2 && ws_token_opens(start))
        return false;
    if (end->kind == WS_TOKEN_RAISED)
        end++;
    else if (ws_token_is(end, "^"))
        end = skip_value(end + 1);
    const bool is_constant = start->kind == WS_TOKEN_NUMBER || ws_token_is(start, "pi");
    return ws_token_is(end, "/") ||
           (is_constant && (ws_token_starts_factor(end) || ws_token_is(end, "*")));
}

/* As in e−x, pasted from a page where −x was raised. */
static bool lost_exponent(const WsToken *token)
{
    return ws_token_is(token, "e") && (ws_token_is(token + 1, "-") || ws_token_opens(token + 1));
}

/* As in 1 - x{x > 0.5}, by which graphing programs restrict the whole formula. */
static bool restricts(const WsToken *token)
{
    if (token->kind == WS_TOKEN_FUNCTION || ws_token_is(token, "^") || !ws_token_is(token + 1, "{"))
        return false;
    for (const WsToken *inner = token + 1, *end = skip_value(inner); inner < end; inner++)
        if (ws_token_compares(inner))
            return true;
    return false;
}

/* As in y - center-y, after the flag's name. */
static bool subtracts_y(const WsToken *token)
{
    return ws_token_is(token, "center") && ws_token_is(token + 1, "-") &&
           ws_token_is(token + 2, "y") && token[2].span.start == token->span.end + 1;
}

/* As in x[0] and x(1), by which other programs name the coordinates. */
static bool indexes_position(const WsToken *token)
{
    return ws_token_is_position(token) && ws_token_opens(token + 1) &&
           ws_token_is_digits(token + 2) && ws_token_closes(token + 3);
}

/* As in 0·5, but not in 2·10^3. */
static bool has_raised_point(const WsToken *token)
{
    return ws_token_is_digits(token) && ws_token_touches_next(token) &&
           g_str_has_prefix(token[1].typed, "·") && ws_token_touches_next(token + 1) &&
           ws_token_is_digits(token + 2) && token[3].kind != WS_TOKEN_RAISED &&
           !ws_token_is(token + 3, "^");
}

/* As in x.^2.^3, which MATLAB takes from the left. The point may have gone to a number. */
static bool chains_matlab_powers(const WsToken *token)
{
    if (token->kind == WS_TOKEN_END || !ws_token_is(token + 1, "^") ||
        token[2].kind == WS_TOKEN_END)
        return false;

    const WsToken *first = token + 1;
    const WsToken *second =
        skip_value(first + 1 + (ws_token_is(first + 1, "-") || first[1].kind == WS_TOKEN_FUNCTION));
    return ws_token_is(second, "^") && (first->typed[0] == '.' || first->typed[-1] == '.' ||
                                        second->typed[0] == '.' || second->typed[-1] == '.');
}

static const struct {
    bool (*starts_at)(const WsToken *token);
    const char *message;
} doubts[] = {
    {renames_position,
     N_("s, x and sigma all stand for the position, and the formula has two of them. If one is a width, write width or a number.")},
    {has_loose_exponent,
     N_("Only the first factor after e^ is in the exponent. To put more there, write exp(…).")},
    {lost_exponent,
     N_("Here e is the number 2.718…, without an exponent. For a power of it, write exp(…).")},
    {indexes_position,
     N_("A number in brackets after x multiplies it, and is no index. For the two coordinates, write x and y.")},
    {has_raised_point,
     N_("The dot · between two numbers multiplies them. For a decimal point, write 0.5.")},
    {chains_matlab_powers,
     N_("A power of a power is taken from the right here, and from the left in MATLAB. Write brackets, as in (x^2)^3.")},
    {subtracts_y, N_("center-y is center less y. For the center in y, write center_y.")},
    {restricts,
     N_("A condition in braces multiplies only the term before it. To restrict the whole formula, write condition ? formula : 0.")},
};

GStrv ws_formula_find_doubts(const WsToken *tokens)
{
    g_autoptr(GStrvBuilder) found = g_strv_builder_new();

    for (size_t i = 0; i < G_N_ELEMENTS(doubts); i++) {
        const WsToken *token = tokens;
        while (token->kind != WS_TOKEN_END && !doubts[i].starts_at(token))
            token++;
        if (token->kind != WS_TOKEN_END)
            g_strv_builder_add(found, _(doubts[i].message));
    }
    return g_strv_builder_end(found);
}
