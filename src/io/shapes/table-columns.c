#include "io/shapes/table-columns.h"

#include "base/error.h"
#include "base/i18n.h"
#include "io/shapes/table-header.h"

#include <math.h>

enum {
    NONE = -1,
    FEWEST_SIDEWAYS = 4, /* three cells may be an index, σ and φ */
};

/* Two rows or one, as numpy.savetxt(path, (sigma, phi)) writes them. */
static bool choose_rows(const WsTableGrid *grid, WsSeries *sigma, WsSeries *phi)
{
    const int columns = grid->layout.columns;
    const int labels = !grid->is_numeric[0];

    if (grid->rows > 2 || columns - labels < FEWEST_SIDEWAYS || grid->layout.header)
        return false;
    *phi = (WsSeries){(grid->rows - 1) * columns + labels, 1, columns - labels};
    *sigma = (WsSeries){labels, 1, grid->rows == 2 ? phi->count : 0};
    return true;
}

static bool holds_whole_numbers(const WsTableGrid *grid, int column)
{
    const WsSeries series = ws_table_grid_column(grid, column);

    for (int i = 0; i < series.count; i++) {
        const double value = ws_series_value(grid, series, i);
        if (value != floor(value) || (i > 0 && value == ws_series_value(grid, series, i - 1)))
            return false;
    }
    return true;
}

static bool counts_rows(const WsTableGrid *grid, int column)
{
    const WsSeries series = ws_table_grid_column(grid, column);
    const double first = ws_series_value(grid, series, 0);

    for (int i = 1; i < series.count; i++)
        if (ws_series_value(grid, series, i) != first + i)
            return false;
    return first == 0 || first == 1;
}

static WsColumnName *read_names(const WsTableGrid *grid)
{
    const WsTableLayout *layout = &grid->layout;
    WsColumnName *names = g_new(WsColumnName, layout->columns);
    const bool is_short = layout->header_columns < layout->columns;

    for (int column = 0; column < layout->columns; column++)
        names[column] = WS_NAME_OTHER;
    if (!layout->header)
        return names;

    /* One name too few: R's index has none, and neither may a last column of remarks. */
    int column = 0;
    if (is_short && grid->is_numeric[layout->columns - 1]) {
        if (grid->is_numeric[0] && !holds_whole_numbers(grid, 0))
            return names;
        names[column++] = WS_NAME_BLANK;
    }
    WsCellReader reader = {layout->header, layout->header_separator};
    for (WsCell cell; column < layout->columns && ws_cell_read(&reader, &cell); column++)
        names[column] = ws_column_name(&cell);
    return names;
}

/* NONE unless exactly one column has the name. */
static int find_only(const WsColumnName *names, int columns, WsColumnName name)
{
    int found = NONE;

    for (int column = 0; column < columns; column++) {
        if (names[column] == name && found != NONE)
            return NONE;
        if (names[column] == name)
            found = column;
    }
    return found;
}

static int find_named(const WsColumnName *names, int columns, WsColumnName best, WsColumnName next)
{
    const int found = find_only(names, columns, best);
    return found != NONE ? found : find_only(names, columns, next);
}

static bool is_index(const WsTableGrid *grid, const WsColumnName *names, int column)
{
    return counts_rows(grid, column) ||
           (names[column] == WS_NAME_BLANK && holds_whole_numbers(grid, column));
}

/* Gives σ and φ, where no name has, to the other columns of numbers. False if some are left over.
 */
static bool choose_by_position(const WsTableGrid *grid, const WsColumnName *names, int *sigma,
                               int *phi)
{
    int unclaimed = 0, wanted = (*sigma == NONE) + (*phi == NONE);

    for (int column = 0; column < grid->layout.columns; column++)
        unclaimed += grid->is_numeric[column] && column != *sigma && column != *phi;
    for (int column = 0; column < grid->layout.columns && wanted > 0; column++) {
        if (!grid->is_numeric[column] || column == *sigma || column == *phi)
            continue;
        if (unclaimed > wanted) {
            if (!is_index(grid, names, column))
                return false;
        } else {
            *(*phi == NONE && unclaimed == 1 ? phi : sigma) = column;
            wanted--;
        }
        unclaimed--;
    }
    return true;
}

/* Whether the column looks like σ, and the named one after it like a φ whose numbers are missing.
 */
static bool precedes_empty_phi(const WsTableGrid *grid, const WsColumnName *names, int column)
{
    const WsTableLayout *layout = &grid->layout;
    const WsSeries series = ws_table_grid_column(grid, column);

    if (names[column] >= WS_NAME_LIKE_PHI || column + 1 >= layout->header_columns ||
        ws_cell_at(layout->first_row, layout->separator, column + 1).kind != WS_CELL_EMPTY)
        return false;
    for (int i = 1; i < series.count; i++)
        if (!(ws_series_value(grid, series, i) > ws_series_value(grid, series, i - 1)))
            return false;
    return true;
}

bool ws_table_choose_columns(const WsTableGrid *grid, WsSeries *sigma, WsSeries *phi,
                             GError **error)
{
    if (choose_rows(grid, sigma, phi))
        return true;

    const int columns = grid->layout.columns;
    g_autofree WsColumnName *names = read_names(grid);
    int phi_column = find_named(names, columns, WS_NAME_PHI, WS_NAME_LIKE_PHI);
    int sigma_column = find_named(names, columns, WS_NAME_SIGMA, WS_NAME_LIKE_SIGMA);

    /* In the last column x is more likely the wave: R gives every vector that name. */
    if (phi_column == NONE && sigma_column == columns - 1 && names[sigma_column] != WS_NAME_SIGMA)
        sigma_column = NONE;

    if (!choose_by_position(grid, names, &sigma_column, &phi_column)) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Line %d has more than two columns of numbers. Name two of them sigma and phi in a header. With decimal commas, separate the columns by semicolons."),
            ws_series_line(grid, ws_table_grid_column(grid, 0), 0));
        return false;
    }
    if (phi_column == NONE || precedes_empty_phi(grid, names, phi_column) ||
        (sigma_column != NONE && names[sigma_column] == WS_NAME_SIGMA &&
         names[phi_column] == WS_NAME_BLANK && counts_rows(grid, phi_column))) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The table has a column for σ, but no numbers for φ. Add a column named phi."));
        return false;
    }
    *phi = ws_table_grid_column(grid, phi_column);
    *sigma = sigma_column == NONE ? (WsSeries){0} : ws_table_grid_column(grid, sigma_column);
    return true;
}
