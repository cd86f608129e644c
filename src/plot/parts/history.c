#include "plot/parts/history.h"

#include "base/i18n.h"
#include "plot/describe.h"
#include "plot/moment.h"
#include "plot/parts/marks.h"
#include "plot/parts/scales.h"

WsChart ws_history_chart(const WsCanvas *canvas, const WsScene *scene, const char *title,
                         const char *note, const char *y_label)
{
    return (WsChart){ws_run_heading(canvas, scene, ws_history_run(scene), title, note),
                     .x = ws_scene_tau_axis(scene), .y = {WS_NO_RANGE, .label = y_label},
                     .plane = WS_PLANE_HISTORY};
}

WsRange ws_history_range(const WsSolution *solution, const WsReading *reading, double most)
{
    const WsComb rows = ws_comb_all(ws_shown_rows(solution), most);
    WsRange range = WS_NO_RANGE;

    for (int i = 0; i < rows.count; i++)
        range = ws_range_with(range, reading->read(reading, solution, ws_comb_index(rows, i)));
    return range;
}

static void add_curve(const WsCanvas *canvas, WsChart *chart, const WsSolution *solution,
                      const WsReading *reading, double most)
{
    const WsZoom zoom = ws_canvas_zoom(canvas, 0);
    const double span = chart->x.range.to * solution->problem->tau.inverse_spacing;
    const WsComb seen =
        ws_comb((WsRange){zoom.left * span, (1 - zoom.right) * span}, solution->n_computed, most);
    WsSeries *series = ws_chart_add(chart, reading->label, reading->style);

    for (int i = 0; i < seen.count; i++)
        ws_series_add(series, ws_solution_tau(solution, ws_comb_index(seen, i)),
                      reading->read(reading, solution, ws_comb_index(seen, i)));
}

static bool has_charge(const WsSolution *solution, const WsReading *reading)
{
    return (int)reading->charge < ws_solution_charges(solution);
}

/* The axis holds an iterate, and where the iterates lead, so that it hardly moves while they
 * arrive. A lock holds no charge that its run lacks. */
static void make_room(WsChart *chart, const WsScene *scene, const WsReading *reading, double most)
{
    const WsSolution *runs[3], *shown = ws_history_run(scene);
    int count = ws_scale_runs(scene, runs);

    if (runs[0] != shown && (!scene->lock.solution || scene->goal || !has_charge(runs[0], reading)))
        runs[count++] = shown;
    for (int i = 0; i < count; i++)
        if (has_charge(runs[i], reading))
            chart->y.range =
                ws_range_union(chart->y.range, ws_history_range(runs[i], reading, most));
}

void ws_history_add(const WsCanvas *canvas, WsChart *chart, const WsScene *scene,
                    const WsReading *readings, int count, double most)
{
    for (int i = 0; i < count; i++) {
        add_curve(canvas, chart, ws_history_run(scene), &readings[i], most);
        make_room(chart, scene, &readings[i], most);
    }
    for (int i = 0; scene->pinned && i < count && has_charge(scene->pinned, &readings[i]); i++) {
        WsReading pinned = readings[i];
        g_autofree char *label = i == 0 ? ws_describe_pin(scene, _("pinned"), true) : NULL;
        pinned.label = label;
        pinned.style.color = ws_faded(pinned.style.color, 0.55);
        pinned.style.weight *= 0.8;
        pinned.style.dashed = true;
        pinned.style.banded = pinned.style.filled = false;
        add_curve(canvas, chart, scene->pinned, &pinned, most);
    }
}

/* A bead rides on each of the run's curves, at the time cursor. */
static void draw_riders(const WsCanvas *canvas, const WsChart *chart, double tau)
{
    ws_clip(canvas, chart->panels->box);
    for (int i = chart->n_series - 1; i >= 0; i--)
        if (!chart->series[i].dashed)
            ws_mark(canvas, WS_MARK_BEAD,
                    ws_panel_spot(chart->panels, tau, ws_series_value_at(&chart->series[i], tau)),
                    2.3 * canvas->theme->line, chart->series[i].color);
    cairo_restore(canvas->cr);
}

void ws_history_draw(WsCanvas *canvas, WsChart *chart, const WsScene *scene, WsBox box)
{
    ws_axis_pad(&chart->y, 0.08);
    ws_chart_draw(canvas, chart, box);
    ws_draw_marks(canvas, &chart->panels[0], scene, ws_history_run(scene));
    if (scene->view.cursor > 0)
        draw_riders(canvas, chart, ws_scene_moment(scene).tau);
}
