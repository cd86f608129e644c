/* A field as a lit surface, over the grid or over space-time. */
#include "base/i18n.h"
#include "plot/moment.h"
#include "plot/parts/cut.h"
#include "plot/parts/marks.h"
#include "plot/parts/probe-marks.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "plot/parts/solid.h"

#define MOMENT_POINTS 200

static bool stands_on_spacetime(const WsScene *scene)
{
    return scene->view.surface_base == WS_BASE_AUTO ? ws_moves_in_space(scene->solution)
                                                    : scene->view.surface_base == WS_BASE_SPACETIME;
}

static WsSolidPoint over_grid(const void *source, int row, int column)
{
    const WsScene *scene = source;
    const WsSolution *solution = scene->solution;
    const double value =
        ws_solution_value(solution, scene->view.surface_field, scene->view.raw_slopes, row, column);

    return (WsSolidPoint){
        {ws_solution_sigma(solution, column), ws_solution_tau(solution, row), value}, value};
}

static WsSolidPoint over_spacetime(const void *source, int row, int column)
{
    const WsScene *scene = source;
    WsSolidPoint point = over_grid(scene, row, column);

    point.at[0] = ws_solution_value(scene->solution, WS_FIELD_X, false, row, column);
    point.at[1] = ws_solution_value(scene->solution, WS_FIELD_T, false, row, column);
    return point;
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const bool in_spacetime = stands_on_spacetime(scene);
    const char *title = _(ws_choice_find(ws_field_choices, (int)scene->view.surface_field)->label);
    WsScene shown = *scene;

    shown.view.surface_field = ws_resolved_field(scene, scene->view.surface_field);
    const WsColorScale colors = ws_scene_colors(scene, shown.view.surface_field);
    const WsSolid solid = {
        ws_cut_heading(canvas, scene, title, in_spacetime ? _("in space-time") : NULL),
        {{{0, 1}, .label = in_spacetime ? "x" : "σ"},
         in_spacetime ? ws_scene_time_axis(scene, 1) : ws_scene_tau_axis(scene),
         ws_used_axis(&colors)},
        colors,
        .rows = ws_shown_rows(scene->solution),
        ws_solution_columns(scene->solution),
        in_spacetime,
        in_spacetime ? over_spacetime : over_grid,
        &shown,
    };
    ws_solid_draw(canvas, &scene->view, box, &solid);
}

static void draw_moment(const WsCanvas *canvas, const WsScene *scene)
{
    const WsMoment moment = ws_scene_moment(scene);
    const WsComb columns = ws_comb_all(ws_solution_columns(scene->solution), MOMENT_POINTS);
    g_autofree WsSpot *places = g_new0(WsSpot, columns.count);

    for (int j = 0; j < columns.count; j++) {
        const double row = ws_moment_row(moment, scene->solution, ws_comb_index(columns, j));
        places[j] = (WsSpot){ws_comb_index(columns, j),
                             row <= ws_shown_rows(scene->solution) - 1 ? row : NAN};
    }
    ws_solid_draw_curve(canvas, places, columns.count, NULL);
}

static void draw_probe(const WsCanvas *canvas, const WsScene *scene, int index)
{
    const WsComb rows = ws_comb_all(ws_shown_rows(scene->solution), MOMENT_POINTS);
    WsProbe probe;
    if (!ws_probe_on_cut(scene, scene->solution, index, &probe))
        return;

    g_autofree WsSpot *places = g_new0(WsSpot, rows.count);
    for (int i = 0; i < rows.count; i++)
        places[i] = (WsSpot){ws_place_of(scene->solution, ws_comb_index(rows, i), probe).column,
                             ws_comb_index(rows, i)};
    ws_solid_draw_curve(canvas, places, rows.count, &canvas->theme->hue[index]);
    ws_draw_probe_badge(canvas, index, ws_solid_spot(&canvas->frame, places[0]));
}

static void draw_marks(const WsCanvas *canvas, const WsScene *scene)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = scene->solution;
    const int last = ws_shown_rows(solution) - 1;

    if (ws_status_is_failure(solution->verdict.status)) {
        ws_solid_draw_line(canvas, true, last, ws_solution_columns(solution), &theme->danger);
        if (ws_cut_has_failure(solution))
            ws_mark(canvas, WS_MARK_CROSS,
                    ws_solid_spot(&canvas->frame, (WsSpot){solution->verdict.failure_column, last}),
                    0.45 * theme->em, theme->danger);
    }
    if (scene->view.cursor > 0)
        draw_moment(canvas, scene);
    for (int i = 0; i < WS_MOST_PROBES; i++)
        draw_probe(canvas, scene, i);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, scene->view.surface_field);
}

static WsPick pick(const WsFrame *frame, const WsPanel *panel G_GNUC_UNUSED, const WsScene *scene,
                   WsSpot spot)
{
    int row = 0, column = 0;

    return ws_solid_hit(frame, spot, scene->solution->n_computed,
                        ws_solution_columns(scene->solution), &row, &column)
               ? ws_pick_of(scene->solution, row, column)
               : WS_NO_PICK;
}

const WsPainter ws_surface_painter = {draw,
                                      describe,
                                      pick,
                                      ws_read_point,
                                      WS_OPTIONS("surface-field", "surface-base", "cut"),
                                      .draw_marks = draw_marks};
