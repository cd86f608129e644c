#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "io/shapes/table-private.h"
#include "io/shapes/table-shape.h"
#include "io/text-file.h"

#include <math.h>
#include <string.h>

/* A range this near to [0, 1] differs by rounding, and deserves no notice. */
#define RANGE_TOLERANCE 1e-9

void ws_table_report_add(WsTableReport *report, bool doubtful, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_ptr_array_add(report->notices, g_strdup_vprintf(format, arguments));
    va_end(arguments);
    report->doubtful |= doubtful;
}

void ws_table_report_clear(WsTableReport *report)
{
    g_clear_pointer(&report->summary, g_free);
    g_clear_pointer(&report->notices, g_ptr_array_unref);
}

static bool refuse(const char *message, GError **error)
{
    g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, message);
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
    if (!ws_table_find_layout(table))
        return refuse(
            _("The table has no rows of numbers. Give σ and φ in two columns, or φ alone, separated by commas, semicolons, tabs or spaces."),
            error);
    return ws_table_read_grid(table, error);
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

/* Whether half of the values, `stride` apart, go in equal steps. */
static bool is_ladder(const WsCurvePoint *points, int count, size_t stride)
{
    const double step = points[stride].phi - points[0].phi;
    bool even = count >= 8 && count % 2 == 0;

    for (int i = 2; even && i < count / 2; i++)
        even =
            fabs(points[i * stride].phi - points[(i - 1) * stride].phi - step) < 0.01 * fabs(step);
    return even;
}

/* One write statement puts all into one list: a count and φ, σ and then φ, or the two in turn. */
static bool holds_more_than_phi(const WsCurvePoint *points, int count)
{
    return count > 4 &&
           (points[0].phi == count - 1 ||
            (is_ladder(points, count, 1) && !is_ladder(points + count / 2, count, 1)) ||
            (is_ladder(points, count, 2) && !is_ladder(points + 1, count, 2)));
}

static char *describe_column(const WsTable *table, int column)
{
    if (column == WS_NO_COLUMN)
        return g_strdup(_("evenly spaced"));

    g_autofree char *label = ws_table_column_label(table, column);
    double low = INFINITY, high = -INFINITY;
    for (int row = 0; row < table->n_rows; row++) {
        low = fmin(low, ws_table_value(table, row, column));
        high = fmax(high, ws_table_value(table, row, column));
    }
    /* Translators: a column of a table, and the range of its numbers. */
    return g_strdup_printf(_("%s, from %s to %s"), label, ws_number_label(low, 4).text,
                           ws_number_label(high, 4).text);
}

static void summarize(const WsTable *table, WsTableColumns columns, bool doubtful,
                      WsTableReport *report)
{
    g_autofree char *sigma = describe_column(table, columns.sigma);
    g_autofree char *phi = describe_column(table, columns.phi);
    const int count = table->n_rows;

    report->summary =
        g_strdup_printf(ngettext("Read %d point from lines %d to %d. σ is %s; φ is %s.",
                                 "Read %d points from lines %d to %d. σ is %s; φ is %s.", count),
                        count, ws_table_line(table, 0, 0),
                        ws_table_line(table, count - 1, table->n_columns - 1), sigma, phi);
    if (doubtful)
        ws_table_report_add(
            report, true,
            _("The table can be read in several ways. Here σ is %s; φ is %s. Choose others in the preview or with --columns X,Y, or name them sigma and phi."),
            sigma, phi);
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
    if (columns.sigma < 0 && holds_more_than_phi(points, count))
        ws_table_report_add(
            report, true, "%s",
            _("All of the list was read as φ, but it seems to hold a count or σ as well. If so, write σ and φ in two columns."));
    if (count > WS_TABLE_MAX_POINTS)
        ws_table_report_add(
            report, false,
            ngettext(
                "The table has %d point. At most %d were kept, evenly spread, so finer detail is lost.",
                "The table has %d points. At most %d were kept, evenly spread, so finer detail is lost.",
                count),
            count, WS_TABLE_MAX_POINTS);
    summarize(table, columns, doubtful, report);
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
