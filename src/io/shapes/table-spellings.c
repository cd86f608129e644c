/* Numbers, gaps and lists as programs and spreadsheets write them, in any country. */
#include "io/shapes/table-private.h"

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

static WsPattern list_pattern = {
    "(?s)^\\s*([\\w.]+\\s*(=|<-)\\s*)?[a-z.]*[([{][\\s([{]*([-+.\\d\"]|np\\.).*[])}][\\s;,]*$",
    .flags = G_REGEX_CASELESS};

bool ws_is_damaged_number(const char *text, size_t length)
{
    return ws_pattern_match(&damage_pattern, text, (gssize)length, NULL);
}

static double read_spelled_number(WsCell *cell)
{
    g_autoptr(GMatchInfo) found = NULL;
    if (!ws_pattern_match(&number_pattern, cell->text, (gssize)cell->length, &found))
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
            cell->decimal_mark = cell->text[start];
        if (part == DIVISOR)
            divisor = (double)g_ascii_strtoull(cell->text + start, NULL, 10);
        for (int i = start; i < end && part != DIVISOR; i++)
            g_string_append_len(plain, cell->text + i, g_ascii_isdigit(cell->text[i]));
    }
    return g_ascii_strtod(plain->str, NULL) / divisor;
}

double ws_cell_read_number(WsCell *cell)
{
    char *end = NULL;
    const double value = g_ascii_strtod(cell->text, &end);

    if (end != cell->text + cell->length || strspn(cell->text, "0123456789+-.eE") < cell->length)
        return read_spelled_number(cell);
    cell->decimal_mark = memchr(cell->text, '.', cell->length) ? '.' : '\0';
    return value;
}

void ws_text_unwrap(char *text)
{
    gint64 next_place = 0;

    for (char *line = text; line; line = (char *)ws_line_next(line)) {
        char *end = line + strspn(line, " ");
        const gint64 place = *end == '[' ? g_ascii_strtoll(end + 1, &end, 10) : 0;
        const bool goes_on = *end == ']' && place > 3 && place == next_place;
        if (goes_on)
            memset(line - 1, ' ', end + 2 - line);
        next_place = goes_on || place == 1 ? goes_on * place + ws_row_shape(line, ' ').width : 0;
    }
}

bool ws_text_unbracket(char *text)
{
    static const char wrapper[] = "np.float64(";
    const char *first = ws_row_find(text, ' '), *row = NULL; /* in a list with none inside it */
    if (!first || !ws_pattern_match(&list_pattern, first, -1, NULL))
        return false;

    /* Names tell several lists apart. That of a single one says nothing. */
    char *naming = strpbrk(text + (first - text), "=:<");
    if (naming && naming < first + strcspn(first, "\n") && !strpbrk(naming + 1, "=:<"))
        memset(text + (first - text), ' ', naming - first);
    for (char *at = text, *comma = NULL; *at; at++) {
        if (*at == '#' || *at == '%' || strncmp(at, "(*", 2) == 0) {
            memset(at, ' ', strcspn(at, "\n"));
        } else if (strncmp(at, wrapper, strlen(wrapper)) == 0 && strchr(at, ')')) {
            *strchr(memset(at, ' ', strlen(wrapper)), ')') = ' ';
        } else if (strchr("([{", *at)) {
            for (char *name = at; name > text && (g_ascii_isalpha(name[-1]) || name[-1] == '.');)
                *--name = ' ';
            row = memset(at, ' ', 1);
        } else if (strchr(")]};", *at)) {
            const bool ends_row = row && at[1 + strspn(at + 1, ")]},; ")] != '\n';
            row = ends_row && *at == ';' ? at + 1 : NULL;
            *at = ends_row ? '\n' : ' ';
        } else if (*at == '\n' && row) {
            /* A long list is wrapped anywhere, but MATLAB gives each short row a line. */
            const int numbers = at - 1 == comma ? 0 : ws_row_shape(row, ' ').numbers;
            *at = numbers == 2 || numbers == 3 ? '\n' : ' ';
            row = at + 1;
        } else if (strchr(",=:", *at) || strncmp(at, "<-", 2) == 0) {
            comma = memset(at, ' ', *at == '<' ? 2 : 1);
        }
    }
    return true;
}
