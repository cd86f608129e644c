#include "plot/parts/marks.h"

#include "base/i18n.h"
#include "plot/describe.h"
#include "plot/drawing/text.h"
#include "plot/moment.h"
#include "plot/parts/cut.h"
#include "plot/parts/probe-marks.h"
#include "plot/parts/ruler.h"
#include "plot/parts/samples.h"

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

WsHeading ws_cut_heading(const WsCanvas *canvas, const WsScene *scene, const char *title,
                         const char *note)
{
    WsHeading heading = ws_run_heading(canvas, scene, scene->solution, title, note);

    if (scene->solution->whole)
        g_snprintf(heading.place, sizeof heading.place, "y = %s",
                   ws_number_fixed(scene->solution->cut_y, 2).text);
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

void ws_name_twins(WsChart *chart, const WsScene *scene)
{
    for (int i = 0; scene->pinned && i < 2; i++)
        chart->twins[i] = ws_describe_pin(scene, i ? _("Pinned") : _("Current"), i);
}

WsSeries *ws_add_pinned(const WsCanvas *canvas, WsChart *chart, const WsScene *scene)
{
    g_autofree char *label = ws_describe_pin(scene, _("pinned"), true);

    return ws_chart_add(
        chart, label,
        (WsSeries){.color = ws_faded(canvas->theme->ink, 0.6), .weight = 0.85, .dashed = true});
}

WsMark ws_status_mark(WsStatus status)
{
    static const WsMark marks[] = {WS_MARK_DOT,      WS_MARK_RING,   WS_MARK_CROSS,
                                   WS_MARK_TRIANGLE, WS_MARK_SQUARE, WS_MARK_DIAMOND};

    return marks[status];
}

int ws_panel_rows(const WsPanel *panel, const WsSolution *solution)
{
    int rows = ws_shown_rows(solution);

    if (panel->plane != WS_PLANE_SPACETIME)
        return solution->n_computed;
    while (panel->magnification == 1 && ws_has_noise_to_show(solution) &&
           rows < solution->n_computed && solution->slices[rows].smallest_cell > 0)
        rows++;
    return rows;
}

WsSpot ws_grid_spot(const WsPanel *panel, const WsSolution *solution, double row, int column)
{
    const double tau = solution->parameters.tau_end * row / (ws_solution_rows(solution) - 1);

    if (panel->plane != WS_PLANE_SPACETIME)
        return ws_panel_spot(panel, ws_solution_sigma(solution, column), tau);
    return ws_panel_spot(panel, ws_value_between(solution, WS_FIELD_X, row, column),
                         solution->parameters.t_dot * tau +
                             panel->magnification *
                                 ws_value_between(solution, WS_FIELD_DEFORMATION, row, column));
}

static WsComb columns_across(const WsPanel *panel, const WsSolution *solution)
{
    return ws_comb_all(ws_solution_columns(solution),
                       0.5 * panel->box.width / (panel->x.range.to - panel->x.range.from));
}

void ws_trace_slice(WsPen *pen, const WsPanel *panel, const WsSolution *solution, int row)
{
    const WsComb columns = columns_across(panel, solution);

    for (int j = 0; j < columns.count; j++)
        ws_pen_to(pen, ws_grid_spot(panel, solution, row, ws_comb_index(columns, j)));
}

/* The tag goes toward the middle from a wall, and away from the middle otherwise. */
void ws_point_out(const WsCanvas *canvas, const WsPanel *panel, WsSpot spot, const char *text,
                  WsSpot *last)
{
    const WsTheme *theme = canvas->theme;
    const WsBox box = panel->box;
    if (!ws_box_contains(ws_box_inset(box, -1, -1, -1, -1), spot))
        return;

    const double off_middle = (spot.x - box.x) / box.width - 0.5;
    const bool near_wall = fabs(off_middle) > 0.25;
    const bool upward =
        near_wall ? spot.y > box.y + 4 * theme->em : spot.y > ws_box_bottom(box) - 5 * theme->em;
    WsSpot tag = {0, spot.y + (upward ? -2.2 : 2.2) * theme->em};
    const bool crowded =
        fabs(tag.y - last->y) < 2.5 * theme->em && fabs(spot.x - last->x) < 14 * theme->em;
    const bool rightward = crowded && !near_wall ? last->x < spot.x : (off_middle < 0) == near_wall;

    tag.x = spot.x + (rightward ? 1 : -1) * (near_wall ? theme->em : 0.15 * box.width);
    if (crowded)
        tag.y = last->y + (upward ? -1.7 : 1.7) * theme->em;
    *last = tag;
    cairo_move_to(canvas->cr, spot.x, spot.y);
    cairo_line_to(canvas->cr, tag.x, tag.y);
    ws_stroke_rimmed(canvas, theme->ink, 0.7 * theme->line);
    ws_mark(canvas, WS_MARK_DOT, spot, 1.5 * theme->line, theme->ink);
    ws_text_tag(canvas, text, tag,
                (WsTextStyle){theme->paper, 0.85, .anchor = {rightward ? 0.03 : 0.97, 0.5}},
                theme->ink, box);
}

void ws_trace_upright(WsPen *pen, const WsPanel *panel, double tau, double t)
{
    const double x = ws_panel_spot(panel, panel->plane == WS_PLANE_TIMELINE ? t : tau, 1).x;

    ws_pen_to(pen, (WsSpot){x, ws_box_bottom(panel->box)});
    ws_pen_to(pen, (WsSpot){x, panel->box.y});
}

static void draw_moment(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                        const WsSolution *solution)
{
    const WsTheme *theme = canvas->theme;
    const WsMoment moment = ws_scene_moment(scene);
    WsPen pen = ws_pen(canvas);

    if (ws_panel_has_time_across(panel)) {
        ws_trace_upright(&pen, panel, moment.tau, moment.t);
        ws_stroke_cursor(canvas, 0.8 * theme->line);
        return;
    }

    const WsComb columns = columns_across(panel, solution);
    for (int j = 0; j < columns.count; j++) {
        const int column = ws_comb_index(columns, j);
        const double row = ws_moment_row(moment, solution, column);
        ws_pen_to(&pen, row <= ws_panel_rows(panel, solution) - 1
                            ? ws_grid_spot(panel, solution, row, column)
                            : WS_NO_SPOT);
    }
    ws_stroke_cursor(canvas, 1.3 * theme->line);
}

void ws_draw_marks(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                   const WsSolution *solution)
{
    ws_clip(canvas, panel->box);
    ws_draw_failure(canvas, panel, solution);
    if (scene->view.cursor > 0)
        draw_moment(canvas, panel, scene, solution);
    if (!ws_panel_has_time_across(panel))
        ws_draw_probe_lines(canvas, panel, scene, solution);
    if (scene->view.has_ruler && ws_panel_takes_ruler(panel))
        ws_draw_ruler(canvas, panel, scene->view.ruler);
    cairo_restore(canvas->cr);
}
