#include "io/shapes/table-header.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum {
    LONGEST_NAME = 100
};

static const struct {
    const char *word;
    WsColumnName name;
} known_names[] = {
    {"sigma", WS_NAME_SIGMA},
    {"σ", WS_NAME_SIGMA},
    {"s", WS_NAME_LIKE_SIGMA},
    {"x", WS_NAME_LIKE_SIGMA},
    {"position", WS_NAME_LIKE_SIGMA},
    {"phi", WS_NAME_PHI},
    {"φ", WS_NAME_PHI},
    {"y", WS_NAME_LIKE_PHI},
    {"u", WS_NAME_LIKE_PHI},
    {"f", WS_NAME_LIKE_PHI},
    {"value", WS_NAME_LIKE_PHI},
    {"height", WS_NAME_LIKE_PHI},
    {"amplitude", WS_NAME_LIKE_PHI},
    {"displacement", WS_NAME_LIKE_PHI},
};

/* As in phi_0, phi(sigma), x [m], x / m and x in m; but phi_dot is something else. */
static bool only_qualifies(const char *rest)
{
    if (g_str_has_prefix(rest, "_0"))
        rest++;
    rest += *rest == '0';
    if (g_str_has_prefix(rest, " in "))
        return true;
    rest += strspn(rest, " ");
    return *rest == '\0' || strchr("([/", *rest);
}

WsColumnName ws_column_name(const WsCell *cell)
{
    if (cell->kind == WS_CELL_EMPTY)
        return WS_NAME_BLANK;
    if (cell->kind != WS_CELL_TEXT || cell->length > LONGEST_NAME)
        return WS_NAME_OTHER;

    /* Normalizing turns ϕ₀ into φ0. */
    g_autofree char *typed = g_strndup(cell->text, cell->length);
    g_autofree char *normal = g_utf8_normalize(typed, -1, G_NORMALIZE_ALL_COMPOSE);
    g_autofree char *folded = g_utf8_casefold(normal, -1);
    for (size_t i = 0; i < G_N_ELEMENTS(known_names); i++)
        if (g_str_has_prefix(folded, known_names[i].word) &&
            only_qualifies(folded + strlen(known_names[i].word)))
            return known_names[i].name;
    return WS_NAME_OTHER;
}

bool ws_header_has_known_name(const char *line, char separator)
{
    WsCellReader reader = {line, separator};

    for (WsCell cell; ws_cell_read(&reader, &cell);)
        if (ws_column_name(&cell) > WS_NAME_OTHER)
            return true;
    return false;
}

static bool is_bare_integer(const WsCell *cell)
{
    return cell->kind == WS_CELL_NUMBER && strspn(cell->text, "0123456789") >= cell->length;
}

static bool counts_from_zero(const char *row, char separator, int skipped)
{
    WsCellReader reader = {row, separator};
    int column = 0;

    for (WsCell cell; ws_cell_read(&reader, &cell); column++)
        if (column >= skipped && !(is_bare_integer(&cell) && cell.value == column - skipped))
            return false;
    return column > skipped;
}

bool ws_header_is_numbered(const char *row, char separator)
{
    const char *second = ws_line_find_row(ws_line_next(row), separator);
    const char *third = second ? ws_line_find_row(ws_line_next(second), separator) : NULL;
    if (!third)
        return false;

    const WsCell corner = ws_cell_at(row, separator, 0);
    const WsCell below = ws_cell_at(second, separator, 0),
                 further = ws_cell_at(third, separator, 0);
    const bool starts_whole = below.value == floor(below.value);

    /* The corner is above the index. */
    if (ws_column_name(&corner) > WS_NAME_OTHER || (corner.kind == WS_CELL_EMPTY && starts_whole))
        return below.kind == WS_CELL_NUMBER && counts_from_zero(row, separator, 1);

    /* A program that writes 0.0 or 1.0 in the next row would not have written a value as 0. */
    return counts_from_zero(row, separator, 0) && starts_whole && below.decimal_mark &&
           !is_bare_integer(&further);
}
