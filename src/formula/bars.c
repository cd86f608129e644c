#include "formula/bars.h"

/* An open bracket or absolute value. */
typedef struct {
    bool is_bar;
    bool varies; /* it holds a name so far, and not just numbers */
} Level;

static bool is_bar(const WsToken *token)
{
    return ws_token_is(token, "|");
}

/* Whether another bar follows at once. */
static bool is_pair(const WsToken *bar)
{
    return is_bar(bar + 1) && ws_token_touches_next(bar);
}

static bool ends_value(const WsToken *token)
{
    return token->kind == WS_TOKEN_NUMBER || token->kind == WS_TOKEN_RAISED ||
           token->kind == WS_TOKEN_VALUE || ws_token_closes(token) || ws_token_is(token, "|)");
}

typedef struct {
    int bars;
    bool compares, compares_first; /* at all, and before the next bar */
} Outlook;

/* What follows a bar, up to the end of the brackets around it. */
static Outlook look_ahead(const WsToken *bar)
{
    Outlook ahead = {0};
    int depth = 0;

    for (const WsToken *token = bar + 1; token->kind != WS_TOKEN_END && depth >= 0; token++) {
        depth += ws_token_opens(token) - ws_token_closes(token);
        ahead.bars += depth == 0 && is_bar(token);
        ahead.compares |= ws_token_compares(token);
        ahead.compares_first |= ahead.compares && ahead.bars == 0;
    }
    return ahead;
}

/* For a bar after a value. A pair with a space on each side is “or”. Between bars it closes, unless
 * they would hold a mere number, as in |2|x| − 1|. Elsewhere it opens, unless a comparison follows
 * that it can join. */
static const char *spell_after_value(const WsToken *value, const WsToken *bar, const Level *level)
{
    const Outlook ahead = look_ahead(bar);

    if (is_pair(bar) && value->span.end < bar->span.start && bar[1].span.end < bar[2].span.start)
        return "||";
    if (level->is_bar)
        return !level->varies && ahead.bars >= 2 && ahead.bars % 2 == 0 &&
                       ws_token_starts_factor(bar + 1) && value->span.end == bar->span.start
                   ? "|("
                   : "|)";
    if (is_bar(bar + 1))
        return ahead.compares || ahead.bars < 3 ? "||" : "|(";
    return ahead.compares_first ? "||" : "|(";
}

static const char *spell_plainly(const WsToken *bar, const Level *level)
{
    return is_pair(bar) ? "||" : level->is_bar ? "|)" : "|(";
}

void ws_formula_resolve_bars(WsToken *tokens, bool plainly)
{
    g_autoptr(GArray) levels = g_array_new(FALSE, TRUE, sizeof(Level));
    WsToken *kept = tokens;

    g_array_set_size(levels, 1);
    for (WsToken *token = tokens; token->kind != WS_TOKEN_END; token++) {
        Level *level = &g_array_index(levels, Level, levels->len - 1);
        const bool starts_pair = is_bar(token) && is_pair(token);
        if (is_bar(token)) {
            const bool follows_value = kept > tokens && ends_value(kept - 1);
            const char *plain = follows_value || starts_pair ? spell_plainly(token, level) : "|(";
            token->spelling = !follows_value ? "|("
                              : plainly      ? plain
                                             : spell_after_value(kept - 1, token, level);
            ws_token_needs(token, ws_token_is(token, plain) ? 1 : 2);
        }
        level->varies |=
            token->kind == WS_TOKEN_VALUE || ws_token_opens(token) || ws_token_is(token, "|(");
        if (ws_token_opens(token) || ws_token_is(token, "|("))
            g_array_append_vals(levels, &(Level){.is_bar = !ws_token_opens(token)}, 1);
        else if ((ws_token_closes(token) || ws_token_is(token, "|)")) && levels->len > 1)
            g_array_set_size(levels, levels->len - 1);

        *kept = *token;
        if (ws_token_is(token, "||") && starts_pair) {
            kept->span.end = (++token)->span.end;
            ws_token_needs(kept, token->format);
        }
        *++kept = token[1];
    }
}
