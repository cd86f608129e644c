#include "plot/figures/sheet.h"

#include "plot/figures/marks.h"

/* Far outside the color scale, yet finite as a float. */
#define WILDEST_SHADE 1e3

/* The slices that may cross the panel. In space-time, each column has its own first and last. */
static WsRange rows_in_sight(const WsPanel *panel, const WsSolution *solution, WsComb columns,
                             int count)
{
    const double per_tau = solution->problem->tau.inverse_spacing;
    if (panel->plane == WS_PLANE_GRID)
        return (WsRange){panel->y.range.from * per_tau, panel->y.range.to * per_tau};

    WsRange rows = WS_NO_RANGE;
    for (int j = 0; j < 2 * columns.count; j++) {
        const double edge = j % 2 ? panel->box.y : ws_box_bottom(panel->box);
        int below = 0, above = count - 1;
        while (above - below > 1) {
            const int middle = (below + above) / 2;
            *(ws_grid_spot(panel, solution, middle, ws_comb_index(columns, j / 2)).y > edge
                  ? &below
                  : &above) = middle;
        }
        rows = ws_range_with(rows, j % 2 ? above : below);
    }
    return rows;
}

WsFieldSheet ws_field_sheet(const WsPanel *panel, const WsSheetRequest *request)
{
    const WsSolution *solution = request->solution;
    const double per_sigma = solution->problem->sigma.inverse_spacing;
    /* Invalid slices cross in space-time, so only the grid can show them. */
    const int count =
        panel->plane == WS_PLANE_GRID ? solution->n_computed : ws_shown_rows(solution);
    const WsComb columns =
        ws_comb((WsRange){panel->x.range.from * per_sigma, panel->x.range.to * per_sigma},
                ws_solution_columns(solution), panel->box.width / request->spacing);
    const WsRange seen = rows_in_sight(panel, solution, columns, count);
    const double top = ws_grid_spot(panel, solution, count - 1, columns.first).y;
    const double height = ws_box_bottom(panel->box) - fmax(top, panel->box.y);
    const WsComb rows = ws_comb(seen, count, height / request->spacing);
    const size_t size = (size_t)rows.count * columns.count;
    const WsSheet sheet = {rows.count, columns.count, g_new(double, columns.count),
                           g_new(float, size), g_new(float, size)};
    g_autofree double *values = ws_sample(solution, request->field, request->raw, rows, columns);
    g_autofree double *bends =
        panel->plane == WS_PLANE_GRID
            ? NULL
            : ws_sample(solution, WS_FIELD_DEFORMATION, false, rows, columns);
    const double per_value = 1 / (request->range.to - request->range.from);
    const double per_bend =
        panel->magnification * panel->box.height / (panel->y.range.to - panel->y.range.from);

    for (int j = 0; j < columns.count; j++)
        sheet.x[j] =
            ws_panel_spot(panel, ws_solution_sigma(solution, ws_comb_index(columns, j)), 0).x;
    for (int i = 0, k = 0; i < rows.count; i++) {
        const double tau = ws_solution_tau(solution, ws_comb_index(rows, i));
        const double level =
            ws_panel_spot(panel, 0, bends ? solution->parameters.t_dot * tau : tau).y;
        for (int j = 0; j < columns.count; j++, k++) {
            const double shade = (values[k] - request->range.from) * per_value;
            sheet.y[k] = (float)(bends ? level - per_bend * bends[k] : level);
            sheet.shade[k] = (float)CLAMP(shade, -WILDEST_SHADE, WILDEST_SHADE);
        }
    }
    return (WsFieldSheet){sheet, rows, columns};
}

void ws_field_sheet_clear(WsFieldSheet *sheet)
{
    g_free(sheet->sheet.x);
    g_free(sheet->sheet.y);
    g_free(sheet->sheet.shade);
}
