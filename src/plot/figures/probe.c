/* What the probes read, against t. */
#include "base/i18n.h"
#include "plot/measuring/trace.h"
#include "plot/moment.h"
#include "plot/parts/marks.h"
#include "plot/parts/probe-marks.h"
#include "plot/parts/profile.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "plot/view-lists.h"

static void add_trace(WsSeries *series, const WsScene *scene, const WsSolution *solution,
                      WsProbe probe, WsField field, double most)
{
    g_array_unref(series->points);
    series->points = ws_trace_new(solution, probe, field, scene->view.raw_slopes,
                                  ws_comb_all(ws_shown_rows(solution), most));
}

static WsRange range_of(const GArray *trace)
{
    WsRange range = WS_NO_RANGE;

    for (guint i = 0; i < trace->len; i++)
        range = ws_range_with(range, g_array_index(trace, WsSpot, i).y);
    return range;
}

static WsRange trace_range(const WsScene *scene, const WsSolution *solution, WsProbe probe,
                           WsField field, double most)
{
    g_autoptr(GArray) trace = ws_trace_new(solution, probe, field, scene->view.raw_slopes,
                                           ws_comb_all(ws_shown_rows(solution), most));

    return range_of(trace);
}

static void add_probe(const WsCanvas *canvas, WsChart *chart, const WsScene *scene, WsProbe probe,
                      int index, WsField field, double most)
{
    const WsSolution *runs[2];
    const WsColor color = canvas->theme->hue[index];
    g_autofree char *place = ws_describe_probe(scene->solution, probe);
    g_autofree char *label = g_strdup_printf("%d: %s", index + 1, place);
    WsSeries *series = ws_chart_add(chart, field == WS_FIELD_PHI ? label : NULL,
                                    (WsSeries){.color = color, .weight = 1.1});

    add_trace(series, scene, scene->solution, probe, field, most);
    for (int i = ws_scale_runs(scene, runs) - 1; i >= 0; i--)
        chart->y.range =
            ws_range_union(chart->y.range, runs[i] == scene->solution
                                               ? range_of(series->points)
                                               : trace_range(scene, runs[i], probe, field, most));
    if (!scene->pinned)
        return;

    WsSeries *pinned = ws_add_pinned(canvas, chart, scene);
    add_trace(pinned, scene, scene->pinned, probe, field, most);
    pinned->color = ws_faded(color, 0.7);
    if (field != WS_FIELD_PHI || index < scene->view.n_probes - 1)
        *pinned->label = 0;
}

/* Each number rides on its curve's highest crest, so that no hue need be told from another. */
static void number_curves(const WsCanvas *canvas, const WsChart *chart)
{
    ws_clip(canvas, chart->panels->box);
    for (int i = 0, index = 0; i < chart->n_series; i++) {
        const GArray *trace = chart->series[i].points;
        const guint margin = trace->len / 25;
        WsSpot crest = g_array_index(trace, WsSpot, margin);
        for (guint k = margin; k < trace->len - margin; k++)
            crest = g_array_index(trace, WsSpot, k).y > crest.y + 0.002 * fabs(crest.y)
                        ? g_array_index(trace, WsSpot, k)
                        : crest;
        if (!chart->series[i].dashed)
            ws_draw_probe_badge(canvas, index++, ws_panel_spot(chart->panels, crest.x, crest.y));
    }
    cairo_restore(canvas->cr);
}

static void draw_field(WsCanvas *canvas, const WsScene *scene, WsField field, bool last, WsBox box)
{
    WsProbe probes[WS_MOST_PROBES];
    const int count = ws_view_probes(&scene->view, probes);
    const double most = ws_profile_points(canvas, box);
    g_auto(WsChart) chart = {
        .x = {.range = ws_scene_time_axis(scene, 1).range, .label = last ? "t" : NULL},
        .y = {.range = WS_NO_RANGE, .label = ws_field_symbol(field)},
        .plane = WS_PLANE_TIMELINE};

    if (field == WS_FIELD_PHI)
        chart.y = ws_wave_axis(scene, WS_NO_RANGE);
    for (int i = 0; i < count; i++)
        add_probe(canvas, &chart, scene, probes[i], i, field, most);
    ws_axis_pad(&chart.y, 0.12);
    ws_chart_draw(canvas, &chart, box);
    ws_draw_marks(canvas, &chart.panels[0], scene, scene->solution);
    if (field == WS_FIELD_PHI && count > 1)
        number_curves(canvas, &chart);
}

/* The panels do not depend on the size, so that an export has those of the window. */
static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsHeading heading =
        ws_run_heading(canvas, scene, scene->solution, _("Probes"), _("each stays at its place"));

    box = ws_heading_draw(canvas, &heading, box);
    if (ws_view_is_page(scene->view.view)) {
        draw_field(canvas, scene, WS_FIELD_PHI, true, box);
        return;
    }
    draw_field(canvas, scene, WS_FIELD_PHI, false, ws_box_part(box, (WsBox){0, 0, 1, 0.48}, 0));
    draw_field(canvas, scene, ws_resolved_field(scene, WS_FIELD_T_DOT), false,
               ws_box_part(box, (WsBox){0, 0.48, 1, 0.24}, 0));
    draw_field(canvas, scene, WS_FIELD_T_PRIME, true,
               ws_box_part(box, (WsBox){0, 0.72, 1, 0.28}, 0));
}

static void describe(GString *text, const WsScene *scene)
{
    WsProbe probes[WS_MOST_PROBES];
    const int count = ws_view_probes(&scene->view, probes);

    for (int i = 0; i < count; i++) {
        g_autofree char *place = ws_describe_probe(scene->solution, probes[i]);
        g_string_append_printf(text, "%s%s: ", i ? " " : "", place);
        ws_tell_range(text, "φ",
                      trace_range(scene, scene->solution, probes[i], WS_FIELD_PHI, 1000));
    }
}

/* A click moves the time cursor, so the pick is a slice: the one that is nearest in time at the
 * first probe. */
static WsPick pick(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel, const WsScene *scene,
                   WsSpot spot)
{
    const WsSolution *solution = scene->solution;
    const double t = ws_panel_data(panel, spot).x;
    WsProbe probes[WS_MOST_PROBES];
    int rows[2] = {0, ws_shown_rows(solution) - 1};
    double times[2];

    ws_view_probes(&scene->view, probes);
    while (rows[1] - rows[0] > 1) {
        const int middle = (rows[0] + rows[1]) / 2;
        rows[ws_trace_point(solution, probes[0], WS_FIELD_PHI, false, middle).x >= t] = middle;
    }
    for (int i = 0; i < 2; i++)
        times[i] = ws_trace_point(solution, probes[0], WS_FIELD_PHI, false, rows[i]).x;
    return ws_pick_of(solution, rows[t - times[0] > times[1] - t], -1);
}

static void read_probes(GString *text, const WsPick *pick, const WsScene *scene)
{
    WsProbe probes[WS_MOST_PROBES];
    const int count = ws_view_probes(&scene->view, probes);

    for (int i = 0; i < count; i++) {
        const WsSpot point =
            ws_trace_point(pick->solution, probes[i], WS_FIELD_PHI, false, pick->row);
        g_string_append_printf(text, "%s%d: t = %s, φ = %s", i ? "\n" : "", i + 1,
                               ws_number_label(point.x, 4).text, ws_number_label(point.y, 6).text);
    }
}

const WsPainter ws_probe_painter = {
    .draw = draw, .describe = describe, .pick = pick, .read = read_probes};
