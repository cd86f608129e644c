#include "base/text.h"

enum {
    EXCERPT_CHARACTERS = 40,
    EXCERPT_BYTES = 4096,
};

char *ws_text_excerpt(const char *text, size_t length)
{
    g_autofree char *valid = g_utf8_make_valid(text, MIN(length, EXCERPT_BYTES));
    GString *excerpt = g_string_new(NULL);
    const char *at = valid;

    for (int count = 0; *at && count < EXCERPT_CHARACTERS; count++, at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (g_unichar_iscntrl(character))
            g_string_append(excerpt, g_unichar_isspace(character) ? " " : "�");
        else
            g_string_append_unichar(excerpt, character);
    }
    return g_string_free(g_string_append(excerpt, *at ? "…" : ""), FALSE);
}

bool ws_pattern_match(WsPattern *pattern, const char *text, gssize length, GMatchInfo **parts)
{
    if (g_once_init_enter(&pattern->compiled))
        g_once_init_leave(&pattern->compiled,
                          g_regex_new(pattern->source, pattern->flags, 0, NULL));
    return g_regex_match_full(pattern->compiled, text, length, 0, 0, parts, NULL);
}
