#include "io/shapes/table-summary.h"

#include "base/i18n.h"
#include "base/number.h"
#include "io/shapes/table-cells.h"
#include "io/shapes/table-grid.h"
#include "io/shapes/table-report.h"

#include <math.h>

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

/* Whether the numbers run on across the ends of the lines as smoothly as within them, and more so
 * than down the columns. */
static bool may_be_wrapped(const WsTable *table)
{
    const int width = table->width, count = table->n_lines * width;
    double within = 0, across = 0, along = 0, down = 0;

    for (int i = 1; i < count && !isnan(table->values[i]); i++) {
        const double step = fabs(table->values[i] - table->values[i - 1]);
        double *largest = i % width ? &within : &across;
        *largest = fmax(*largest, step);
        along += i >= width ? step : 0;
        down += i >= width ? fabs(table->values[i] - table->values[i - width]) : 0;
    }
    return !table->header && width > 1 && across <= 1.5 * within && 1.5 * along < down;
}

/* Every line with a digit that gave no point, but for comments and the header. */
static WsLineList find_unread_lines(const WsTable *table, WsTableColumns columns)
{
    g_autofree bool *is_read = g_new0(bool, table->n_lines);
    WsLineList unread = {0};
    int number = 1, next = 0;

    for (int row = 0; row < table->n_rows; row++) {
        is_read[ws_table_line_index(table, row, columns.phi)] = true;
        if (columns.sigma >= 0)
            is_read[ws_table_line_index(table, row, columns.sigma)] = true;
    }
    for (const char *line = table->text; line; line = ws_line_next(line), number++) {
        const bool is_data = next < table->n_lines && table->lines[next] == line;
        if (!(is_data && is_read[next]) && line != table->header && ws_line_has_digit(line) &&
            !ws_line_comment(line))
            ws_line_list_add(&unread, number);
        next += is_data;
    }
    return unread;
}

static char *describe_unread_lines(const WsTable *table, WsTableColumns columns)
{
    const WsLineList unread = find_unread_lines(table, columns);
    g_autofree char *lines = ws_line_list_format(&unread);

    return unread.count == 0
               ? NULL
               : g_strdup_printf(ngettext("The numbers on line %s were not read.",
                                          "The numbers on lines %s were not read.", unread.count),
                                 lines);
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

void ws_table_summarize(const WsTable *table, WsTableColumns columns, const WsCurvePoint *points,
                        bool doubtful, WsTableReport *report)
{
    const int count = table->n_rows;
    g_autofree char *sigma = describe_column(table, columns.sigma);
    g_autofree char *phi = describe_column(table, columns.phi);
    g_autofree char *unread = describe_unread_lines(table, columns);
    g_autofree char *read =
        g_strdup_printf(ngettext("Read %d point from lines %d to %d. σ is %s; φ is %s.",
                                 "Read %d points from lines %d to %d. σ is %s; φ is %s.", count),
                        count, ws_table_line(table, 0, 0),
                        ws_table_line(table, count - 1, table->n_columns - 1), sigma, phi);

    report->summary = g_strjoin(" ", read, unread, NULL);
    if (columns.sigma < 0 && holds_more_than_phi(points, count))
        ws_table_report_add(
            report, true, "%s",
            _("All of the list was read as φ, but it seems to hold a count or σ as well. If so, write σ and φ in two columns."));
    if ((doubtful || report->doubtful) && may_be_wrapped(table))
        ws_table_report_add(
            report, true, "%s",
            _("The numbers may be one list that is wrapped over the lines. If so, write one number on each line."));
    if (doubtful)
        ws_table_report_add(
            report, true,
            _("The table can be read in several ways. Here σ is %s; φ is %s. Choose others in the preview or with --columns X,Y, or name them sigma and phi."),
            sigma, phi);
}
