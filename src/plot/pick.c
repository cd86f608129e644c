#include "plot/pick.h"

#include "base/i18n.h"
#include "plot/figures/marks.h"
#include "plot/figures/scales.h"

static int nearest_run(const WsPanel *panel, const WsStudy *study, WsSpot spot)
{
    const WsSweepRange *range = &study->settings.vary;
    double least = INFINITY;
    int nearest = -1;

    for (int i = 0; i < range->count; i++) {
        const double distance =
            fabs(ws_panel_spot(panel, ws_sweep_range_value(range, i), 1).x - spot.x);
        if (distance < least && study->sweep.runs[i].state != WS_RUN_PENDING) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

/* The slices rise with their row, so bisection finds the nearest; −1 well above the last. */
static int nearest_slice(const WsPanel *panel, const WsSolution *solution, int column, double y)
{
    int below = 0,
        above =
            (panel->plane == WS_PLANE_GRID ? solution->n_computed : ws_shown_rows(solution)) - 1;

    if (y < ws_grid_spot(panel, solution, above, column).y - 4)
        return -1;
    while (above - below > 1) {
        const int middle = (below + above) / 2;
        *(ws_grid_spot(panel, solution, middle, column).y > y ? &below : &above) = middle;
    }
    return ws_grid_spot(panel, solution, below, column).y - y <
                   y - ws_grid_spot(panel, solution, above, column).y
               ? below
               : above;
}

WsPick ws_pick(const WsFrame *frame, const WsScene *scene, WsSpot spot)
{
    const WsPanel *panel = ws_frame_panel_at(frame, spot);
    const WsSolution *solution = panel && panel->pinned ? scene->pinned : scene->solution;
    const WsPick nothing = {NULL, 0, -1, -1};

    if (panel && panel->plane == WS_PLANE_SWEEP && scene->study &&
        scene->study->kind == WS_STUDY_SWEEP)
        return (WsPick){NULL, 0, -1, nearest_run(panel, scene->study, spot)};
    if (!panel || !solution)
        return nothing;

    WsSpot place = ws_panel_data(panel, spot);
    switch (panel->plane) {
    case WS_PLANE_GRID:
    case WS_PLANE_SPACETIME: {
        const int column = ws_nearest_column(solution, place.x);
        const int row = nearest_slice(panel, solution, column, spot.y);
        return row < 0 ? nothing : (WsPick){solution, row, column, -1};
    }
    case WS_PLANE_HISTORY:
        return (WsPick){solution, ws_nearest_row(solution, place.x / solution->parameters.tau_end),
                        -1, -1};
    case WS_PLANE_SLICE:
        return (WsPick){solution, ws_scene_cursor_row(scene), ws_nearest_column(solution, place.x),
                        -1};
    case WS_PLANE_SURFACE:
        if (!frame->relief || !ws_relief_hit(frame->relief, &frame->camera, spot, &place))
            return nothing;
        return (WsPick){solution, ws_nearest_row(solution, place.y),
                        ws_nearest_column(solution, place.x), -1};
    default:
        return nothing;
    }
}

static void add_line(GString *text, const char *symbol, double value, int digits)
{
    g_string_append_printf(text, "%s%s = %s", text->len ? "\n" : "", symbol,
                           ws_number_label(value, digits).text);
}

static void describe_run(GString *text, const WsStudy *study, int index)
{
    const WsSetting *setting = study->settings.vary.setting;
    const WsStudyRun *run = &study->sweep.runs[index];

    add_line(text, ws_setting_short_name(setting),
             ws_sweep_range_value(&study->settings.vary, index), 5);
    if (ws_study_run_is_trusted(run))
        add_line(text, "Q", run->charge, 12);
    g_string_append_printf(
        text, "\n%s\n%s", run->state == WS_RUN_SOLVED ? ws_status_label(run->status) : _("Refused"),
        _("Click to open this run"));
}

char *ws_pick_describe(const WsPick *pick, const WsScene *scene)
{
    static const WsField fields[] = {WS_FIELD_T, WS_FIELD_PHI, WS_FIELD_T_DOT, WS_FIELD_T_PRIME};
    const WsSolution *solution = pick->solution;
    g_autoptr(GString) text = g_string_new(NULL);

    if (pick->run >= 0)
        describe_run(text, scene->study, pick->run);
    if (solution) {
        const WsSlice *slice = &solution->slices[pick->row];
        add_line(text, "τ", ws_solution_tau(solution, pick->row), 4);
        if (pick->column < 0) {
            add_line(text, "t", slice->t_mean, 6);
            add_line(text, "Q", solution->parameters.t_dot + ws_slice_charge_excess(slice), 15);
            add_line(text, "E", slice->energy, 6);
        } else {
            add_line(text, "σ", ws_solution_sigma(solution, pick->column), 4);
        }
        for (size_t i = 0; pick->column >= 0 && i < G_N_ELEMENTS(fields); i++)
            add_line(text, ws_field_symbol(fields[i]),
                     ws_solution_value(solution, fields[i], scene->view.raw_slopes, pick->row,
                                       pick->column),
                     6);
        if (pick->row >= solution->verdict.n_valid)
            g_string_append_printf(text, "\n%s", _("Not to be trusted"));
    }
    return text->len ? g_strdup(text->str) : NULL;
}
