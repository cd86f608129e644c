#include "plot/parts/profile.h"

#include "plot/samples.h"

void ws_profile_add(WsSeries *series, const WsSolution *solution, WsField field, int row,
                    double factor, double most)
{
    const WsComb columns = ws_comb_all(ws_solution_columns(solution), most);

    for (int j = 0; j < columns.count; j++)
        ws_series_add(
            series, ws_solution_value(solution, WS_FIELD_X, false, row, ws_comb_index(columns, j)),
            factor * ws_solution_value(solution, field, false, row, ws_comb_index(columns, j)));
}

/* A fixed wall is a solid post, and a free one a ring that rides on the wave. */
void ws_draw_walls(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                   int row)
{
    const WsTheme *theme = canvas->theme;

    for (int side = 0; side < 2; side++) {
        const bool fixed =
            (side ? solution->parameters.right : solution->parameters.left) == WS_WALL_FIXED;
        const double phi = ws_solution_value(solution, WS_FIELD_PHI, false, row,
                                             side * (ws_solution_columns(solution) - 1));
        const WsSpot spot = ws_panel_spot(panel, side, phi);
        if (ws_box_contains(ws_box_inset(panel->box, -1, -1, -1, -1), spot))
            ws_mark(canvas, fixed ? WS_MARK_SQUARE : WS_MARK_RING, spot, 2.2 * theme->line,
                    theme->ink);
    }
}

double ws_profile_points(const WsCanvas *canvas, WsBox box)
{
    const WsZoom zoom = ws_canvas_zoom(canvas, canvas->frame.n_panels);

    return fmin(box.width / (1 - zoom.left - zoom.right), 20000);
}
