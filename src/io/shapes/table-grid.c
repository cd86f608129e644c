#include "io/shapes/table-grid.h"

#include "base/error.h"
#include "base/i18n.h"
#include "io/shapes/curve.h"
#include "io/shapes/table-cells.h"
#include "io/shapes/table-names.h"
#include "io/shapes/table-report.h"
#include "io/text-file.h"

#include <math.h>
#include <string.h>

#define MAX_CELLS 10000000

/* The first line with each decimal mark. A comma is in doubt while it may set off thousands. */
typedef struct {
    const char *point, *comma;
    bool comma_is_decimal;
} Marks;

static void note_mark(Marks *marks, const WsCell *cell, const char *line)
{
    const char **first = cell->decimal_mark == '.' ? &marks->point : &marks->comma;

    if (cell->decimal_mark && !*first)
        *first = line;
    if (cell->decimal_mark == ',')
        marks->comma_is_decimal |= fabs(cell->value) < 1 || fabs(cell->value) >= 1000 ||
                                   cell->length < 4 || cell->text[cell->length - 4] != ',' ||
                                   !g_ascii_isdigit(cell->text[cell->length - 2]);
}

static void read_row(WsTable *table, const char *line, Marks *marks)
{
    WsCellReader reader = {line, table->separator};
    double *values = table->values + (size_t)table->n_rows * table->width;
    int column = 0;

    for (WsCell cell; ws_cell_read(&reader, &cell); column++)
        if (column < table->width) {
            values[column] = cell.value;
            note_mark(marks, &cell, line);
        } else if (cell.kind == WS_CELL_NUMBER && !table->flaw) {
            table->flaw = g_strdup_printf(
                _("Line %d has more columns than other lines. Remove the extra separator, or start the line with # if it is not data."),
                ws_line_number(table->text, line));
        }
    for (; column < table->width; column++)
        values[column] = NAN;
    table->lines[table->n_rows++] = line;
}

/* In our own fields, σ starts again at a later t. */
static bool starts_second_slice(const WsTable *table, const char *row)
{
    enum {
        SIGMA = 1,
        T = 2
    };

    return table->has_slices && table->n_rows > 1 && table->width > T &&
           ws_cell_at(row, table->separator, SIGMA).value == table->values[SIGMA] &&
           ws_cell_at(row, table->separator, T).value > table->values[T];
}

/* gnuplot marks its points i, o or, if undefined, u. */
static void read_rows(WsTable *table)
{
    const bool has_types = table->separator == ' ' && strstr(table->text, " i\n");
    const char *undefined = NULL;
    Marks marks = {0};

    for (const char *row = table->first_row; row; row = ws_row_next(row, table->separator)) {
        const WsCell type = has_types ? ws_cell_at(row, ' ', table->width - 1) : (WsCell){0};
        if (starts_second_slice(table, row)) {
            ws_table_report_add(
                &table->report, false, "%s",
                _("The table holds the fields of a run. Only its first slice was read."));
            break;
        }
        if (type.length == 1 && *type.text == 'u' && (table->n_rows > 0 || ws_row_next(row, ' ')))
            undefined = undefined ? undefined : row;
        else
            read_row(table, row, &marks);
    }
    if (undefined)
        ws_table_report_add(
            &table->report, false,
            _("Points that gnuplot marked as undefined were left out, the first on line %d."),
            ws_line_number(table->text, undefined));
    if (!table->flaw && marks.comma && (marks.point || !marks.comma_is_decimal))
        table->flaw = g_strdup_printf(
            _("Line %d: a comma or point may mark decimals or thousands here. Save the table with decimal points and without thousands marks."),
            ws_line_number(table->text, marks.point ? MAX(marks.comma, marks.point) : marks.comma));
}

/* Makes columns of `count` runs of values. Each has its label, or the name that Octave gave it. */
static void turn_upright(WsTable *table, int count, bool has_labels)
{
    const int rows_each = table->n_rows / count;

    g_ptr_array_set_size(table->names, 0);
    for (int i = 0; i < count; i++) {
        const char *row = table->lines[(size_t)i * rows_each];
        const char *above = i > 0 ? table->lines[i * rows_each - 1] : table->text;
        const char *octave = g_strrstr_len(above, row - above, "# name: ");
        const WsCell name = octave ? ws_cell_at(octave + strlen("# name: "), ' ', 0)
                                   : ws_cell_at(row, table->separator, 0);
        g_ptr_array_add(table->names,
                        ws_text_excerpt(name.text, octave || has_labels ? name.length : 0));
    }
    table->is_turned = true;
    table->origin = has_labels;
    table->row_stride = 1;
    table->column_stride = rows_each * table->width;
    table->n_rows = table->column_stride - has_labels;
    table->n_columns = count;
}

/* Octave saves each variable as a block, with comments between them. An empty line may be a missing
 * value. */
static void split_blocks(WsTable *table)
{
    int length = 0, count = 1;
    bool alike = true;

    for (int row = 1; row < table->n_rows; row++) {
        const char *gap = ws_line_next(table->lines[row - 1]);
        if (gap < table->lines[row]) {
            length = length ? length : row;
            alike &= row == (gint64)length * count++ && memchr(gap, '#', table->lines[row] - gap);
        }
    }
    if (length > 0)
        ws_table_report_add(
            &table->report, true,
            _("Comments or empty lines part the numbers at line %d. Blocks of one length between comments are read as columns, and others as one list without gaps."),
            ws_table_line(table, length, 0));
    if (length > 1 && alike && length * count == table->n_rows && count <= WS_TABLE_MAX_COLUMNS)
        turn_upright(table, count, false);
}

bool ws_table_read_grid(WsTable *table, GError **error)
{
    size_t rows = 0;

    for (const char *row = table->first_row; row; row = ws_row_next(row, table->separator))
        rows++;
    if (rows * table->width > MAX_CELLS) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_LIMIT,
            _("The table has more than ten million cells. Keep only σ and φ; a few thousand rows are plenty."));
        return false;
    }
    if (!ws_file_check_memory(rows * (sizeof(char *) + table->width * sizeof(double)), error))
        return false;
    table->lines = g_new0(const char *, rows);
    table->values = g_new0(double, rows * table->width);
    table->has_slices = table->header && g_str_has_prefix(table->header, "tau,sigma,t,x,");
    read_rows(table);
    table->n_lines = table->n_rows;
    table->n_columns = MIN(table->width, WS_TABLE_MAX_COLUMNS);
    table->row_stride = table->width;
    table->column_stride = 1;

    const WsRowShape first = ws_row_shape(table->lines[0], table->separator);
    if (table->width == 1)
        split_blocks(table);
    else if (first.numbers >= MAX(3, (double)table->n_rows * table->n_rows) &&
             ws_count_known_names(table->names) == 0)
        turn_upright(table, table->n_rows,
                     ws_cell_at(table->lines[0], table->separator, 0).kind <= WS_CELL_TEXT);
    return true;
}

static int place_of(const WsTable *table, int row, int column)
{
    return table->origin + row * table->row_stride + column * table->column_stride;
}

double ws_table_value(const WsTable *table, int row, int column)
{
    return table->values[place_of(table, row, column)];
}

int ws_table_line_index(const WsTable *table, int row, int column)
{
    return place_of(table, row, column) / table->width;
}

int ws_table_line(const WsTable *table, int row, int column)
{
    return ws_line_number(table->text, table->lines[ws_table_line_index(table, row, column)]);
}

char *ws_table_cell_text(const WsTable *table, int row, int column)
{
    const int place = place_of(table, row, column);
    const WsCell cell =
        ws_cell_at(table->lines[place / table->width], table->separator, place % table->width);

    return ws_text_excerpt(cell.text, cell.length);
}

bool ws_table_check_column(const WsTable *table, int column, GError **error)
{
    int row = 0;

    while (row < table->n_rows && fabs(ws_table_value(table, row, column)) <= WS_CURVE_MAX_VALUE)
        row++;
    if (row == table->n_rows)
        return true;

    g_autofree char *text = ws_table_cell_text(table, row, column);
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        *text
            ? _("Line %d, column %d: “%s” is not a number below 1e30. Write one such as -0.25, or start the line with # to skip it.")
            : _("Line %d, column %d: the number is missing. Fill it in, or start the line with # to skip it."),
        ws_table_line(table, row, column), place_of(table, row, column) % table->width + 1, text);
    return false;
}
