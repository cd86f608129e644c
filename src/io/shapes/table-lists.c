#include "io/shapes/table-lists.h"

#include "base/text.h"
#include "io/shapes/table-cells.h"

#include <string.h>

static WsPattern list_pattern = {
    "(?s)^\\s*([\\w.]+\\s*(=|<-)\\s*)?[a-z.]*[([{][\\s([{]*([-+.\\d\"]|np\\.).*[])}][\\s;,]*$",
    .flags = G_REGEX_CASELESS};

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
