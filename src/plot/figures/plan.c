/* A membrane from above, within its walls. */
#include "base/i18n.h"
#include "plot/parts/cut.h"
#include "plot/parts/marks.h"
#include "plot/parts/membrane.h"
#include "plot/parts/probe-marks.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "plot/parts/sheet.h"
#include "plot/parts/walls.h"

/* A pinned string has no plan. */
static WsScene without_string(const WsScene *scene)
{
    WsScene membranes = *scene;

    if (scene->pinned && !ws_is_membrane(scene->pinned))
        membranes.pinned = NULL;
    return membranes;
}

static WsComb comb_in_sight(const WsAxis *axis, int count, double most)
{
    return ws_comb((WsRange){axis->range.from * (count - 1), axis->range.to * (count - 1)}, count,
                   most);
}

static void fill_plan(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene, int row,
                      const WsColorScale *colors)
{
    const WsSolution *whole = ws_whole(ws_panel_run(panel, scene));
    const int count = ws_solution_columns(whole);
    const double most = panel->box.width / ws_fine_spacing(canvas);
    const WsComb lines = comb_in_sight(&panel->y, count, most),
                 columns = comb_in_sight(&panel->x, count, most);
    g_auto(WsSheet) sheet = ws_sheet_new(lines.count, columns.count);
    WsRaster raster = ws_raster_new(canvas, panel->box);

    for (int i = 0, k = 0; i < lines.count; i++)
        for (int j = 0; j < columns.count; j++, k++) {
            const int line = ws_comb_index(lines, i), column = ws_comb_index(columns, j);
            const WsSpot spot = ws_panel_spot(panel, ws_solution_sigma(whole, column),
                                              ws_solution_sigma(whole, line));
            sheet.x[k] = (float)spot.x;
            sheet.y[k] = (float)spot.y;
            sheet.shade[k] =
                ws_shade(&colors->axis,
                         ws_solution_value(whole, scene->view.drum_color, scene->view.raw_slopes,
                                           row, line * count + column));
        }
    ws_raster_fill_sheet(&raster, &sheet, ws_theme_map(canvas->theme, colors->map));
    ws_raster_finish(&raster, canvas);
}

static void fill_panel(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                       const WsColorScale *colors)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = ws_panel_run(panel, scene);
    const int row = ws_membrane_row(scene, solution);
    if (row < 0) {
        ws_placeholder_draw(canvas, _("This run has ended."), panel->box);
        return;
    }

    const WsSpot from = ws_panel_spot(panel, 0, 1), to = ws_panel_spot(panel, 1, 0);
    const WsBox plan = {from.x, from.y, to.x - from.x, to.y - from.y};
    const double cut =
        ws_panel_spot(panel, 0, ws_solution_sigma(solution, ws_cut_line(solution))).y;
    WsProbe probe;

    ws_clip(canvas, panel->box);
    ws_clip(canvas, plan);
    fill_plan(canvas, panel, scene, row, colors);
    if (row >= solution->verdict.n_valid)
        ws_draw_failure(canvas, panel, solution);
    WsPen pen = ws_pen(canvas);
    ws_pen_to(&pen, (WsSpot){from.x, cut});
    ws_pen_to(&pen, (WsSpot){to.x, cut});
    ws_stroke_cursor(canvas, 0.8 * theme->line);
    cairo_restore(canvas->cr);
    /* Far inside, no wall is in sight. */
    if (plan.width < 20 * panel->box.width)
        ws_draw_rim(canvas, &solution->parameters, plan);
    for (int i = 0; ws_marked_probe(scene, i, &probe); i++)
        ws_draw_probe_badge(canvas, i, ws_panel_spot(panel, probe.x, probe.y));
    cairo_restore(canvas->cr);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsScene membranes = without_string(scene);
    const bool of_wave = scene->view.drum_color == WS_FIELD_PHI;
    const WsColorScale colors = ws_membrane_scale(&membranes, scene->view.drum_color).colors;
    g_autofree char *note = ws_membrane_time(scene);
    const double em = canvas->theme->em;
    /* Room for the walls, in a panel of about this side. */
    const double side =
        fmin(box.height - 6 * em, (box.width - 10 * em) / (membranes.pinned ? 2 : 1));
    const double margin = WS_WALL_EMS * em / fmax(side - 2 * em, 4 * em);
    g_auto(WsChart) chart = {
        ws_run_heading(canvas, scene, scene->solution, of_wave ? _("Wave φ(x, y)") : _("Time step"),
                       note),
        .x = {{-margin, 1 + margin}, .label = "x"},
        .y = {{-margin, 1 + margin}, .label = "y"},
        .colors = of_wave ? colors : ws_step_in_percent(colors),
        .plane = WS_PLANE_SLICE,
        .square = true,
    };

    ws_name_twins(&chart, &membranes);
    ws_chart_lay_out(canvas, &chart, box);
    for (int i = 0; i < ws_chart_count_panels(&chart); i++)
        fill_panel(canvas, &chart.panels[i], &membranes, &colors);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_membrane(text, scene, scene->view.drum_color);
}

static WsPick pick(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel, const WsScene *scene,
                   WsSpot spot)
{
    const WsScene membranes = without_string(scene);
    const WsSolution *solution = ws_panel_run(panel, &membranes);
    const int row = solution ? ws_membrane_row(scene, solution) : -1;
    if (row < 0)
        return WS_NO_PICK;

    const WsSpot place = ws_panel_data(panel, spot);
    WsPick found = ws_pick_of(solution, row, ws_nearest_column(solution, place.x));
    found.line = ws_nearest_column(solution, place.y);
    return found;
}

const WsPainter ws_plan_painter = {draw, describe, pick, ws_read_point,
                                   WS_OPTIONS("drum-color", "cut")};
