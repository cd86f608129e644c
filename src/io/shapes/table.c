#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "io/shapes/table-cells.h"
#include "io/shapes/table-columns.h"
#include "io/shapes/table-grid.h"
#include "io/shapes/table-layout.h"
#include "io/shapes/table-lists.h"
#include "io/shapes/table-report.h"
#include "io/shapes/table-shape.h"
#include "io/shapes/table-summary.h"
#include "io/text-file.h"

#include <math.h>
#include <string.h>

/* A range this near to [0, 1] differs by rounding, and deserves no notice. */
#define RANGE_TOLERANCE 1e-9

static bool refuse(const char *message, GError **error)
{
    g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, message);
    return false;
}

static bool refuse_for_no_numbers(const char *text, GError **error)
{
    const char *line = ws_row_find(text, ' ');

    while (line && !ws_line_has_digit(line))
        line = ws_row_next(line, ' ');
    refuse(
        _("The table has no rows of numbers. Give σ and φ in two columns, or φ alone, separated by commas, semicolons, tabs or spaces."),
        error);
    if (line) {
        g_autofree char *excerpt = ws_line_excerpt(line);
        g_prefix_error(error, _("Line %d, “%s”, has no plain number such as -0.25. "),
                       ws_line_number(text, line), excerpt);
    }
    return false;
}

static bool read_text(WsTable *table, GError **error)
{
    if (ws_table_is_stored(table->text) && !ws_table_unfold(&table->text, error))
        return false;
    if (g_regex_match_simple("(?im)^\\[Worldsheet\\]$", table->text, G_REGEX_RAW, 0))
        return refuse(_("This is a document, not a table. Open it, or give it without --profile."),
                      error);
    ws_text_unwrap(table->text);
    return ws_table_find_layout(table) ? ws_table_read_grid(table, error)
                                       : refuse_for_no_numbers(table->text, error);
}

WsTable *ws_table_new(const char *bytes, size_t length, GError **error)
{
    g_autoptr(WsTable) table = g_new0(WsTable, 1);

    table->names = g_ptr_array_new_with_free_func(g_free);
    table->report.notices = g_ptr_array_new_with_free_func(g_free);
    table->text = ws_text_decode(bytes, length, error);
    return table->text && read_text(table, error) ? g_steal_pointer(&table) : NULL;
}

WsTable *ws_table_open(const char *path, GError **error)
{
    g_autoptr(GBytes) contents = ws_file_read(path, WS_TABLE_MAX_BYTES, error);
    if (!contents)
        return NULL;

    g_autofree char *name = ws_file_display_name(path);
    WsTable *table =
        ws_table_new(g_bytes_get_data(contents, NULL), g_bytes_get_size(contents), error);
    if (table)
        table->file_name = g_steal_pointer(&name);
    else
        g_prefix_error(error, _("%s: "), name);
    return table;
}

void ws_table_free(WsTable *table)
{
    g_free(table->file_name);
    g_free(table->text);
    g_free(table->lines);
    g_free(table->values);
    g_ptr_array_unref(table->names);
    ws_table_report_clear(&table->report);
    g_free(table->flaw);
    g_free(table);
}

int ws_table_n_rows(const WsTable *table)
{
    return table->n_rows;
}

int ws_table_n_columns(const WsTable *table)
{
    return table->n_columns;
}

static int compare_points(const void *first, const void *second)
{
    const WsCurvePoint *a = first, *b = second;
    return (a->sigma > b->sigma) - (a->sigma < b->sigma);
}

static bool refuse_twins(const WsTable *table, int column, double first, double second,
                         GError **error)
{
    int row = -1;

    for (int found = 0; found < 2;) {
        const double value = ws_table_value(table, ++row, column);
        found += value == first || value == second;
    }
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("Line %d repeats the position %s. Give each position once, or choose other columns. With decimal commas, separate the columns by semicolons."),
        ws_table_line(table, row, column), ws_number_label(first, 6).text);
    return false;
}

/* Sorts the points, and maps σ to [0, 1]. */
static bool place_points(const WsTable *table, int column, WsCurvePoint *points,
                         WsTableReport *report, GError **error)
{
    int rises = 0;
    for (int i = 1; i < table->n_rows; i++)
        rises += points[i].sigma > points[i - 1].sigma;
    qsort(points, table->n_rows, sizeof *points, compare_points);
    const double low = points[0].sigma, high = points[table->n_rows - 1].sigma;
    double previous = low;

    points[0].sigma = 0;
    for (int i = 1; i < table->n_rows; i++) {
        const double position = points[i].sigma;
        points[i].sigma = (position - low) / (high - low);
        if (!(points[i].sigma - points[i - 1].sigma >= WS_CURVE_MIN_STEP))
            return refuse_twins(table, column, previous, position, error);
        previous = position;
    }
    if (rises > 0 && rises < table->n_rows - 1)
        ws_table_report_add(
            report, true, "%s",
            _("The positions were out of order, and were sorted. Check that they are the right column."));
    if (fabs(low) > RANGE_TOLERANCE || fabs(high - 1) > RANGE_TOLERANCE)
        ws_table_report_add(
            report, false,
            _("The table’s positions run from %s to %s. They were mapped to σ from 0 to 1."),
            ws_number_label(low, 6).text, ws_number_label(high, 6).text);
    return true;
}

static WsShape *make_shape(const WsTable *table, const WsTableColumns *chosen,
                           WsTableReport *report, GError **error)
{
    bool doubtful = false;
    const WsTableColumns columns = chosen ? *chosen : ws_table_choose_columns(table, &doubtful);
    const int count = table->n_rows;
    const char *flaw =
        columns.phi < 0
            ? _("The table has a column for σ, but no numbers for φ. Add a column named phi.")
            : table->flaw;

    if ((flaw && !refuse(flaw, error)) ||
        (columns.sigma >= 0 && !ws_table_check_column(table, columns.sigma, error)) ||
        !ws_table_check_column(table, columns.phi, error) ||
        !ws_file_check_memory(2 * sizeof(WsCurvePoint) * count, error))
        return NULL;
    if (count < 2) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Line %d is the table’s only point. Give at least two, each on its own line."),
            ws_table_line(table, 0, 0));
        return NULL;
    }

    g_autofree WsCurvePoint *points = g_new(WsCurvePoint, count);
    for (int i = 0; i < count; i++)
        points[i] = (WsCurvePoint){columns.sigma >= 0 ? ws_table_value(table, i, columns.sigma)
                                                      : i / (count - 1.0),
                                   ws_table_value(table, i, columns.phi)};
    if (columns.sigma >= 0 && !place_points(table, columns.sigma, points, report, error))
        return NULL;
    if (count > WS_TABLE_MAX_POINTS)
        ws_table_report_add(
            report, false,
            ngettext(
                "The table has %d point. At most %d were kept, evenly spread, so finer detail is lost.",
                "The table has %d points. At most %d were kept, evenly spread, so finer detail is lost.",
                count),
            count, WS_TABLE_MAX_POINTS);
    ws_table_summarize(table, columns, points, doubtful, report);
    return ws_table_shape_new(points, count, error);
}

WsShape *ws_table_shape(const WsTable *table, const WsTableColumns *chosen, WsTableReport *report,
                        GError **error)
{
    *report = (WsTableReport){NULL, g_ptr_array_new_with_free_func(g_free), table->report.doubtful};
    for (guint i = 0; i < table->report.notices->len; i++)
        g_ptr_array_add(report->notices, g_strdup(table->report.notices->pdata[i]));
    WsShape *shape = make_shape(table, chosen, report, error);
    if (!shape && table->file_name)
        g_prefix_error(error, _("%s: "), table->file_name);
    return shape;
}
