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

static WsTableColumns find_names(const GPtrArray *names)
{
    const int sigma = find_name(names, &sigma_itself), phi = find_name(names, &phi_itself);

    return (WsTableColumns){sigma >= 0 ? sigma : find_name(names, &like_sigma),
                            phi >= 0 ? phi : find_name(names, &like_phi)};
}

int ws_count_known_names(const GPtrArray *names)
{
    const WsTableColumns named = find_names(names);
    return (named.sigma >= 0) + (named.phi >= 0);
}

typedef struct {
    bool is_numeric, is_whole, varies, is_monotonic;
} Trend;

static Trend find_trend(const WsTable *table, int column)
{
    g_autofree char *first = ws_table_cell_text(table, 0, column);
    int numbers = ws_is_damaged_number(first, strlen(first)), fractions = 0, rises = 0, falls = 0;
    double previous = NAN;

    for (int row = 0; row < table->n_rows; row++) {
        const double value = ws_table_value(table, row, column);
        numbers += !isnan(value);
        fractions += value > floor(value);
        rises += value > previous;
        falls += value < previous;
        previous = isnan(value) ? previous : value;
    }
    return (Trend){numbers > 0, fractions == 0, rises + falls > 0,
                   MAX(rises, falls) == table->n_rows - 1};
}

/* Gives the places that no name has filled to the leading columns of numbers. While there are too
 * many, those that are constant drop out, and then whole numbers before a column that can be σ. */
static WsTableColumns fill_by_position(const WsTable *table, const Trend *trends,
                                       WsTableColumns chosen)
{
    const int wanted = (chosen.sigma < 0) + (chosen.phi < 0);
    int columns[WS_TABLE_MAX_COLUMNS] = {0}, *rest = columns, count = 0;

    for (int column = 0; column < table->n_columns; column++)
        if (trends[column].is_numeric && column != chosen.sigma && column != chosen.phi)
            rest[count++] = column;
    for (int i = count - 1; i >= 0 && count > wanted; i--)
        if (!trends[rest[i]].varies)
            memmove(rest + i, rest + i + 1, (--count - i) * sizeof *rest);
    for (; count > MAX(wanted, 1) && trends[*rest].is_whole &&
           (chosen.sigma < 0 ? trends[rest[1]].is_monotonic : *rest < chosen.sigma);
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
    const WsTableColumns named = find_names(table->names);
    const int exact_sigma = find_name(table->names, &sigma_itself);
    const int exact_phi = find_name(table->names, &phi_itself);
    const bool is_explicit = exact_sigma >= 0 && exact_phi >= 0;
    g_autofree Trend *trends = g_new0(Trend, table->n_columns);
    WsTableColumns chosen = named;
    int choices = 0;

    for (int column = 0; column < table->n_columns; column++) {
        trends[column] = find_trend(table, column);
        const bool is_index = table->header && !table->is_turned && trends[column].is_whole &&
                              !*name_of(table, column);
        choices += !is_index && (trends[column].is_numeric || (column == 1 && *name_of(table, 1)));
    }
    /* With both maps, a run's σ only numbers its points. */
    if (table->has_slices)
        chosen.sigma = find_name(table->names, &like_sigma);
    if (exact_sigma >= 0 && named.phi < 0 && choices < 2)
        return (WsTableColumns){exact_sigma, WS_NO_COLUMN};
    /* R calls every vector x, a title may start with Height, and y may be a constant coordinate. */
    if (exact_sigma < 0 && named.sigma >= 0 &&
        (!trends[named.sigma].is_numeric || (named.phi < 0 && named.sigma == table->n_columns - 1)))
        chosen.sigma = WS_NO_COLUMN;
    if (named.sigma < 0 ? named.phi == 0 && exact_phi < 0 && trends->is_monotonic
                        : named.phi >= 0 && !is_explicit && !trends[named.phi].varies)
        chosen.phi = WS_NO_COLUMN;
    chosen = fill_by_position(table, trends, chosen);

    const bool keeps_sigma = named.sigma == chosen.sigma, keeps_phi = named.phi == chosen.phi;
    const bool is_usual = (keeps_sigma || named.sigma < 0) && (keeps_phi || named.phi < 0) &&
                          chosen.sigma >= 0 && chosen.sigma < chosen.phi && !table->is_turned;
    *doubtful = !is_explicit &&
                (choices > 2 || (choices == 2 && !(is_usual || (keeps_sigma && keeps_phi))));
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
