#include "plot/parts/marks.h"

#include "base/i18n.h"
#include "plot/describe.h"
#include "plot/drawing/text.h"
#include "plot/moment.h"
#include "plot/parts/cut.h"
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
    const int line = ws_cut_line(scene->solution);

    if (line >= 0)
        g_snprintf(heading.place, sizeof heading.place, "y = %s",
                   ws_number_fixed(ws_solution_sigma(scene->solution, line), 2).text);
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
    return panel->plane == WS_PLANE_SPACETIME ? ws_shown_rows(solution) : solution->n_computed;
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

static void trace_upright(WsPen *pen, const WsPanel *panel, double tau)
{
    const double x = ws_panel_spot(panel, tau, 1).x;

    ws_pen_to(pen, (WsSpot){x, ws_box_bottom(panel->box)});
    ws_pen_to(pen, (WsSpot){x, panel->box.y});
}

static WsPen trace_edge(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                        int row)
{
    WsPen pen = ws_pen(canvas);

    if (panel->plane == WS_PLANE_HISTORY)
        trace_upright(&pen, panel, ws_solution_tau(solution, row));
    else
        ws_trace_slice(&pen, panel, solution, row);
    return pen;
}

static void mark_place(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                       int row)
{
    const WsTheme *theme = canvas->theme;
    const WsSpot spot = ws_grid_spot(panel, solution, row, solution->verdict.failure_column);
    const bool high = spot.y < panel->box.y + 2.6 * theme->em;
    const char *label = solution->verdict.status != WS_STATUS_BREAKDOWN ? _("noise takes over")
                        : ws_has_curved_slices(solution)                ? _("the mesh folds")
                                                                        : _("light cone");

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
    const WsPen pen = trace_edge(canvas, panel, solution, row);
    cairo_line_to(canvas->cr, pen.across.to, pen.down.from);
    cairo_line_to(canvas->cr, sideways ? pen.across.to : pen.across.from,
                  sideways ? pen.down.to : pen.down.from);
    hatch(canvas, box);
    trace_edge(canvas, panel, solution, row);
    ws_stroke(canvas, canvas->theme->danger, canvas->theme->line);
    if (!sideways && ws_cut_has_failure(solution))
        mark_place(canvas, panel, solution, row);
}

static void draw_moment(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                        const WsSolution *solution)
{
    const WsTheme *theme = canvas->theme;
    const WsMoment moment = ws_scene_moment(scene);
    WsPen pen = ws_pen(canvas);

    if (panel->plane == WS_PLANE_HISTORY) {
        trace_upright(&pen, panel, moment.tau);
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
    const WsTheme *theme = canvas->theme;
    const double stretch = scene->solution->parameters.tau_end / solution->parameters.tau_end;
    const int probe = ws_nearest_row(solution, scene->probe_tau * stretch);

    ws_clip(canvas, panel->box);
    if (scene->view.cursor > 0)
        draw_moment(canvas, panel, scene, solution);
    ws_draw_failure(canvas, panel, solution);
    if (scene->has_probe && panel->plane != WS_PLANE_HISTORY &&
        probe < ws_panel_rows(panel, solution))
        ws_mark(
            canvas, WS_MARK_RING,
            ws_grid_spot(panel, solution, probe, ws_nearest_column(solution, scene->probe_sigma)),
            0.42 * theme->em, theme->ink);
    cairo_restore(canvas->cr);
}
