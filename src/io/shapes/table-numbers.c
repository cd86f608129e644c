#include "io/shapes/table-numbers.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

#define SIGN "(?:\\+|([-−–]))?"

/* A lone point or comma before three digits is no thousands mark. The exponents are C's, Fortran's
 * two, Mathematica's, and one typed out. */
static WsPattern number_pattern = {
    "^" SIGN "(?=\\.?[0-9])"
    "([1-9]\\d{0,2}(?![.,]\\d{3}(?![.,]))([.,'’\u00a0\u2009\u202f])\\d{3}(?:\\3\\d{3})*(?!\\3)|\\d*)"
    "(?:(\\.|,(?=\\d))(\\d*))?(?:`[\\d.]*)?"
    "(?:(?:[ed]|(?(4)(?=[-+]\\d{3}$)|(?!))|\\*\\^|[*×·]10\\^)" SIGN "(\\d+))?(?:/(\\d+))?$",
    .flags = G_REGEX_CASELESS};

enum {
    MINUS = 1,
    MARK = 4,
    POWER_MINUS = 6,
    DIVISOR = 8,
};

/* #DIV/0!, #NAME?, #N/A and their translations, then the gaps of other programs. */
static WsPattern damage_pattern = {
    "^((?-i:#[A-Z/0¡¿]{2,}[!?]|#N(/[ADB]|V)\\b)|Err:|[-+.(−]*(\\d|(nan?|n/a|<na>|null|none|inf|infinity|∞)$))",
    .flags = G_REGEX_CASELESS};

bool ws_is_damaged_number(const char *text, size_t length)
{
    return ws_pattern_match(&damage_pattern, text, (gssize)length, NULL);
}

static double read_spelled_number(const char *text, size_t length, char *decimal_mark)
{
    g_autoptr(GMatchInfo) found = NULL;
    if (!ws_pattern_match(&number_pattern, text, (gssize)length, &found))
        return NAN;

    g_autoptr(GString) plain = g_string_new("");
    double divisor = 1;
    for (int part = MINUS, start, end; part <= DIVISOR; part++) {
        if (part == MARK || part == POWER_MINUS)
            g_string_append_c(plain, part == MARK ? '.' : 'e');
        if (!g_match_info_fetch_pos(found, part, &start, &end) || start < 0)
            continue;
        if (part == MINUS || part == POWER_MINUS)
            g_string_append_c(plain, '-');
        if (part == MARK)
            *decimal_mark = text[start];
        if (part == DIVISOR)
            divisor = (double)g_ascii_strtoull(text + start, NULL, 10);
        for (int i = start; i < end && part != DIVISOR; i++)
            g_string_append_len(plain, text + i, g_ascii_isdigit(text[i]));
    }
    return g_ascii_strtod(plain->str, NULL) / divisor;
}

double ws_read_table_number(const char *text, size_t length, char *decimal_mark)
{
    char *end = NULL;
    const double value = g_ascii_strtod(text, &end);

    if (end != text + length || strspn(text, "0123456789+-.eE") < length)
        return read_spelled_number(text, length, decimal_mark);
    *decimal_mark = memchr(text, '.', length) ? '.' : '\0';
    return value;
}
