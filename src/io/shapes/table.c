#include "io/shapes/table.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "io/shapes/table-columns.h"
#include "io/shapes/table-shape.h"
#include "io/text-file.h"

#include <math.h>

/* A range this near to [0, 1] differs by rounding, and deserves no notice. */
#define RANGE_TOLERANCE 1e-9

static void report_disorder(const WsTableGrid *grid, WsSeries sigma, int index, GError **error)
{
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("Line %d: σ goes from %s to %s, but it must keep rising or keep falling. Sort the rows and give each σ once; if σ is another column, name the columns sigma and phi."),
        ws_series_line(grid, sigma, index),
        ws_number_label(ws_series_value(grid, sigma, index - 1), 6).text,
        ws_number_label(ws_series_value(grid, sigma, index), 6).text);
}

static bool check_order(const WsTableGrid *grid, WsSeries sigma, GError **error)
{
    const bool rises = ws_series_value(grid, sigma, 1) > ws_series_value(grid, sigma, 0);

    for (int i = 1; i < sigma.count; i++) {
        const double step = ws_series_value(grid, sigma, i) - ws_series_value(grid, sigma, i - 1);
        if (rises ? step <= 0 : step >= 0) {
            report_disorder(grid, sigma, i, error);
            return false;
        }
    }
    return true;
}

/* Fills in the points in rising order, with σ mapped to [0, 1]. */
static bool place_points(const WsTableGrid *grid, WsSeries sigma, WsSeries phi, WsPoint *points,
                         GPtrArray *notices, GError **error)
{
    const int last = sigma.count - 1;
    const double start = ws_series_value(grid, sigma, 0), end = ws_series_value(grid, sigma, last);
    const double low = fmin(start, end), high = fmax(start, end);

    for (int i = 0; i <= last; i++) {
        const int index = start < end ? i : last - i;
        points[i] = (WsPoint){(ws_series_value(grid, sigma, index) - low) / (high - low),
                              ws_series_value(grid, phi, index)};
        if (i > 0 && points[i].sigma - points[i - 1].sigma < WS_CURVE_MIN_STEP) {
            g_set_error(
                error, WS_ERROR, WS_ERROR_INPUT,
                _("Line %d: σ is too close to that of its neighbor. Remove one of the two points."),
                ws_series_line(grid, sigma, index));
            return false;
        }
    }
    if (fabs(low) > RANGE_TOLERANCE || fabs(high - 1) > RANGE_TOLERANCE)
        g_ptr_array_add(
            notices,
            g_strdup_printf(
                _("The table’s positions run from %s to %s. They were mapped to σ from 0 to 1."),
                ws_number_label(low, 6).text, ws_number_label(high, 6).text));
    return true;
}

static void space_evenly(const WsTableGrid *grid, WsSeries phi, WsPoint *points, GPtrArray *notices)
{
    for (int i = 0; i < phi.count; i++)
        points[i] = (WsPoint){(double)i / (phi.count - 1), ws_series_value(grid, phi, i)};
    g_ptr_array_add(
        notices,
        g_strdup_printf(
            ngettext(
                "The table gives φ alone. Its %d value, from line %d on, was spaced evenly from σ = 0 to 1.",
                "The table gives φ alone. Its %d values, from line %d on, were spaced evenly from σ = 0 to 1.",
                phi.count),
            phi.count, ws_series_line(grid, phi, 0)));
}

static WsShape *shape_from_grid(const WsTableGrid *grid, GPtrArray *notices, GError **error)
{
    WsSeries sigma, phi;
    if (!ws_table_choose_columns(grid, &sigma, &phi, error) ||
        !ws_series_check(grid, sigma, error) || !ws_series_check(grid, phi, error))
        return NULL;
    if (phi.count < 2) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Line %d is the table’s only point. Give at least two, each on its own line."),
            ws_series_line(grid, phi, 0));
        return NULL;
    }

    g_autofree WsPoint *points = g_new(WsPoint, phi.count);
    if (sigma.count == 0)
        space_evenly(grid, phi, points, notices);
    else if (!check_order(grid, sigma, error) ||
             !place_points(grid, sigma, phi, points, notices, error))
        return NULL;

    if (phi.count > WS_TABLE_MAX_POINTS)
        g_ptr_array_add(
            notices,
            g_strdup_printf(
                ngettext(
                    "The table has %d point. At most %d were kept, evenly spread, so finer detail is lost.",
                    "The table has %d points. At most %d were kept, evenly spread, so finer detail is lost.",
                    phi.count),
                phi.count, WS_TABLE_MAX_POINTS));
    return ws_table_shape_new(points, phi.count);
}

WsShape *ws_table_parse(const char *bytes, size_t length, GPtrArray *notices, GError **error)
{
    if (length > WS_TABLE_MAX_BYTES) {
        g_autofree char *limit = g_format_size(WS_TABLE_MAX_BYTES);
        g_set_error(
            error, WS_ERROR, WS_ERROR_LIMIT,
            _("The table is larger than the limit of %s. Keep only σ and φ; a few thousand rows are plenty."),
            limit);
        return NULL;
    }

    g_autofree char *text = ws_text_decode(bytes, length, error);
    if (!text)
        return NULL;
    if (ws_table_is_stored(text))
        return ws_table_restore(text, error);

    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    g_auto(WsTableGrid) grid = {0};
    WsTableLayout layout;
    if (!ws_table_layout_find(text, &layout, found, error) ||
        !ws_table_grid_read(&grid, &layout, error))
        return NULL;

    WsShape *shape = shape_from_grid(&grid, found, error);
    if (shape && notices)
        g_ptr_array_extend_and_steal(notices, g_steal_pointer(&found));
    return shape;
}

WsShape *ws_table_load(const char *path, GPtrArray *notices, GError **error)
{
    g_autoptr(GBytes) contents = ws_file_read(path, WS_TABLE_MAX_BYTES, error);
    if (!contents)
        return NULL;

    WsShape *shape = ws_table_parse(g_bytes_get_data(contents, NULL), g_bytes_get_size(contents),
                                    notices, error);
    if (!shape) {
        g_autofree char *name = ws_file_display_name(path);
        /* Translators: a file's name, before a sentence that says what is wrong with it. */
        g_prefix_error(error, _("%s: "), name);
    }
    return shape;
}
