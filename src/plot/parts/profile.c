#include "plot/parts/profile.h"

#include "plot/parts/samples.h"
#include "plot/parts/walls.h"

void ws_profile_add(WsSeries *series, const WsSolution *solution, WsField field, int row,
                    double factor, double most)
{
    const WsComb columns = ws_comb_all(ws_solution_columns(solution), most);

    for (int j = 0; j < columns.count; j++)
        ws_series_add(
            series, ws_solution_value(solution, WS_FIELD_X, false, row, ws_comb_index(columns, j)),
            factor * ws_solution_value(solution, field, false, row, ws_comb_index(columns, j)));
}

WsAxis ws_profile_axis(const WsCanvas *canvas, WsBox box)
{
    const double em = canvas->theme->em,
                 margin = (WS_WALL_EMS + 0.25) * em / fmax(box.width - 7 * em, 4 * em);

    return (WsAxis){{-margin, 1 + margin}, .label = "x"};
}

void ws_draw_walls(const WsCanvas *canvas, const WsPanel *panel, const WsParameters *parameters,
                   const WsSeries *wave)
{
    ws_clip(canvas, panel->box);
    for (WsSide side = WS_SIDE_LEFT; side <= WS_SIDE_RIGHT; side++) {
        const double phi = g_array_index(wave->points, WsSpot, side * (wave->points->len - 1)).y;
        const WsSpot end = ws_panel_spot(panel, side, phi);
        if (fabs(end.x - panel->box.x) < 2 * panel->box.width)
            ws_draw_wall(canvas, ws_parameters_wall(parameters, side), side, end,
                         (WsRange){panel->box.y, ws_box_bottom(panel->box)});
    }
    cairo_restore(canvas->cr);
}

double ws_profile_points(const WsCanvas *canvas, WsBox box)
{
    const WsZoom zoom = ws_canvas_zoom(canvas, canvas->frame.n_panels);

    return fmin(box.width / (1 - zoom.left - zoom.right), 20000);
}
