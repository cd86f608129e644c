/* Which of a table's columns are σ and φ: those with the names, or else the first two that vary. */
#include "base/error.h"
#include "base/i18n.h"
#include "io/shapes/table-private.h"

#include <math.h>
#include <string.h>

/* Units and a zero may follow, as in phi_0, x [m] and x in m; but phi_dot is something else. */
#define NAMES(words) "(?i)^(" words ")(_?0)?( in .*| *([([/].*)?)$"

static WsPattern sigma_itself = {.source = NAMES("sigma|σ")};
static WsPattern like_sigma = {.source = NAMES("s|x|position")};
static WsPattern phi_itself = {.source = NAMES("phi|φ")};
static WsPattern like_phi = {.source = NAMES("y|u|f|psi|ψ|value|height|amplitude|displacement")};

static const char *name_of(const WsTable *table, int column)
{
    return column < (int)table->names->len ? table->names->pdata[column] : "";
}

/* The first column with such a name. Normalizing turns ϕ₀ into φ0. */
static int find_name(const GPtrArray *names, WsPattern *pattern)
{
    for (int column = 0; column < (int)names->len; column++) {
        g_autofree char *name = g_utf8_normalize(names->pdata[column], -1, G_NORMALIZE_ALL_COMPOSE);
        if (ws_pattern_match(pattern, name, -1, NULL))
            return column;
    }
    return WS_NO_COLUMN;
}

static int find_either(const GPtrArray *names, WsPattern *best, WsPattern *next)
{
    const int found = find_name(names, best);
    return found >= 0 ? found : find_name(names, next);
}

int ws_count_known_names(const GPtrArray *names)
{
    return (find_either(names, &sigma_itself, &like_sigma) >= 0) +
           (find_either(names, &phi_itself, &like_phi) >= 0);
}

/* What a column's numbers do. A cell that is no number counts for nothing. */
typedef struct {
    bool is_numeric;
    int rises, falls, stays, fractions;
} Trend;

static Trend find_trend(const WsTable *table, int column)
{
    g_autofree char *first = ws_table_cell_text(table, 0, column);
    Trend trend = {.is_numeric = ws_is_damaged_number(first, strlen(first))};
    double previous = NAN;

    for (int row = 0; row < table->n_rows; row++) {
        const double value = ws_table_value(table, row, column);
        trend.is_numeric |= !isnan(value);
        trend.fractions += value > floor(value);
        trend.rises += value > previous;
        trend.falls += value < previous;
        trend.stays += value == previous;
        previous = isnan(value) ? previous : value;
    }
    return trend;
}

static bool is_monotonic(Trend trend)
{
    return trend.stays == 0 && MIN(trend.rises, trend.falls) == 0;
}

static bool varies(Trend trend)
{
    return trend.rises + trend.falls > 0;
}

/* Gives the places that no name has filled to the leading columns of numbers. While there are too
 * many, those that are constant drop out, and then whole numbers before a column that can be σ. */
static WsTableColumns fill_by_position(const WsTable *table, const Trend *trends,
                                       WsTableColumns chosen)
{
    const int wanted = (chosen.sigma < 0) + (chosen.phi < 0);
    g_autofree int *columns = g_new(int, table->n_columns);
    int *rest = columns, count = 0;

    for (int column = 0; column < table->n_columns; column++)
        if (trends[column].is_numeric && column != chosen.sigma && column != chosen.phi)
            rest[count++] = column;
    for (int i = count - 1; i >= 0 && count > wanted; i--)
        if (!varies(trends[rest[i]]))
            memmove(rest + i, rest + i + 1, (--count - i) * sizeof *rest);
    for (; count > MAX(wanted, 1) && trends[*rest].fractions == 0 &&
           (chosen.sigma < 0 ? is_monotonic(trends[rest[1]]) : *rest < chosen.sigma);
         count--)
        rest++;

    const bool takes_sigma = chosen.sigma < 0 && count >= wanted;
    if (takes_sigma)
        chosen.sigma = *rest;
    if (chosen.phi < 0)
        chosen.phi =
            count > takes_sigma ? rest[takes_sigma] : MIN(chosen.sigma + 1, table->n_columns - 1);
    return chosen;
}

WsTableColumns ws_table_choose_columns(const WsTable *table, bool *doubtful)
{
    const GPtrArray *names = table->names;
    const int exact_sigma = find_name(names, &sigma_itself);
    const bool is_explicit = exact_sigma >= 0 && find_name(names, &phi_itself) >= 0;
    /* With both maps, a run's σ only numbers its points. */
    const WsTableColumns named = {
        find_either(names, table->has_slices ? &like_sigma : &sigma_itself, &like_sigma),
        find_either(names, &phi_itself, &like_phi)};
    const bool is_prose =
        table->header && (table->separator == ' ' || ws_line_comment(table->header));
    g_autofree Trend *trends = g_new0(Trend, table->n_columns);
    WsTableColumns chosen = named;
    int choices = 0;

    for (int column = 0; column < table->n_columns; column++) {
        trends[column] = find_trend(table, column);
        const bool is_index = table->header && !table->is_turned && !trends[column].fractions &&
                              !*name_of(table, column);
        choices += !is_index && (trends[column].is_numeric || (column == 1 && *name_of(table, 1)));
    }
    /* R calls every vector x, a title may start with Height, and y may be a constant coordinate. */
    if (named.sigma >= 0 &&
        ((is_prose && !trends[named.sigma].is_numeric) ||
         (named.phi < 0 && named.sigma == table->n_columns - 1 && named.sigma != exact_sigma)))
        chosen.sigma = WS_NO_COLUMN;
    if (named.phi >= 0 && (named.sigma < 0 ? named.phi == 0 && is_prose && is_monotonic(*trends)
                                           : !is_explicit && !varies(trends[named.phi])))
        chosen.phi = WS_NO_COLUMN;
    if (exact_sigma >= 0 && named.phi < 0 && choices < 2)
        return (WsTableColumns){exact_sigma, WS_NO_COLUMN};
    chosen = fill_by_position(table, trends, chosen);

    const bool follows_names =
        named.sigma >= 0 && named.sigma == chosen.sigma && named.phi == chosen.phi;
    const bool is_plain = chosen.sigma < 0 ? choices < 2
                                           : !table->is_turned && chosen.sigma < chosen.phi &&
                                                 chosen.sigma != named.phi &&
                                                 (chosen.phi != named.sigma || choices < 2);
    *doubtful = !is_explicit && (choices > 2 || !(follows_names || is_plain));
    return chosen;
}

WsTableColumns ws_table_guess_columns(const WsTable *table)
{
    const WsTableColumns chosen = ws_table_choose_columns(table, &(bool){false});

    return chosen.phi >= 0 ? chosen : (WsTableColumns){WS_NO_COLUMN, chosen.sigma};
}

char *ws_table_column_label(const WsTable *table, int column)
{
    if (*name_of(table, column))
        return g_strdup_printf(_("“%s”"), name_of(table, column));
    return table->is_turned && table->width > 1 ? g_strdup_printf(_("row %d"), column + 1)
                                                : g_strdup_printf(_("column %d"), column + 1);
}

/* By number, or by name: in its own letter case if possible, and with or without its unit. */
static int find_column(const WsTable *table, const char *word)
{
    guint64 number = 0;
    guint exact = 0;

    if (g_ascii_string_to_unsigned(word, 10, 1, table->n_columns, &number, NULL))
        return (int)number - 1;
    if (*word == '\0' || !g_utf8_validate(word, -1, NULL))
        return WS_NO_COLUMN;
    if (g_ptr_array_find_with_equal_func(table->names, word, g_str_equal, &exact))
        return (int)exact;

    g_autofree char *escaped = g_regex_escape_string(word, (int)strlen(word));
    g_autofree char *source = g_strdup_printf(NAMES("%s"), escaped);
    g_autoptr(GRegex) regex = g_regex_new(source, 0, 0, NULL);
    return regex ? find_name(table->names, &(WsPattern){.compiled = regex}) : WS_NO_COLUMN;
}

bool ws_table_find_columns(const WsTable *table, const char *text, WsTableColumns *columns,
                           GError **error)
{
    g_auto(GStrv) words = g_strsplit(*text ? text : " ", ",", 2);
    const int first = find_column(table, g_strstrip(words[0]));
    const int second = words[1] ? find_column(table, g_strstrip(words[1])) : first;

    if (first >= 0 && second >= 0) {
        *columns = (WsTableColumns){words[1] ? first : WS_NO_COLUMN, second};
        return true;
    }
    const char *wrong = words[first >= 0];
    g_autofree char *excerpt = ws_text_excerpt(wrong, strlen(wrong));
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("The table has no column “%s”. Give X,Y or Y alone, as names from its header or as numbers from 1 to %d."),
        excerpt, table->n_columns);
    return false;
}
