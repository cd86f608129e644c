#include "io/shapes/table-grid.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "io/shapes/curve.h"
#include "io/shapes/table-cells.h"
#include "io/text-file.h"

#include <math.h>

/* Bounds the memory, which a file of one-digit cells would multiply. */
#define MAX_CELLS 10000000

/* The first cell of a kind, or all zero. */
typedef struct {
    WsCell cell;
    const char *line;
} Witness;

typedef struct {
    Witness point, comma;
    bool comma_is_decimal;
} Marks;

static void note_mark(Marks *marks, const WsCell *cell, const char *line)
{
    Witness *witness = cell->decimal_mark == '.' ? &marks->point : &marks->comma;

    if (cell->decimal_mark && !witness->line)
        *witness = (Witness){*cell, line};
    marks->comma_is_decimal |= cell->decimal_mark == ',' && !cell->may_be_thousands;
}

static bool check_marks(const Marks *marks, const char *text, GError **error)
{
    if (!marks->comma.line || (marks->comma_is_decimal && !marks->point.line))
        return true;

    g_autofree char *comma = ws_text_excerpt(marks->comma.cell.text, marks->comma.cell.length);
    const int comma_line = ws_line_number(text, marks->comma.line);
    if (!marks->comma_is_decimal) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Line %d: the comma in “%s” may mark decimals or thousands. Save the table with decimal points and without thousands marks."),
            comma_line, comma);
        return false;
    }
    g_autofree char *point = ws_text_excerpt(marks->point.cell.text, marks->point.cell.length);
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("Line %d has a point in “%s”, but line %d has a decimal comma in “%s”. Use one decimal mark throughout, and no thousands marks."),
        ws_line_number(text, marks->point.line), point, comma_line, comma);
    return false;
}

static bool read_row(WsTableGrid *grid, const char *line, Marks *marks, GError **error)
{
    const WsTableLayout *layout = &grid->layout;
    WsCellReader reader = {line, layout->separator};
    const double missing = NAN;
    int column = 0;

    for (WsCell cell; ws_cell_read(&reader, &cell); column++) {
        if (column < layout->columns) {
            g_array_append_val(grid->values, cell.value);
            grid->is_numeric[column] |= cell.kind == WS_CELL_NUMBER || cell.kind == WS_CELL_DAMAGED;
            note_mark(marks, &cell, line);
        } else if (cell.kind == WS_CELL_NUMBER) {
            g_set_error(
                error, WS_ERROR, WS_ERROR_INPUT,
                _("Line %d has more columns than other lines. Remove the extra separator, or start the line with # if it is not data."),
                ws_line_number(layout->text, line));
            return false;
        }
    }
    for (; column < layout->columns; column++)
        g_array_append_val(grid->values, missing);
    g_ptr_array_add(grid->lines, (char *)line);
    grid->rows++;
    return true;
}

bool ws_table_grid_read(WsTableGrid *grid, const WsTableLayout *layout, GError **error)
{
    Marks marks = {0};

    *grid = (WsTableGrid){.layout = *layout,
                          .values = g_array_new(FALSE, FALSE, sizeof(double)),
                          .lines = g_ptr_array_new(),
                          .is_numeric = g_new0(bool, layout->columns)};
    for (const char *line = layout->first_row; line;
         line = ws_line_find_row(ws_line_next(line), layout->separator)) {
        if (grid->values->len + layout->columns > MAX_CELLS) {
            g_set_error_literal(
                error, WS_ERROR, WS_ERROR_LIMIT,
                _("The table has more than ten million cells. Keep only σ and φ; a few thousand rows are plenty."));
            return false;
        }
        if (!read_row(grid, line, &marks, error))
            return false;
    }
    return check_marks(&marks, layout->text, error);
}

void ws_table_grid_clear(WsTableGrid *grid)
{
    g_clear_pointer(&grid->values, g_array_unref);
    g_clear_pointer(&grid->lines, g_ptr_array_unref);
    g_clear_pointer(&grid->is_numeric, g_free);
}

WsSeries ws_table_grid_column(const WsTableGrid *grid, int column)
{
    return (WsSeries){column, grid->layout.columns, grid->rows};
}

static int place_of(WsSeries series, int index)
{
    return series.start + index * series.stride;
}

double ws_series_value(const WsTableGrid *grid, WsSeries series, int index)
{
    return g_array_index(grid->values, double, place_of(series, index));
}

static const char *line_of(const WsTableGrid *grid, WsSeries series, int index)
{
    return g_ptr_array_index(grid->lines, place_of(series, index) / grid->layout.columns);
}

int ws_series_line(const WsTableGrid *grid, WsSeries series, int index)
{
    return ws_line_number(grid->layout.text, line_of(grid, series, index));
}

static void report_cell(const WsTableGrid *grid, WsSeries series, int index, GError **error)
{
    const int line = ws_series_line(grid, series, index);
    const int column = place_of(series, index) % grid->layout.columns;
    const WsCell cell = ws_cell_at(line_of(grid, series, index), grid->layout.separator, column);
    g_autofree char *excerpt = ws_text_excerpt(cell.text, cell.length);

    if (cell.kind == WS_CELL_EMPTY)
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Line %d, column %d: the number is missing. Fill it in, or start the line with # to skip it."),
            line, column + 1);
    else if (cell.kind == WS_CELL_NUMBER)
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Line %d, column %d: “%s” is too large. Scale the column to values below %s."), line,
            column + 1, excerpt, ws_number_label(WS_CURVE_MAX_VALUE, 1).text);
    else
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Line %d, column %d: “%s” is not a finite number. Write one such as -0.25, or start the line with # to skip it."),
            line, column + 1, excerpt);
}

bool ws_series_check(const WsTableGrid *grid, WsSeries series, GError **error)
{
    for (int i = 0; i < series.count; i++)
        if (!(fabs(ws_series_value(grid, series, i)) <= WS_CURVE_MAX_VALUE)) {
            report_cell(grid, series, i, error);
            return false;
        }
    return true;
}
