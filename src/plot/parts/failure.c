/* The part of a figure that cannot be trusted. Hatching frames what is drawn there, so that the
 * noise stays in plain sight, and fills only what is empty. */
#include "base/i18n.h"
#include "plot/drawing/text.h"
#include "plot/parts/cut.h"
#include "plot/parts/marks.h"
#include "plot/parts/samples.h"

#define FRAME_EMS 0.55
/* A tilt that is near enough to the light cone to be the cause of a breakdown. */
#define STEEP 0.8

/* Fills the current path, by the even-odd rule. */
static void hatch(const WsCanvas *canvas, WsBox box)
{
    const WsTheme *theme = canvas->theme;
    const double spacing = 0.7 * theme->em;

    cairo_save(canvas->cr);
    cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_clip(canvas->cr);
    ws_fill_box(canvas, box, ws_faded(theme->danger, 0.1));
    for (int i = 0; i * spacing < box.width + box.height; i++) {
        cairo_move_to(canvas->cr, box.x + i * spacing, box.y);
        cairo_rel_line_to(canvas->cr, -box.height, box.height);
    }
    ws_stroke(canvas, ws_faded(theme->danger, 0.45), 0.6 * theme->line);
    cairo_restore(canvas->cr);
}

static void hatch_frame(const WsCanvas *canvas, WsBox box)
{
    const double width = FRAME_EMS * canvas->theme->em;
    const WsBox inner = ws_box_inset(box, width, width, width, width);

    cairo_rectangle(canvas->cr, box.x, box.y, box.width, box.height);
    cairo_rectangle(canvas->cr, inner.x, inner.y, inner.width, inner.height);
    hatch(canvas, box);
}

static WsPen trace_edge(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                        int row)
{
    WsPen pen = ws_pen(canvas);

    if (ws_panel_has_time_across(panel))
        ws_trace_upright(&pen, panel, ws_solution_tau(solution, row), solution->slices[row].t_mean);
    else
        ws_trace_slice(&pen, panel, solution, row);
    return pen;
}

static void trace_all_after(const WsCanvas *canvas, const WsPanel *panel,
                            const WsSolution *solution, int row)
{
    const bool sideways = ws_panel_has_time_across(panel);
    const WsPen pen = trace_edge(canvas, panel, solution, row);

    cairo_line_to(canvas->cr, pen.across.to, pen.down.from);
    cairo_line_to(canvas->cr, sideways ? pen.across.to : pen.across.from,
                  sideways ? pen.down.to : pen.down.from);
}

static const char *name_failure(const WsSolution *solution)
{
    const WsSlice *slice =
        &solution->slices[MIN(solution->verdict.n_valid, solution->n_computed - 1)];

    if (solution->verdict.status != WS_STATUS_BREAKDOWN)
        return _("noise takes over");
    if (1 + 2 * slice->lowest_potential / solution->parameters.tension <= 0)
        return ws_status_label(WS_STATUS_BREAKDOWN);
    if (ws_has_curved_slices(solution) ||
        (ws_moves_in_space(solution) && slice->smallest_cell <= 0))
        return _("the mesh folds");
    return slice->tilt > STEEP ? _("light cone") : ws_status_label(WS_STATUS_BREAKDOWN);
}

/* The tag stands on the valid side, if there is room. */
static void mark_place(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                       int row)
{
    const WsTheme *theme = canvas->theme;
    const WsSpot spot = ws_grid_spot(panel, solution, row, solution->verdict.failure_column);
    const bool below = spot.y < ws_box_bottom(panel->box) - 2.6 * theme->em;
    const char *label = name_failure(solution);

    if (!ws_box_contains(ws_box_inset(panel->box, -1, -1, -1, -1), spot))
        return;
    ws_mark(canvas, WS_MARK_CROSS, spot, 0.45 * theme->em, theme->danger);
    ws_text_tag(canvas, label, (WsSpot){spot.x, spot.y + (below ? 0.8 : -0.8) * theme->em},
                (WsTextStyle){.color = theme->paper,
                              .size = 0.85,
                              .anchor = {0.5, !below},
                              .width = fmax(panel->box.width - theme->em, 1),
                              .bold = true},
                theme->danger, panel->box);
}

void ws_draw_failure(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution)
{
    const int row = solution->verdict.n_valid - 1;

    if (!ws_status_is_failure(solution->verdict.status))
        return;
    if (row < 0 || panel->plane == WS_PLANE_SLICE) {
        hatch_frame(canvas, panel->box);
        return;
    }

    const int drawn = panel->plane == WS_PLANE_TIMELINE ? row : ws_panel_rows(panel, solution) - 1;
    if (drawn > row) {
        cairo_save(canvas->cr);
        trace_all_after(canvas, panel, solution, row);
        cairo_clip(canvas->cr);
        hatch_frame(canvas, panel->box);
        cairo_restore(canvas->cr);
    }
    if (drawn < ws_solution_rows(solution) - 1) {
        trace_all_after(canvas, panel, solution, drawn);
        hatch(canvas, panel->box);
    }
    trace_edge(canvas, panel, solution, row);
    ws_stroke(canvas, canvas->theme->danger, canvas->theme->line);
    if (!ws_panel_has_time_across(panel) && ws_cut_has_failure(solution))
        mark_place(canvas, panel, solution, row);
}
