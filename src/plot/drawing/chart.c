#include "plot/drawing/chart.h"

#include "plot/drawing/chart-axes.h"
#include "plot/drawing/text.h"

#include <string.h>

void ws_chart_clear(WsChart *chart)
{
    for (int i = 0; i < chart->n_series; i++)
        g_array_unref(chart->series[i].points);
    g_free(chart->twins[0]);
    g_free(chart->twins[1]);
}

WsSeries *ws_chart_add(WsChart *chart, const char *label, WsSeries style)
{
    g_assert(chart->n_series < WS_MOST_SERIES);
    WsSeries *series = &chart->series[chart->n_series++];

    *series = style;
    series->points = g_array_new(FALSE, FALSE, sizeof(WsSpot));
    /* The label ends at a whole character. */
    g_utf8_strncpy(series->label, label ? label : "", sizeof series->label / 4 - 1);
    return series;
}

static void fit(const WsChart *chart, WsAxis *axis, bool across)
{
    for (const WsSeries *series = chart->series; series < chart->series + chart->n_series; series++)
        for (guint i = 0; (across || !series->at_top) && i < series->points->len; i++) {
            const WsSpot point = g_array_index(series->points, WsSpot, i);
            const double value = across ? point.x : point.y;
            if (value > 0 || !axis->logarithmic)
                axis->range = ws_range_with(axis->range, value);
        }
    ws_axis_pad(axis, across ? 0.05 : 0.09);
}

void ws_chart_fit_y(WsChart *chart)
{
    fit(chart, &chart->y, false);
}

#define TWIN_LINE_EMS 1.1

static WsTextStyle twin_style(const WsCanvas *canvas, double width)
{
    return (WsTextStyle){
        .color = canvas->theme->ink, .size = 0.88, .anchor = {0.5, 1}, .width = width, .lines = 99};
}

/* How many lines the longer name takes over a panel. */
static int count_twin_lines(const WsCanvas *canvas, const WsChart *chart, double room)
{
    const WsTextStyle style = twin_style(canvas, room);

    return (int)lround(fmax(ws_text_size(canvas, chart->twins[0], style).y,
                            ws_text_size(canvas, chart->twins[1], style).y) /
                       ws_text_size(canvas, "φ", style).y);
}

/* A name is never cut off. If it needs more lines than there are, what stands in parentheses goes.
 */
static void name_twin(const WsCanvas *canvas, const WsChart *chart, const WsPanel *panel, int lines)
{
    const double em = canvas->theme->em, room = panel->box.width + 1.2 * em;
    const char *name = chart->twins[panel->pinned], *rest = strstr(name, " (");
    const bool whole = !rest || count_twin_lines(canvas, chart, room) <= lines;
    g_autofree char *shown = g_strndup(name, whole ? strlen(name) : (size_t)(rest - name));

    ws_text(canvas, shown,
            (WsSpot){panel->box.x + 0.5 * panel->box.width, panel->box.y - 0.15 * em},
            twin_style(canvas, whole ? room : 0));
}

/* Leaves about the room that the y axis, the color bar and the gap between twins take. */
static WsBox fit_squares(WsBox box, int count, double em)
{
    const double around = (8.8 + 1.7 * (count - 1)) * em,
                 side = fmin(box.height, (box.width - around) / count);
    const double across = 0.5 * (box.width - around - count * side),
                 down = 0.5 * (box.height - side);

    return ws_box_inset(box, down, across, down, across);
}

void ws_chart_lay_out(WsCanvas *canvas, WsChart *chart, WsBox box)
{
    const double em = canvas->theme->em;
    const bool twin = ws_chart_count_panels(chart) == 2;
    const int needed =
        twin ? count_twin_lines(canvas, chart, fmax(0.5 * box.width - 4.8 * em, em)) : 0;
    const int lines = needed <= box.height / (7 * em) ? needed : twin;

    box = ws_heading_draw(canvas, &chart->heading, box);
    box = ws_legend_draw(canvas, chart->series, chart->n_series, box);
    box = ws_box_inset(box, (twin ? 0.2 + TWIN_LINE_EMS * lines : 0.5) * em, 0,
                       (WS_X_AXIS_EMS - (chart->x.label ? 0 : WS_X_NAME_EMS)) * em, 0);
    if (chart->square)
        box = fit_squares(box, twin ? 2 : 1, em);
    box = chart->colors.axis.label ? ws_color_bar_draw(canvas, &chart->colors, box)
                                   : ws_box_inset(box, 0, 0.4 * em, 0, 0);

    WsPanel panel = ws_canvas_add_panel(canvas, (WsPanel){box, chart->x, chart->y, chart->plane,
                                                          .magnification = chart->magnification});
    box = ws_y_axis_draw(canvas, &panel, chart->y.label, !chart->colors.axis.label);

    canvas->frame.n_panels--;
    for (int i = 0; i <= twin; i++) {
        panel.pinned = i == 1;
        panel.box = ws_snap_box(canvas, twin ? ws_box_cell(box, 2, 1, 1 - i, 1.7 * em) : box);
        ws_x_axis_draw(canvas, &panel, chart->x.label, !chart->colors.axis.label);
        if (twin)
            name_twin(canvas, chart, &panel, lines);
        chart->panels[i] = canvas->frame.panels[canvas->frame.n_panels++] = panel;
    }
}

static int layer_of(const WsSeries *series)
{
    return series->banded ? -1 : series->raised;
}

void ws_chart_draw(WsCanvas *canvas, WsChart *chart, WsBox box)
{
    ws_chart_lay_out(canvas, chart, box);
    ws_clip(canvas, chart->panels[0].box);
    /* The first in the legend is the most important, and so lies on top of its layer. */
    for (int layer = -1; layer <= 1; layer++)
        for (int i = chart->n_series - 1; i >= 0; i--)
            if (layer_of(&chart->series[i]) == layer)
                ws_series_draw(canvas, &chart->panels[0], &chart->series[i]);
    cairo_restore(canvas->cr);
}

void ws_chart_draw_fitted(WsCanvas *canvas, WsChart *chart, WsBox box)
{
    fit(chart, &chart->x, true);
    ws_chart_fit_y(chart);
    ws_chart_draw(canvas, chart, box);
}
