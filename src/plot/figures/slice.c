/* The wave at the time cursor: by itself, or over that of the finer grid. */
#include "base/i18n.h"
#include "plot/describe.h"
#include "plot/moment.h"
#include "plot/parts/marks.h"
#include "plot/parts/probe-marks.h"
#include "plot/parts/profile.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"

#define RUG_EMS 0.55
#define LARGE_BEADS 2.0

static WsSpot point_at(WsMoment moment, const WsSolution *solution, int column)
{
    const double row = ws_moment_row(moment, solution, column);

    return (WsSpot){ws_value_between(solution, WS_FIELD_X, row, column),
                    ws_value_between(solution, WS_FIELD_PHI, row, column)};
}

static void add_wave(WsSeries *series, WsMoment moment, const WsSolution *solution, double most)
{
    const WsComb columns = ws_comb_all(ws_solution_columns(solution), most);

    for (int j = 0; j < columns.count; j++) {
        const WsSpot point = point_at(moment, solution, ws_comb_index(columns, j));
        ws_series_add(series, point.x, point.y);
    }
}

/* A tick for each point, along the foot of the panel. */
static void draw_rug(const WsCanvas *canvas, const WsPanel *panel, const WsSeries *wave)
{
    for (guint i = 0; i < wave->points->len; i++) {
        const double x = ws_panel_spot(panel, g_array_index(wave->points, WsSpot, i).x, 0).x;
        if (x >= panel->box.x && x <= ws_box_right(panel->box)) {
            cairo_move_to(canvas->cr, x, ws_box_bottom(panel->box));
            cairo_rel_line_to(canvas->cr, 0, -RUG_EMS * canvas->theme->em);
            ws_stroke(canvas, ws_faded(wave->color, 0.8), 0.5 * canvas->theme->line);
        }
    }
}

static char *write_note(const WsScene *scene, WsMoment moment, bool roomy)
{
    g_autofree char *when =
        g_strdup_printf(moment.level ? "t = %s" : "t ≈ %s", ws_number_fixed(moment.t, 3).text);
    g_autofree char *errors = roomy ? ws_describe_errors(scene) : NULL;

    return errors ? g_strdup_printf(_("%s · largest error of the run %s"), when, errors)
                  : g_steal_pointer(&when);
}

static void draw_probes(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                        const WsSeries *wave)
{
    WsProbe probe;

    ws_clip(canvas, panel->box);
    for (int i = 0; i < WS_MOST_PROBES; i++)
        if (ws_probe_on_cut(scene, scene->solution, i, &probe))
            ws_draw_probe_badge(canvas, i,
                                ws_panel_spot(panel, probe.x, ws_series_value_at(wave, probe.x)));
    cairo_restore(canvas->cr);
}

static bool has_beads(const WsScene *scene, bool plain, double most)
{
    return (plain || ws_scene_moves_in_space(scene)) && ws_solution_columns(scene->solution) < most;
}

static void add_ghosts(const WsCanvas *canvas, WsChart *chart, const WsScene *scene, double most)
{
    const WsColor ink = canvas->theme->ink;

    if (scene->estimate && scene->estimate->finer && !scene->goal)
        add_wave(ws_chart_add(chart, _("finer grid"),
                              (WsSeries){.color = ws_faded(ink, 0.22), .weight = 3.4}),
                 ws_scene_moment(scene), scene->estimate->finer, most);
    if (!scene->pinned && !ws_scene_moves_in_space(scene))
        ws_profile_add(ws_chart_add(chart, _("at the start"),
                                    (WsSeries){.color = ws_faded(ink, 0.25), .weight = 0.7}),
                       scene->solution, WS_FIELD_PHI, 0, 1, most);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box, bool plain)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = scene->solution;
    const WsMoment moment = ws_scene_moment(scene);
    const double most = ws_profile_points(canvas, box);
    const bool beaded = has_beads(scene, plain, most);
    g_autofree char *note = write_note(scene, moment, !plain && box.width > 36 * theme->em);
    g_auto(WsChart) chart = {
        .heading = ws_cut_heading(canvas, scene,
                                  plain || moment.level ? _("Wave φ(x)") : _("Slice φ(x)"), note),
        .x = ws_profile_axis(canvas, box),
        .y = ws_wave_axis(scene, ws_range_with(ws_scene_range(scene, WS_FIELD_PHI), 0)),
        .plane = WS_PLANE_SLICE,
    };
    const WsSeries style = {.color = theme->hue[0],
                            .weight = beaded && !plain ? 0.8 : 1.3,
                            .filled = true,
                            .mark = beaded ? WS_MARK_BEAD : WS_MARK_NONE,
                            .mark_size = plain ? LARGE_BEADS : 1};

    add_wave(ws_chart_add(&chart, beaded ? _("grid points") : _("now"), style), moment, solution,
             most);
    if (scene->pinned) {
        /* Gray is the ghost's. */
        WsSeries *pinned = ws_add_pinned(canvas, &chart, scene);
        pinned->color = theme->hue[1];
        pinned->weight = 1.1;
        pinned->raised = true;
        add_wave(pinned, moment, scene->pinned, most);
    }
    if (!plain)
        add_ghosts(canvas, &chart, scene, most);
    ws_axis_pad(&chart.y, 0.07);
    ws_chart_draw(canvas, &chart, box);
    if (beaded && ws_scene_moves_in_space(scene))
        draw_rug(canvas, chart.panels, chart.series);
    ws_draw_walls(canvas, chart.panels, &solution->parameters, chart.series);
    draw_probes(canvas, chart.panels, scene, chart.series);
    if (ws_moment_row(moment, solution, 0) > solution->verdict.n_valid - 1)
        ws_draw_failure(canvas, chart.panels, solution);
}

static void draw_slice(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    draw(canvas, scene, box, false);
}

static void draw_wave(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    draw(canvas, scene, box, true);
}

static void describe(GString *text, const WsScene *scene)
{
    const WsMoment moment = ws_scene_moment(scene);
    const WsComb columns = ws_comb_all(ws_solution_columns(scene->solution), 1000);
    g_autofree char *when = ws_describe_moment(scene);
    WsRange range = WS_NO_RANGE;

    for (int j = 0; j < columns.count; j++)
        range =
            ws_range_with(range, point_at(moment, scene->solution, ws_comb_index(columns, j)).y);
    g_string_append_printf(text, "%s: ", when);
    ws_tell_range(text, "φ", range);
}

static WsPick pick(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel, const WsScene *scene,
                   WsSpot spot)
{
    const WsSolution *solution = scene->solution;
    const WsMoment moment = ws_scene_moment(scene);
    const double x = ws_panel_data(panel, spot).x;
    int left = 0, right = ws_solution_columns(solution) - 1;

    while (right - left > 1) {
        const int middle = (left + right) / 2;
        *(point_at(moment, solution, middle).x < x ? &left : &right) = middle;
    }

    const int column =
        x - point_at(moment, solution, left).x < point_at(moment, solution, right).x - x ? left
                                                                                         : right;
    const double row = ws_moment_row(moment, solution, column);
    return isnan(row) ? WS_NO_PICK : ws_pick_of(solution, (int)lround(row), column);
}

/* A bead lies between two slices. */
static void read_bead(GString *text, const WsPick *pick, const WsScene *scene)
{
    const WsMoment moment = ws_scene_moment(scene);
    if (!moment.level) {
        ws_read_point(text, pick, scene);
        return;
    }

    const WsSpot point = point_at(moment, pick->solution, pick->column);
    ws_read_value(text, "σ", ws_solution_sigma(pick->solution, pick->column), 4);
    ws_read_value(text, "t", moment.t, 4);
    ws_read_value(text, "x", point.x, 4);
    ws_read_value(text, "φ", point.y, 4);
}

const WsPainter ws_slice_painter = {
    .draw = draw_slice, .describe = describe, .pick = pick, .read = read_bead, WS_OPTIONS("cut")};
const WsPainter ws_wave_painter = {
    .draw = draw_wave, .describe = describe, .pick = pick, .read = read_bead, WS_OPTIONS("cut")};
