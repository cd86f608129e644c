/* A membrane from above, within its walls. */
#include "base/i18n.h"
#include "plot/parts/cut.h"
#include "plot/parts/marks.h"
#include "plot/parts/membrane.h"
#include "plot/parts/mesh-lines.h"
#include "plot/parts/probe-marks.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "plot/parts/walls.h"

/* A pinned string has no plan. */
static WsScene without_string(const WsScene *scene)
{
    WsScene membranes = *scene;

    if (scene->pinned && !ws_is_membrane(scene->pinned))
        membranes.pinned = NULL;
    return membranes;
}

/* A moving point may be anywhere. */
static WsComb comb_in_sight(const WsAxis *axis, const WsSolution *whole, double most)
{
    const int count = ws_solution_columns(whole);

    return ws_moves_in_space(whole)
               ? ws_comb_all(count, most / (axis->range.to - axis->range.from))
               : ws_comb((WsRange){axis->range.from * (count - 1), axis->range.to * (count - 1)},
                         count, most);
}

static WsSpot spot_of(const WsPanel *panel, const WsSolution *whole, int row, int point)
{
    return ws_panel_spot(panel, ws_solution_value(whole, WS_FIELD_X, false, row, point),
                         ws_solution_value(whole, WS_FIELD_Y, false, row, point));
}

static void fill_plan(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene, int row,
                      const WsColorScale *colors)
{
    const WsSolution *whole = ws_whole(ws_panel_run(panel, scene));
    const WsField field = ws_membrane_color(scene);
    const double most = panel->box.width / ws_fine_spacing(canvas);
    const WsComb lines = comb_in_sight(&panel->y, whole, most),
                 columns = comb_in_sight(&panel->x, whole, most);
    g_auto(WsFieldSheet) plan = {
        .sheet = ws_sheet_new(lines.count, columns.count), .rows = lines, .columns = columns};
    WsSheet *sheet = &plan.sheet;

    sheet->upright = !ws_moves_in_space(whole);
    for (int i = 0, k = 0; i < lines.count; i++)
        for (int j = 0; j < columns.count; j++, k++) {
            const int point =
                ws_comb_index(lines, i) * ws_solution_columns(whole) + ws_comb_index(columns, j);
            const WsSpot spot = spot_of(panel, whole, row, point);
            sheet->x[k] = (float)spot.x;
            sheet->y[k] = (float)spot.y;
            sheet->shade[k] = ws_shade(
                &colors->axis, ws_solution_value(whole, field, scene->view.raw_slopes, row, point));
        }
    if (ws_scene_moves_in_space(scene)) {
        WsStrides strides = ws_mesh_strides(canvas, panel, sheet, WS_LINES_PLANE);
        strides.rows = strides.columns;
        ws_draw_mesh(canvas, panel, sheet, colors->map, strides);
        ws_admit_thinning(canvas, panel, &plan, strides);
        return;
    }

    WsRaster raster = ws_raster_new(canvas, panel->box);
    ws_raster_fill_sheet(&raster, sheet, ws_theme_map(canvas->theme, colors->map));
    ws_raster_finish(&raster, canvas);
}

/* Each motor of the driven wall stands out as far as it has lifted the membrane. */
static void draw_motors(const WsCanvas *canvas, WsBox plan, const WsSolution *whole, int row)
{
    const int count = (int)CLAMP(plan.height / (0.7 * canvas->theme->em), 4, 200);
    const double height = whole->problem->drive->most.value;

    for (int i = 0; i < count; i++) {
        const WsProbe at_wall = {.y = (i + 0.5) / count};
        const double phi =
            ws_place_value(whole, WS_FIELD_PHI, false, row, ws_place_of(whole, row, at_wall));
        ws_draw_motor(canvas, (WsSpot){plan.x, ws_box_bottom(plan) - at_wall.y * plan.height},
                      0.7 * plan.height / count, height > 0 ? phi / height : 0);
    }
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
    const double cut = ws_panel_spot(panel, 0, solution->cut_y).y;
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
    if (plan.width < 20 * panel->box.width) {
        ws_draw_rim(canvas, &solution->parameters, plan);
        if (solution->problem->drive)
            draw_motors(canvas, plan, ws_whole(solution), row);
    }
    for (int i = 0; ws_marked_probe(scene, i, &probe); i++)
        ws_draw_probe_badge(canvas, i, ws_panel_spot(panel, probe.x, probe.y));
    cairo_restore(canvas->cr);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsScene membranes = without_string(scene);
    const WsField field = ws_membrane_color(&membranes);
    const WsColorScale colors = ws_membrane_scale(&membranes, field).colors;
    g_autofree char *note = ws_membrane_time(scene);
    const double em = canvas->theme->em;
    /* Room for the walls, in a panel of about this side. */
    const double side =
        fmin(box.height - 6 * em, (box.width - 10 * em) / (membranes.pinned ? 2 : 1));
    const double margin = WS_WALL_EMS * em / fmax(side - 2 * em, 4 * em);
    g_auto(WsChart) chart = {
        ws_run_heading(canvas, scene, scene->solution,
                       field == WS_FIELD_PHI    ? _("Wave φ(x, y)")
                       : field == WS_FIELD_STEP ? _("Time step")
                                                : _("Cell size"),
                       note),
        .x = {{-margin, 1 + margin}, .label = "x"},
        .y = {{-margin, 1 + margin}, .label = "y"},
        .colors = field == WS_FIELD_STEP ? ws_step_in_percent(colors) : colors,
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
    ws_tell_membrane(text, scene, ws_membrane_color(scene));
}

static WsPick pick(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel, const WsScene *scene,
                   WsSpot spot)
{
    const WsScene membranes = without_string(scene);
    const WsSolution *solution = ws_panel_run(panel, &membranes);
    const int row = solution ? ws_membrane_row(scene, solution) : -1;
    if (row < 0)
        return WS_NO_PICK;

    const WsSpot data = ws_panel_data(panel, spot);
    const WsPlace place = ws_place_of(
        ws_whole(solution), row, (WsProbe){.x = CLAMP(data.x, 0, 1), .y = CLAMP(data.y, 0, 1)});
    WsPick found = ws_pick_of(solution, row, (int)lround(place.column));
    found.line = (int)lround(place.line);
    return found;
}

const WsPainter ws_plan_painter = {draw, describe, pick, ws_read_point,
                                   WS_OPTIONS("drum-color", "cut")};
