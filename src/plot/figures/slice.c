/* The wave at the time cursor. */
#include "base/i18n.h"
#include "plot/parts/marks.h"
#include "plot/parts/profile.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsSolution *solution = scene->solution, *pinned = scene->pinned;
    const int row = ws_scene_cursor_row(scene);
    const double tau = ws_solution_tau(solution, row), most = ws_profile_points(canvas, box);
    g_autofree char *note =
        g_strdup_printf("t ≈ %s", ws_number_fixed(solution->slices[row].t_mean, 3).text);
    g_auto(WsChart) chart = {
        ws_run_heading(canvas, scene, solution, _("Slice φ(x)"), note),
        .x = ws_profile_axis(canvas, box),
        .y = {ws_range_with(ws_scene_range(scene, WS_FIELD_PHI), 0), .label = "φ"},
        .plane = WS_PLANE_SLICE,
    };

    ws_profile_add(
        ws_chart_add(&chart, _("now"),
                     (WsSeries){.color = canvas->theme->cursor, .weight = 1.3, .filled = true}),
        solution, WS_FIELD_PHI, row, 1, most);
    if (pinned && tau <= pinned->parameters.tau_end)
        ws_profile_add(ws_add_pinned(canvas, &chart, scene), pinned, WS_FIELD_PHI,
                       ws_nearest_row(pinned, tau / pinned->parameters.tau_end), 1, most);
    else
        ws_profile_add(
            ws_chart_add(&chart, _("at the start"),
                         (WsSeries){.color = ws_faded(canvas->theme->ink, 0.25), .weight = 0.7}),
            solution, WS_FIELD_PHI, 0, 1, most);
    ws_axis_pad(&chart.y, 0.06);
    ws_chart_draw(canvas, &chart, box);
    ws_draw_walls(canvas, &chart.panels[0], &solution->parameters, chart.series);
    if (row >= solution->verdict.n_valid)
        ws_draw_failure(canvas, &chart.panels[0], solution);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_line(text, scene->solution, ws_comb_of(ws_scene_cursor_row(scene)),
                 ws_comb_all(ws_solution_columns(scene->solution), 1000));
}

static WsPick pick(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel, const WsScene *scene,
                   WsSpot spot)
{
    return ws_pick_of(scene->solution, ws_scene_cursor_row(scene),
                      ws_nearest_column(scene->solution, ws_panel_data(panel, spot).x));
}

const WsPainter ws_slice_painter = {draw, describe, .pick = pick, .read = ws_read_point};
