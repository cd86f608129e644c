#include "io/shapes/table-number.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum {
    MAX_LENGTH = 400, /* holds any double written out with %f */
    GROUP_DIGITS = 3,
};

static const char digits[] = "0123456789";

/* Gives each character of a number one ASCII form, and '\0' to all others. */
static char simplify(gunichar character)
{
    switch (character) {
    case U'−':
    case U'–':
        return '-';
    case U'\u00a0':
    case U'\u2009':
    case U'\u202f':
    case U'’':
    case '\'':
        return '\'';
    case 'e':
    case 'E':
    case 'd': /* Fortran's exponent */
    case 'D':
        return 'e';
    default:
        return character < 128 && strchr("0123456789+-.,", (int)character) ? (char)character : '\0';
    }
}

static bool could_lead_groups(const char *number, size_t count)
{
    return count >= 1 && count <= GROUP_DIGITS && *number != '0';
}

/* Drops the thousands marks of 1,234.5 and 1.234.567. A lone point or comma is not one. */
static void remove_grouping(char *number)
{
    const size_t leading = strspn(number, digits);
    char *first = number + leading, *end = first;
    const char mark = *first;

    if (!could_lead_groups(number, leading) || (mark != '.' && mark != ',' && mark != '\''))
        return;
    while (*end == mark && strspn(end + 1, digits) == GROUP_DIGITS)
        end += 1 + GROUP_DIGITS;
    const bool has_fraction = *end == '.' || *end == ',';
    if (*end == mark || (mark != '\'' && end == first + 1 + GROUP_DIGITS && !has_fraction))
        return;

    char *to = first;
    for (const char *from = first; *from; from++)
        if (from >= end || *from != mark)
            *to++ = *from;
    *to = '\0';
}

bool ws_cell_parse_number(WsCell *cell)
{
    char plain[MAX_LENGTH + 1];
    size_t length = 0;

    if (cell->length > MAX_LENGTH)
        return false;
    for (const char *at = cell->text; at < cell->text + cell->length; at = g_utf8_next_char(at)) {
        plain[length] = simplify(g_utf8_get_char(at));
        if (plain[length++] == '\0')
            return false;
    }
    plain[length] = '\0';

    char *number = plain + (*plain == '-' || *plain == '+');
    const size_t leading = strspn(number, digits);
    const bool may_be_thousands = could_lead_groups(number, leading) && number[leading] == ',' &&
                                  strspn(number + leading + 1, digits) == GROUP_DIGITS &&
                                  number[leading + 1 + GROUP_DIGITS] == '\0';
    remove_grouping(number);

    char *mark = number + strspn(number, digits);
    const char decimal_mark = *mark == '.' || *mark == ',' ? *mark : '\0';
    if (decimal_mark == ',') {
        if (mark == number || !g_ascii_isdigit(mark[1]))
            return false;
        *mark = '.';
    }

    char *end = NULL;
    const double value = g_ascii_strtod(plain, &end);
    if (end == plain || *end != '\0' || !isfinite(value))
        return false;
    cell->value = value;
    cell->decimal_mark = decimal_mark;
    cell->may_be_thousands = may_be_thousands;
    return true;
}
