#include "io/shapes/table-shape.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "io/shapes/table.h"
#include "io/text-file.h"

#include <math.h>
#include <string.h>

/* The stored line is "table-v1 0:0 0.5:1 1:0". */
#define TAG "table-v1"
#define BLANKS " \t\r\n"

static bool sample_table(const WsShape *shape, const WsShapeQuery *query, double *values,
                         GError **error G_GNUC_UNUSED)
{
    for (int j = 0; j < query->count; j++)
        values[j] = ws_curve_value(shape->data, query->sigma[j]);
    return true;
}

static void free_curve(void *curve)
{
    ws_curve_free(curve);
}

static char *format_points(const WsCurvePoint *points, int count)
{
    GString *line = g_string_new(TAG);

    /* Adding zero turns −0 into 0, so that equal shapes have equal text. */
    for (int i = 0; i < count; i++)
        g_string_append_printf(line, " %s:%s", ws_number_exact(points[i].sigma + 0.0).text,
                               ws_number_exact(points[i].phi + 0.0).text);
    return g_string_free(line, FALSE);
}

static int thin_out(const WsCurvePoint *points, int count, WsCurvePoint *kept)
{
    int kept_count = 0;

    for (int target = 0, i = 0; target < WS_TABLE_MAX_POINTS; target++) {
        const double sigma = (double)target / (WS_TABLE_MAX_POINTS - 1);
        while (i + 1 < count && fabs(points[i + 1].sigma - sigma) < fabs(points[i].sigma - sigma))
            i++;
        if (kept_count == 0 || points[i].sigma > kept[kept_count - 1].sigma)
            kept[kept_count++] = points[i];
    }
    return kept_count;
}

WsShape *ws_table_shape_new(const WsCurvePoint *points, int count, GError **error)
{
    g_autofree WsCurvePoint *kept = NULL;

    if (count > WS_TABLE_MAX_POINTS) {
        kept = g_new(WsCurvePoint, WS_TABLE_MAX_POINTS);
        count = thin_out(points, count, kept);
        points = kept;
    }

    WsCurve *curve = ws_curve_new(points, count, error);
    if (!curve)
        return NULL;
    return ws_shape_new(&(WsShape){
        .kind = WS_SHAPE_TABLE,
        .text = format_points(points, count),
        .sample = sample_table,
        .data = curve,
        .free_data = free_curve,
    });
}

bool ws_table_is_stored(const char *text)
{
    text += strspn(text, BLANKS);
    return g_ascii_strncasecmp(text, TAG, strlen(TAG)) == 0 && strchr(BLANKS, text[strlen(TAG)]);
}

static bool parse_point(const char *word, size_t length, WsCurvePoint *point)
{
    g_autofree char *sigma = g_strndup(word, length);
    char *colon = strchr(sigma, ':');

    if (!colon)
        return false;
    *colon = '\0';
    return ws_number_parse(sigma, &point->sigma) && ws_number_parse(colon + 1, &point->phi) &&
           fabs(point->phi) <= WS_CURVE_MAX_VALUE;
}

static bool read_point(const char *word, size_t length, WsCurvePoint *points, int index,
                       GError **error)
{
    const bool is_point = parse_point(word, length, &points[index]);
    if (is_point &&
        (index == 0 || points[index].sigma - points[index - 1].sigma >= WS_CURVE_MIN_STEP))
        return true;

    g_autofree char *excerpt = ws_text_excerpt(word, length);
    if (is_point)
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("In the stored table, σ does not rise at point %d, “%s”. Put the points in order, each σ once."),
            index + 1, excerpt);
    else
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("In the stored table, point %d is “%s”. Write it as σ:φ, such as 0.5:1, with φ below %s."),
            index + 1, excerpt, ws_number_label(WS_CURVE_MAX_VALUE, 1).text);
    return false;
}

WsShape *ws_table_restore(const char *stored, GError **error)
{
    if (!ws_table_is_stored(stored)) {
        g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                    _("The stored table does not start with “%s”. Import the table again."), TAG);
        return NULL;
    }

    g_autofree WsCurvePoint *points = g_new(WsCurvePoint, WS_TABLE_MAX_POINTS);
    const char *at = stored + strspn(stored, BLANKS) + strlen(TAG);
    int count = 0;
    for (at += strspn(at, BLANKS); *at; at += strspn(at, BLANKS)) {
        if (count == WS_TABLE_MAX_POINTS) {
            g_set_error(
                error, WS_ERROR, WS_ERROR_LIMIT,
                ngettext("The stored table has more than %d point. Import it from a file instead.",
                         "The stored table has more than %d points. Import it from a file instead.",
                         WS_TABLE_MAX_POINTS),
                WS_TABLE_MAX_POINTS);
            return NULL;
        }
        const size_t length = strcspn(at, BLANKS);
        if (!read_point(at, length, points, count++, error))
            return NULL;
        at += length;
    }
    if (count < 2 || points[0].sigma != 0 || points[count - 1].sigma != 1) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The stored table does not run from σ = 0 to σ = 1. Mend its first and last points, or import the table again."));
        return NULL;
    }
    return ws_table_shape_new(points, count, error);
}

bool ws_table_unfold(char **text, GError **error)
{
    g_autoptr(WsShape) shape = ws_table_restore(*text, error);

    if (shape) {
        g_free(*text);
        *text = g_strconcat("sigma:phi", shape->text + strlen(TAG), NULL);
        g_strdelimit(g_strdelimit(*text, " ", '\n'), ":", '\t');
    }
    return shape != NULL;
}
