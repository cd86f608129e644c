#include "io/shapes/table-names.h"

#include "base/text.h"

#include <string.h>

/* Units and a zero may follow, as in phi_0, x [m] and x in m; but phi_dot is something else. */
#define NAMES(words) "(?i)^(" words ")(_?0)?( in .*| *([([/].*)?)$"

static WsPattern sigma_itself = {.source = NAMES("sigma|σ")};
static WsPattern like_sigma = {.source = NAMES("s|x|position")};
static WsPattern phi_itself = {.source = NAMES("phi|φ")};
static WsPattern like_phi = {.source = NAMES("y|u|f|psi|ψ|value|height|amplitude|displacement")};

/* Normalizing turns ϕ₀ into φ0. */
static int find_match(const GPtrArray *names, WsPattern *pattern)
{
    for (int column = 0; column < (int)names->len; column++) {
        g_autofree char *name = g_utf8_normalize(names->pdata[column], -1, G_NORMALIZE_ALL_COMPOSE);
        if (ws_pattern_match(pattern, name, -1, NULL))
            return column;
    }
    return WS_NO_COLUMN;
}

WsNamedColumns ws_find_known_names(const GPtrArray *names)
{
    const WsTableColumns exact = {.sigma = find_match(names, &sigma_itself),
                                  .phi = find_match(names, &phi_itself)};
    const WsTableColumns alike = {.sigma = find_match(names, &like_sigma),
                                  .phi = find_match(names, &like_phi)};

    return (WsNamedColumns){.exact = exact,
                            .alike = alike,
                            .best = {.sigma = exact.sigma >= 0 ? exact.sigma : alike.sigma,
                                     .phi = exact.phi >= 0 ? exact.phi : alike.phi}};
}

int ws_count_known_names(const GPtrArray *names)
{
    const WsTableColumns named = ws_find_known_names(names).best;

    return (named.sigma >= 0) + (named.phi >= 0);
}

int ws_find_name(const GPtrArray *names, const char *word)
{
    guint exact = 0;

    if (*word == '\0' || !g_utf8_validate(word, -1, NULL))
        return WS_NO_COLUMN;
    if (g_ptr_array_find_with_equal_func((GPtrArray *)names, word, g_str_equal, &exact))
        return (int)exact;

    g_autofree char *escaped = g_regex_escape_string(word, (int)strlen(word));
    g_autofree char *source = g_strdup_printf(NAMES("%s"), escaped);
    g_autoptr(GRegex) regex = g_regex_new(source, 0, 0, NULL);
    return regex ? find_match(names, &(WsPattern){.compiled = regex}) : WS_NO_COLUMN;
}
