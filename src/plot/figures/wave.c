/* The wave along one line of the grid: a slice, the initial data, or the history at the probe. */
#include "base/i18n.h"
#include "plot/drawing/text.h"
#include "plot/figures/figures.h"
#include "plot/figures/marks.h"
#include "plot/figures/scales.h"

static WsSeries pinned_style(const WsCanvas *canvas)
{
    return (WsSeries){.color = ws_faded(canvas->theme->ink, 0.6), .weight = 0.85, .dashed = true};
}

static void add_slice(WsSeries *series, const WsSolution *solution, WsField field, int row,
                      double factor, double most)
{
    const WsComb columns = ws_comb_all(ws_solution_columns(solution), most);

    for (int j = 0; j < columns.count; j++)
        ws_series_add(
            series, ws_solution_sigma(solution, ws_comb_index(columns, j)),
            factor * ws_solution_value(solution, field, false, row, ws_comb_index(columns, j)));
}

/* A fixed wall is a solid post, and a free one a ring that rides on the wave. */
static void draw_walls(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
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

static double most_points(const WsCanvas *canvas, WsBox box)
{
    const WsZoom zoom = ws_canvas_zoom(canvas, canvas->frame.n_panels);

    return fmin(box.width / (1 - zoom.left - zoom.right), 20000);
}

void ws_draw_slice(WsCanvas *canvas, WsView view G_GNUC_UNUSED, const WsScene *scene, WsBox box)
{
    const WsSolution *solution = scene->solution, *pinned = scene->pinned;
    const int row = ws_scene_cursor_row(scene);
    const double tau = ws_solution_tau(solution, row), most = most_points(canvas, box);
    g_autofree char *note =
        g_strdup_printf("t ≈ %s", ws_number_fixed(solution->slices[row].t_mean, 3).text);
    g_auto(WsChart) chart = {
        ws_run_heading(canvas, scene, solution, _("Slice φ(x)"), note),
        .x = {{0, 1}, .label = "x"},
        .y = {ws_range_with(ws_scene_range(scene, WS_FIELD_PHI), 0), .label = "φ"},
        .plane = WS_PLANE_SLICE,
    };

    add_slice(
        ws_chart_add(&chart, _("now"),
                     (WsSeries){.color = canvas->theme->cursor, .weight = 1.3, .filled = true}),
        solution, WS_FIELD_PHI, row, 1, most);
    if (pinned && tau <= pinned->parameters.tau_end)
        add_slice(ws_chart_add(&chart, _("pinned"), pinned_style(canvas)), pinned, WS_FIELD_PHI,
                  ws_nearest_row(pinned, tau / pinned->parameters.tau_end), 1, most);
    else
        add_slice(
            ws_chart_add(&chart, _("at the start"),
                         (WsSeries){.color = ws_faded(canvas->theme->ink, 0.25), .weight = 0.7}),
            solution, WS_FIELD_PHI, 0, 1, most);
    ws_axis_pad(&chart.y, 0.06);
    ws_chart_draw(canvas, &chart, box);
    draw_walls(canvas, &chart.panels[0], solution, row);
    if (row >= solution->verdict.n_valid)
        ws_draw_failure(canvas, &chart.panels[0], solution);
}

static const char *wall_note(const WsParameters *parameters)
{
    static const char *const notes[2][2] = {
        {N_("φ = 0 at both walls"), N_("left wall fixed, right wall free")},
        {N_("left wall free, right wall fixed"), N_("both walls free")}};

    return _(notes[parameters->left][parameters->right]);
}

void ws_draw_initial(WsCanvas *canvas, WsView view G_GNUC_UNUSED, const WsScene *scene, WsBox box)
{
    const WsSolution *solution = scene->solution;
    const WsColor *hue = canvas->theme->hue;
    const double most = most_points(canvas, box);
    const struct {
        WsField field;
        WsSeries style;
    } data[] = {
        {WS_FIELD_PHI, {.color = hue[0], .weight = 1.2, .filled = true, .mark = WS_MARK_DOT}},
        {WS_FIELD_PHI_DOT, {.color = hue[2], .weight = 1}},
        {WS_FIELD_T, {.color = hue[3], .weight = 1.8, .dashed = true}},
        {WS_FIELD_T_DOT, {.color = hue[1], .weight = 1}},
    };
    g_auto(WsChart) chart = {
        ws_run_heading(canvas, scene, solution, _("Initial and boundary data"),
                       wall_note(&solution->parameters)),
        .x = {{0, 1}, .label = "σ"},
        .y = {WS_NO_RANGE, .label = _("value at τ = 0")},
    };
    /* A moving shape's rate would dwarf the rest. */
    const WsRange rates = ws_field_range(solution, WS_FIELD_PHI_DOT, false);
    const double shrink =
        solution->parameters.velocity != 0 && rates.to > 10 ? pow(10, floor(log10(rates.to))) : 1;

    for (size_t i = 0; i < G_N_ELEMENTS(data); i++) {
        const double divisor = data[i].field == WS_FIELD_PHI_DOT ? shrink : 1;
        g_autofree char *label =
            g_strconcat(ws_field_symbol(data[i].field), divisor == 1 ? NULL : " ÷ ",
                        ws_number_label(divisor, 1).text, NULL);
        add_slice(ws_chart_add(&chart, label, data[i].style), solution, data[i].field, 0,
                  1 / divisor, most);
    }
    if (scene->pinned)
        add_slice(ws_chart_add(&chart, _("pinned"), pinned_style(canvas)), scene->pinned,
                  WS_FIELD_PHI, 0, 1, most);
    ws_chart_fit_y(&chart);
    ws_chart_draw(canvas, &chart, box);
    draw_walls(canvas, &chart.panels[0], solution, 0);
}

static void add_column(WsSeries *series, const WsScene *scene, const WsSolution *solution,
                       WsField field, double most)
{
    const WsComb rows = ws_comb_all(ws_shown_rows(solution), most);
    const int column = ws_nearest_column(solution, scene->probe_sigma);

    for (int i = 0; i < rows.count; i++)
        ws_series_add(series, ws_solution_tau(solution, ws_comb_index(rows, i)),
                      ws_solution_value(solution, field, scene->view.raw_slopes,
                                        ws_comb_index(rows, i), column));
}

static void draw_column(WsCanvas *canvas, const WsScene *scene, WsField field, WsBox box)
{
    const WsColor color = canvas->theme->hue[field != WS_FIELD_PHI];
    const double most = most_points(canvas, box) / 2;
    g_auto(WsChart) chart = {.x = ws_scene_tau_axis(scene),
                             .y = {WS_NO_RANGE, .label = ws_field_symbol(field)},
                             .plane = WS_PLANE_HISTORY};

    add_column(ws_chart_add(&chart, NULL, (WsSeries){.color = color, .weight = 1}), scene,
               scene->solution, field, most);
    if (scene->pinned)
        add_column(ws_chart_add(&chart, _("pinned"), pinned_style(canvas)), scene, scene->pinned,
                   field, most);
    ws_chart_fit_y(&chart);
    ws_chart_draw(canvas, &chart, box);
    ws_draw_marks(canvas, &chart.panels[0], scene, scene->solution);
}

void ws_draw_probe(WsCanvas *canvas, WsView view G_GNUC_UNUSED, const WsScene *scene, WsBox box)
{
    static const WsField fields[] = {WS_FIELD_PHI, WS_FIELD_T_DOT, WS_FIELD_T_PRIME};
    WsScene probed = *scene;

    probed.probe_sigma = scene->has_probe ? scene->probe_sigma : 0.5;
    const double sigma =
        ws_solution_sigma(scene->solution, ws_nearest_column(scene->solution, probed.probe_sigma));
    g_autofree char *note = g_strdup_printf("σ = %s", ws_number_fixed(sigma, 3).text);
    const WsHeading heading = ws_run_heading(canvas, scene, scene->solution, _("Probe"), note);

    box = ws_heading_draw(canvas, &heading, box);
    const int fitting = (int)(box.height / (9 * canvas->theme->em)),
              count = CLAMP(fitting, 1, (int)G_N_ELEMENTS(fields));
    for (int i = 0; i < count; i++)
        draw_column(canvas, &probed, fields[i], ws_box_cell(box, 1, count, i, 0));
}
