#include "plot/parts/sheet.h"

#include "plot/parts/marks.h"

#define COARSE_CELLS 24

typedef struct {
    WsRange rows, columns;
} Patch;

static bool is_in_sight(const WsPanel *panel, const WsSpot *corner, int stride)
{
    const WsSpot corners[] = {corner[0], corner[1], corner[stride], corner[stride + 1]};
    WsRange across = WS_NO_RANGE, down = WS_NO_RANGE;

    for (int i = 0; i < 4; i++) {
        across = ws_range_with(across, corners[i].x);
        down = ws_range_with(down, corners[i].y);
    }
    /* A coarse cell bulges between its corners. */
    const double slack = 0.25 * (across.to - across.from + down.to - down.from);
    return across.to + slack >= panel->box.x && across.from - slack <= ws_box_right(panel->box) &&
           down.to + slack >= panel->box.y && down.from - slack <= ws_box_bottom(panel->box);
}

/* The part of a patch whose coarse cells reach into the panel. */
static Patch narrow(const WsPanel *panel, const WsSolution *solution, Patch patch)
{
    const WsComb rows = ws_comb(patch.rows, ws_panel_rows(panel, solution), COARSE_CELLS);
    const WsComb columns = ws_comb(patch.columns, ws_solution_columns(solution), COARSE_CELLS);
    g_autofree WsSpot *spots = g_new0(WsSpot, (size_t)rows.count * columns.count);
    Patch seen = {WS_NO_RANGE, WS_NO_RANGE};

    for (int i = 0, k = 0; i < rows.count; i++)
        for (int j = 0; j < columns.count; j++, k++) {
            spots[k] =
                ws_grid_spot(panel, solution, ws_comb_index(rows, i), ws_comb_index(columns, j));
            if (i == 0 || j == 0 ||
                !is_in_sight(panel, &spots[k - columns.count - 1], columns.count))
                continue;
            seen.rows = ws_range_union(
                seen.rows, (WsRange){ws_comb_index(rows, i - 1), ws_comb_index(rows, i)});
            seen.columns = ws_range_union(
                seen.columns, (WsRange){ws_comb_index(columns, j - 1), ws_comb_index(columns, j)});
        }
    return seen.rows.from <= seen.rows.to ? seen : (Patch){{0, 0}, patch.columns};
}

static double area_of(Patch patch)
{
    return (patch.rows.to - patch.rows.from) * (patch.columns.to - patch.columns.from);
}

static Patch patch_in_sight(const WsPanel *panel, const WsSolution *solution)
{
    Patch patch = {{0, ws_panel_rows(panel, solution) - 1}, {0, ws_solution_columns(solution) - 1}};

    for (double area = INFINITY; area_of(patch) < 0.8 * area;) {
        area = area_of(patch);
        patch = narrow(panel, solution, patch);
    }
    return patch;
}

static void place_points(const WsPanel *panel, const WsSolution *solution, WsFieldSheet *field)
{
    const WsComb rows = field->rows, columns = field->columns;
    const bool on_grid = panel->plane == WS_PLANE_GRID;
    g_autofree double *xs = on_grid ? NULL : ws_sample(solution, WS_FIELD_X, false, rows, columns);
    g_autofree double *bends =
        on_grid ? NULL : ws_sample(solution, WS_FIELD_DEFORMATION, false, rows, columns);
    const WsSpot scale = {panel->box.width / (panel->x.range.to - panel->x.range.from),
                          panel->box.height / (panel->y.range.to - panel->y.range.from)};
    WsSheet *sheet = &field->sheet;

    for (int i = 0, k = 0; i < rows.count; i++) {
        const double level = (on_grid ? 1 : solution->parameters.t_dot) *
                             ws_solution_tau(solution, ws_comb_index(rows, i));
        for (int j = 0; j < columns.count; j++, k++) {
            const double x = xs ? xs[k] : ws_solution_sigma(solution, ws_comb_index(columns, j));
            const double y = bends ? level + panel->magnification * bends[k] : level;
            sheet->x[k] = (float)(panel->box.x + scale.x * (x - panel->x.range.from));
            sheet->y[k] = (float)(panel->box.y + scale.y * (panel->y.range.to - y));
            sheet->upright &= sheet->x[k] == sheet->x[j];
        }
    }
}

WsFieldSheet ws_field_sheet(const WsPanel *panel, const WsSheetRequest *request)
{
    const WsSolution *solution = request->solution;
    const int count = ws_panel_rows(panel, solution);
    const Patch seen = patch_in_sight(panel, solution);
    const WsComb columns =
        ws_comb(seen.columns, ws_solution_columns(solution), panel->box.width / request->spacing);
    const double top = ws_grid_spot(panel, solution, count - 1, columns.first).y;
    const double height = ws_box_bottom(panel->box) - fmax(top, panel->box.y);
    const WsComb rows = ws_comb(seen.rows, count, height / request->spacing);
    WsFieldSheet field = {ws_sheet_new(rows.count, columns.count), rows, columns};

    place_points(panel, solution, &field);
    for (int i = 0, k = 0; i < rows.count; i++)
        for (int j = 0; j < columns.count; j++, k++) {
            const int row = ws_comb_index(rows, i), column = ws_comb_index(columns, j);
            const double value = request->read ? request->read(request->source, row, column)
                                               : ws_solution_value(solution, request->field,
                                                                   request->raw, row, column);
            field.sheet.shade[k] = ws_shade(&request->axis, value);
        }
    return field;
}

void ws_field_sheet_clear(WsFieldSheet *sheet)
{
    ws_sheet_clear(&sheet->sheet);
}

void ws_draw_field(const WsCanvas *canvas, const WsPanel *panel, const WsSheetRequest *request,
                   WsColorMap map)
{
    g_auto(WsFieldSheet) field = ws_field_sheet(panel, request);
    WsRaster raster = ws_raster_new(canvas, panel->box);

    ws_raster_fill_sheet(&raster, &field.sheet, ws_theme_map(canvas->theme, map));
    ws_clip(canvas, panel->box);
    ws_raster_finish(&raster, canvas);
    if (!field.sheet.upright) {
        WsPen pen = ws_pen(canvas);
        ws_trace_slice(&pen, panel, request->solution, ws_panel_rows(panel, request->solution) - 1);
        ws_stroke(canvas, canvas->theme->rule, 0.6 * canvas->theme->line);
    }
    cairo_restore(canvas->cr);
    ws_outline(canvas, panel->box, canvas->theme->rule);
}
