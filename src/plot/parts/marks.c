#include "plot/parts/marks.h"

#include "base/i18n.h"
#include "plot/drawing/text.h"
#include "plot/samples.h"

WsHeading ws_run_heading(const WsCanvas *canvas, const WsScene *scene, const WsSolution *solution,
                         const char *title, const char *note)
{
    WsHeading heading = {title, note, .badge_color = canvas->theme->danger};

    if (ws_status_is_failure(solution->verdict.status)) {
        heading.badge = ws_status_label(solution->verdict.status);
    } else if (solution->verdict.status == WS_STATUS_ITERATE) {
        heading.badge = C_("a step of the minimizer", "Iterate");
        heading.badge_color = canvas->theme->hue[0];
    } else if (scene->pinned && ws_status_is_failure(scene->pinned->verdict.status)) {
        heading.badge = _("Pinned run failed");
    }
    return heading;
}

WsHeading ws_study_heading(const WsCanvas *canvas, const WsStudy *study, const char *title,
                           const char *story)
{
    WsHeading heading = {title, *study->note ? study->note : NULL, story,
                         .badge_color = canvas->theme->danger};

    if (!study->trusted) {
        heading.badge = _("Failed runs");
    } else if (study->progress < 1) {
        heading.badge = _("Incomplete");
        heading.badge_color = canvas->theme->hue[0];
    }
    return heading;
}

WsMark ws_status_mark(WsStatus status)
{
    static const WsMark marks[] = {WS_MARK_DOT,      WS_MARK_RING,   WS_MARK_CROSS,
                                   WS_MARK_TRIANGLE, WS_MARK_SQUARE, WS_MARK_DIAMOND};

    return marks[status];
}

int ws_panel_rows(const WsPanel *panel, const WsSolution *solution)
{
    return panel->plane == WS_PLANE_SPACETIME ? ws_shown_rows(solution) : solution->n_computed;
}

WsSpot ws_grid_spot(const WsPanel *panel, const WsSolution *solution, int row, int column)
{
    const double tau = ws_solution_tau(solution, row);

    if (panel->plane != WS_PLANE_SPACETIME)
        return ws_panel_spot(panel, ws_solution_sigma(solution, column), tau);
    return ws_panel_spot(panel, ws_solution_value(solution, WS_FIELD_X, false, row, column),
                         solution->parameters.t_dot * tau +
                             panel->magnification * ws_solution_value(solution,
                                                                      WS_FIELD_DEFORMATION, false,
                                                                      row, column));
}

void ws_slice_path(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                   int row)
{
    const double seen = panel->x.range.to - panel->x.range.from;
    const WsComb columns =
        ws_comb_all(ws_solution_columns(solution),
                    panel->plane == WS_PLANE_GRID ? 2 : 0.5 * panel->box.width / seen);

    cairo_new_sub_path(canvas->cr);
    for (int j = 0; j < columns.count; j++) {
        const WsSpot spot = ws_grid_spot(panel, solution, row, ws_comb_index(columns, j));
        cairo_line_to(canvas->cr, spot.x, spot.y);
    }
}

/* Fills the current path. */
static void hatch(const WsCanvas *canvas, WsBox box)
{
    const WsTheme *theme = canvas->theme;
    const double spacing = 0.9 * theme->em;

    cairo_save(canvas->cr);
    cairo_clip(canvas->cr);
    ws_fill_box(canvas, box, ws_faded(theme->paper, 0.25));
    ws_fill_box(canvas, box, ws_faded(theme->danger, 0.07));
    for (int i = 0; i * spacing < box.width + box.height; i++) {
        cairo_move_to(canvas->cr, box.x + i * spacing, box.y);
        cairo_rel_line_to(canvas->cr, -box.height, box.height);
    }
    ws_stroke(canvas, ws_faded(theme->danger, 0.3), 0.55 * theme->line);
    cairo_restore(canvas->cr);
}

static void edge_path(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                      int row)
{
    if (panel->plane == WS_PLANE_HISTORY) {
        const double x = ws_panel_spot(panel, ws_solution_tau(solution, row), 1).x;
        cairo_move_to(canvas->cr, x, ws_box_bottom(panel->box));
        cairo_line_to(canvas->cr, x, panel->box.y);
    } else {
        ws_slice_path(canvas, panel, solution, row);
    }
}

static void mark_place(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                       int row)
{
    const WsTheme *theme = canvas->theme;
    const WsSpot spot = ws_grid_spot(panel, solution, row, solution->verdict.failure_column);
    const bool high = spot.y < panel->box.y + 2.6 * theme->em;
    const char *label =
        solution->verdict.status == WS_STATUS_BREAKDOWN ? _("light cone") : _("noise takes over");

    if (!ws_box_contains(ws_box_inset(panel->box, -1, -1, -1, -1), spot))
        return;
    ws_mark(canvas, WS_MARK_CROSS, spot, 0.45 * theme->em, theme->danger);
    ws_text_tag(
        canvas, label, (WsSpot){spot.x, spot.y + (high ? 0.8 : -0.8) * theme->em},
        (WsTextStyle){
            theme->paper, 0.85, {0.5, !high}, fmax(panel->box.width - theme->em, 1), .bold = true},
        theme->danger, panel->box);
}

void ws_draw_failure(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution)
{
    const WsBox box = panel->box;
    const int row = solution->verdict.n_valid - 1;

    if (!ws_status_is_failure(solution->verdict.status))
        return;
    if (row < 0 || panel->plane == WS_PLANE_SLICE) {
        cairo_rectangle(canvas->cr, box.x, box.y, box.width, box.height);
        hatch(canvas, box);
        return;
    }

    const bool sideways = panel->plane == WS_PLANE_HISTORY;
    edge_path(canvas, panel, solution, row);
    cairo_line_to(canvas->cr, ws_box_right(box), box.y);
    cairo_line_to(canvas->cr, sideways ? ws_box_right(box) : box.x,
                  sideways ? ws_box_bottom(box) : box.y);
    hatch(canvas, box);
    edge_path(canvas, panel, solution, row);
    ws_stroke(canvas, canvas->theme->danger, canvas->theme->line);
    if (!sideways && solution->verdict.failure_column >= 0)
        mark_place(canvas, panel, solution, row);
}

void ws_draw_marks(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                   const WsSolution *solution)
{
    const WsTheme *theme = canvas->theme;
    const double stretch = scene->solution->parameters.tau_end / solution->parameters.tau_end;
    const int rows = ws_panel_rows(panel, solution);
    const int cursor = ws_nearest_row(solution, scene->view.cursor * stretch);
    const int probe = ws_nearest_row(solution, scene->probe_tau * stretch);

    ws_clip(canvas, panel->box);
    ws_draw_failure(canvas, panel, solution);
    if (scene->view.cursor > 0 && scene->view.cursor * stretch <= 1 && cursor < rows) {
        edge_path(canvas, panel, solution, cursor);
        if (panel->plane == WS_PLANE_HISTORY)
            ws_stroke(canvas, theme->cursor, theme->line);
        else
            ws_stroke_rimmed(canvas, theme->cursor, 1.3 * theme->line);
    }
    if (scene->has_probe && panel->plane != WS_PLANE_HISTORY && probe < rows)
        ws_mark(
            canvas, WS_MARK_RING,
            ws_grid_spot(panel, solution, probe, ws_nearest_column(solution, scene->probe_sigma)),
            0.42 * theme->em, theme->ink);
    cairo_restore(canvas->cr);
}
