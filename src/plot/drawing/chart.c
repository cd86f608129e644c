#include "plot/drawing/chart.h"

#include "plot/drawing/chart-axes.h"
#include "plot/drawing/text.h"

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
        for (guint i = 0;
             !series->unscaled && (across || !series->at_top) && i < series->points->len; i++) {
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

/* Where there is little room the type shrinks, and then what stands in parentheses goes. */
static void name_twin(const WsCanvas *canvas, const WsChart *chart, const WsPanel *panel)
{
    const double em = canvas->theme->em, room = panel->box.width + 1.2 * em;
    WsTextStyle style = {canvas->theme->ink, 0.92, .anchor = {0.5, 1}};
    const double longest = fmax(ws_text_size(canvas, chart->twins[0], style).x,
                                ws_text_size(canvas, chart->twins[1], style).x);
    g_auto(GStrv) parts =
        g_strsplit(chart->twins[panel->pinned], " (", longest > 1.15 * room ? 2 : 1);

    style.size = longest > room ? 0.8 : style.size;
    style.width = room;
    ws_text(canvas, parts[0],
            (WsSpot){panel->box.x + 0.5 * panel->box.width, panel->box.y - 0.15 * em}, style);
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

    box = ws_heading_draw(canvas, &chart->heading, box);
    box = ws_legend_draw(canvas, chart->series, chart->n_series, box);
    box = ws_box_inset(box, (twin ? 1.3 : 0.5) * em, 0,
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
            name_twin(canvas, chart, &panel);
        chart->panels[i] = canvas->frame.panels[canvas->frame.n_panels++] = panel;
    }
}

void ws_chart_draw(WsCanvas *canvas, WsChart *chart, WsBox box)
{
    ws_chart_lay_out(canvas, chart, box);
    ws_clip(canvas, chart->panels[0].box);
    /* The first in the legend is the most important, and so lies on top. Bands lie under all. */
    for (int banded = 1; banded >= 0; banded--)
        for (int i = chart->n_series - 1; i >= 0; i--)
            if (chart->series[i].banded == banded)
                ws_series_draw(canvas, &chart->panels[0], &chart->series[i]);
    cairo_restore(canvas->cr);
}

void ws_chart_draw_fitted(WsCanvas *canvas, WsChart *chart, WsBox box)
{
    fit(chart, &chart->x, true);
    ws_chart_fit_y(chart);
    ws_chart_draw(canvas, chart, box);
}
