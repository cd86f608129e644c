/* The mesh in space-time, with its deformation magnified and its time steps in color. */
#include "base/i18n.h"
#include "plot/drawing/contour.h"
#include "plot/drawing/text.h"
#include "plot/parts/magnification.h"
#include "plot/parts/marks.h"
#include "plot/parts/mesh-lines.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"

static void draw_ghost(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                       WsComb rows, int stride)
{
    for (int i = 0; i < rows.count; i += stride) {
        const double t =
            solution->parameters.t_dot * ws_solution_tau(solution, ws_comb_index(rows, i));
        const double y = ws_panel_spot(panel, 0, t).y;
        ws_rule(canvas, (WsSpot){panel->box.x, y}, (WsSpot){ws_box_right(panel->box), y},
                ws_faded(canvas->theme->hue[0], 0.4));
    }
}

static void draw_overlay(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                         const WsSolution *solution)
{
    static const float heights[] = {0.1F, 0.2F, 0.35F};
    const WsSheetRequest request = {solution, WS_FIELD_PHI, false,
                                    ws_scene_colors(scene, WS_FIELD_PHI).axis.range, 3};
    g_auto(WsFieldSheet) wave = ws_field_sheet(panel, &request);

    for (int sign = -1; sign <= 1; sign += 2) {
        for (size_t i = 0; i < G_N_ELEMENTS(heights); i++)
            ws_contour_path(canvas, &wave.sheet, 0.5F + (float)sign * heights[i]);
        ws_stroke(canvas, ws_theme_shade(canvas->theme, WS_MAP_WAVE, 0.5 + 0.36 * sign),
                  0.85 * canvas->theme->line);
    }
}

/* Names the finest step, or with a `sign` of 1 the coarsest. */
static void point_out(const WsCanvas *canvas, const WsPanel *panel, const WsSheet *sheet,
                      const WsAxis *percent, int sign)
{
    const WsTheme *theme = canvas->theme;
    int best = 0;

    /* Of two mirrored places, the left is taken for the finest and the right for the coarsest. */
    for (int i = 0; i < sheet->rows * sheet->columns; i++)
        if (sign * (sheet->shade[i] - sheet->shade[best]) > -1e-5 * sign)
            best = i;

    const double value = ws_axis_value(percent, sheet->shade[best]);
    const WsSpot spot = {sheet->x[best], sheet->y[best]};
    const bool on_left = spot.x < panel->box.x + 0.5 * panel->box.width;
    g_autofree char *text = g_strdup_printf(sign < 0 ? _("finest, %s %%") : _("coarsest, +%s %%"),
                                            ws_number_label(value, 2).text);
    if (sign * (sheet->shade[best] - 0.5) < 0.05 ||
        !ws_box_contains(ws_box_inset(panel->box, -1, -1, -1, -1), spot))
        return;

    /* The tag stands clear of the structure that it names: toward the middle of a wall's, and away
     * from that of the center's. */
    const bool near_wall = fabs(ws_panel_data(panel, spot).x - 0.5) > 0.25,
               rightward = on_left == near_wall;
    const bool upward = near_wall ? spot.y > panel->box.y + 4 * theme->em
                                  : spot.y > ws_box_bottom(panel->box) - 5 * theme->em;
    const WsSpot tag = {spot.x + (rightward ? 1 : -1) *
                                     (near_wall ? theme->em : 0.15 * panel->box.width),
                        spot.y + (upward ? -2.2 : 2.2) * theme->em};
    cairo_move_to(canvas->cr, spot.x, spot.y);
    cairo_line_to(canvas->cr, tag.x, tag.y);
    ws_stroke_rimmed(canvas, theme->ink, 0.7 * theme->line);
    ws_mark(canvas, WS_MARK_DOT, spot, 1.5 * theme->line, theme->ink);
    ws_text_tag(canvas, text, tag,
                (WsTextStyle){theme->paper, 0.85, .anchor = {rightward ? 0.03 : 0.97, 0.5}},
                theme->ink, panel->box);
}

static void fill_panel(const WsCanvas *canvas, const WsChart *chart, const WsPanel *panel,
                       const WsScene *scene)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = ws_panel_run(panel, scene);
    const double t_dot = solution->parameters.t_dot,
                 reach = t_dot * chart->colors.axis.range.to / 100;
    const WsSheetRequest request = {solution,
                                    WS_FIELD_T_DOT,
                                    scene->view.raw_slopes,
                                    {t_dot - reach, t_dot + reach},
                                    ws_fine_spacing(canvas)};
    g_auto(WsFieldSheet) mesh = ws_field_sheet(panel, &request);
    const WsSheet *sheet = &mesh.sheet;
    WsStrides strides = ws_mesh_strides(canvas, panel, sheet, sheet->upright ? 2.1 : 4.5);

    strides.rows *= scene->view.ghost ? 2 : 1;
    ws_draw_mesh(canvas, panel, sheet, WS_MAP_MESH, strides);
    ws_clip(canvas, panel->box);
    if (scene->view.ghost)
        draw_ghost(canvas, panel, solution, mesh.rows, strides.rows);
    WsPen pen = ws_pen(canvas);
    ws_trace_slice(&pen, panel, solution, ws_shown_rows(solution) - 1);
    ws_stroke(canvas, theme->ink, 0.7 * theme->line);
    if (scene->view.overlay)
        draw_overlay(canvas, panel, scene, solution);
    cairo_restore(canvas->cr);

    ws_draw_marks(canvas, panel, scene, solution);
    ws_admit_thinning(canvas, panel, &mesh, strides);
    if (ws_status_is_trusted(solution->verdict.status) && panel->box.width > 22 * theme->em &&
        panel->box.height > 17 * theme->em)
        for (int sign = -1; sign <= 1; sign += 2)
            point_out(canvas, panel, sheet, &chart->colors.axis, sign);
}

/* ṫ/ṫ₀ − 1, which is the same for the time step. */
static WsColorScale step_colors(const WsScene *scene)
{
    const WsSolution *runs[2];
    double reach = 1e-12;

    for (int i = ws_scale_runs(scene, runs) - 1; i >= 0; i--) {
        const WsRange rates = ws_field_range(runs[i], WS_FIELD_T_DOT, scene->view.raw_slopes);
        const double t_dot = runs[i]->parameters.t_dot;
        reach = fmax(reach, 100 * fmax(rates.to - t_dot, t_dot - rates.from) / t_dot);
    }
    /* xgettext: no-c-format */
    return (WsColorScale){{{-reach, reach}, .label = _("← finer   step, %   coarser →")},
                          WS_MAP_MESH};
}

static void add_key(WsChart *chart, const char *label, WsColor color)
{
    ws_series_add(ws_chart_add(chart, label, (WsSeries){.color = color, .weight = 0.85}), NAN, NAN);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const double magnification = ws_mesh_magnification(scene);
    const bool limited = magnification < ws_wanted_magnification(scene);
    g_autofree char *note =
        magnification == 1 ? g_strdup(_("true shape"))
                           : g_strdup_printf(limited ? _("deformation × %s, or lines would cross")
                                                     : _("deformation × %s"),
                                             ws_number_label(magnification, 3).text);
    g_auto(WsChart) chart = {
        ws_run_heading(canvas, scene, scene->solution, _("Space-time mesh"), note),
        .x = {{0, 1}, .label = "x"},
        .y = ws_scene_time_axis(scene, magnification),
        .colors = step_colors(scene),
        .plane = WS_PLANE_SPACETIME,
        .magnification = magnification,
    };

    chart.heading.story = _(
        "Steps shorten where the wave is stretched more than it moves, as against a fixed wall, and lengthen where it moves more, or where it began stretched.");
    if (scene->view.overlay) {
        add_key(&chart, "φ > 0", ws_theme_shade(canvas->theme, WS_MAP_WAVE, 0.86));
        add_key(&chart, "φ < 0", ws_theme_shade(canvas->theme, WS_MAP_WAVE, 0.14));
    }
    if (scene->view.ghost)
        add_key(&chart, _("uniform mesh"), ws_faded(canvas->theme->hue[0], 0.5));
    ws_name_twins(&chart, scene);
    ws_chart_lay_out(canvas, &chart, box);
    for (int i = 0; i < ws_chart_count_panels(&chart); i++)
        fill_panel(canvas, &chart, &chart.panels[i], scene);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, WS_FIELD_T_DOT);
}

const WsPainter ws_mesh_painter = {draw, describe, ws_pick_point, ws_read_point,
                                   WS_OPTIONS("magnification", "overlay", "ghost", "raw-slopes")};
