#include "io/shapes/table-columns.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "io/shapes/table-grid.h"
#include "io/shapes/table-names.h"
#include "io/shapes/table-numbers.h"

#include <math.h>
#include <string.h>

static const char *name_of(const WsTable *table, int column)
{
    return column < (int)table->names->len ? table->names->pdata[column] : "";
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
    const WsNamedColumns known = ws_find_known_names(table->names);
    const WsTableColumns named = known.best;
    const int exact_sigma = known.exact.sigma, exact_phi = known.exact.phi, x = known.alike.sigma;
    const bool is_explicit = exact_sigma >= 0 && exact_phi >= 0;
    const bool has_two_positions = exact_sigma >= 0 && x >= 0;
    g_autofree Trend *trends = g_new0(Trend, table->n_columns);
    WsTableColumns chosen = named;
    int choices = 0;

    for (int column = 0; column < table->n_columns; column++) {
        trends[column] = find_trend(table, column);
        const bool is_index = table->header && !table->is_turned && trends[column].is_whole &&
                              !*name_of(table, column);
        choices += !is_index && (trends[column].is_numeric || (column == 1 && *name_of(table, 1)));
    }
    /* With both maps a run's σ only numbers its points, and in "x, phi, sigma" it is an error bar.
     */
    if (table->has_slices || (has_two_positions && x < named.phi && named.phi < exact_sigma))
        chosen.sigma = x;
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
    *doubtful = is_explicit
                    ? has_two_positions && !table->has_slices
                    : choices > 2 || (choices == 2 && !(is_usual || (keeps_sigma && keeps_phi)));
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

static int find_column(const WsTable *table, const char *word)
{
    guint64 number = 0;

    return g_ascii_string_to_unsigned(word, 10, 1, table->n_columns, &number, NULL)
               ? (int)number - 1
               : ws_find_name(table->names, word);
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
