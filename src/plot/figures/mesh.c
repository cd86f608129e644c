/* The mesh in space-time, over the wave or over the size of its cells. That of a time map alone has
 * its deformation magnified. */
#include "base/i18n.h"
#include "plot/drawing/contour.h"
#include "plot/parts/magnification.h"
#include "plot/parts/marks.h"
#include "plot/parts/membrane.h"
#include "plot/parts/mesh-lines.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "solver/formulas.h"

/* A time map changes only the length of a step, and too little for a ratio to show. */
static WsField size_field(const WsScene *scene)
{
    return ws_scene_moves_in_space(scene) ? WS_FIELD_CELL : WS_FIELD_STEP;
}

static WsField colored_field(const WsScene *scene)
{
    const bool wave = scene->view.mesh_color == WS_MESH_COLOR_AUTO
                          ? ws_scene_moves_in_space(scene) ||
                                ws_parameters_are_driven(&scene->solution->parameters)
                          : scene->view.mesh_color == WS_MESH_COLOR_WAVE;

    return wave ? WS_FIELD_PHI : size_field(scene);
}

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

static void draw_overlay(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene)
{
    static const float heights[] = {0.1F, 0.2F, 0.35F};
    const WsSheetRequest request = {ws_panel_run(panel, scene), WS_FIELD_PHI,
                                    .axis = ws_scene_colors(scene, WS_FIELD_PHI).axis,
                                    .spacing = 3};
    g_auto(WsFieldSheet) wave = ws_field_sheet(panel, &request);

    for (int sign = -1; sign <= 1; sign += 2) {
        for (size_t i = 0; i < G_N_ELEMENTS(heights); i++)
            ws_contour_path(canvas, &wave.sheet, 0.5F + (float)sign * heights[i]);
        ws_stroke(canvas, ws_theme_shade(canvas->theme, WS_MAP_WAVE, 0.5 + 0.36 * sign),
                  0.85 * canvas->theme->line);
    }
}

static char *name_extreme(WsField field, double value, int sign)
{
    if (field == WS_FIELD_STEP)
        return g_strdup_printf(sign < 0 ? _("finest, %s %%") : _("coarsest, +%s %%"),
                               ws_number_label(100 * value, 2).text);

    /* Two digits of what differs from 1. */
    const double factor = 1 + ws_number_round((sign < 0 ? 1 / value : value) - 1, 2);
    return g_strdup_printf(sign < 0 ? _("finest, ÷ %s") : _("coarsest, × %s"),
                           ws_number_label(factor, factor < 1.1 ? 8 : 2).text);
}

/* Names the finest cell, or with a `sign` of 1 the coarsest. */
static void point_out(const WsCanvas *canvas, const WsPanel *panel, const WsSheet *sheet,
                      const WsSheetRequest *request, int sign, WsSpot *last)
{
    int best = 0;

    /* Of two mirrored places, the left is taken for the finest and the right for the coarsest. */
    for (int i = 0; i < sheet->rows * sheet->columns; i++)
        if (sign * (sheet->shade[i] - sheet->shade[best]) > -1e-5 * sign)
            best = i;

    const double value = ws_axis_value(&request->axis, sheet->shade[best]);
    g_autofree char *text = name_extreme(request->field, value, sign);
    /* Under a locked scale, even the extremes may be pale. */
    if (sign * (sheet->shade[best] - 0.5) > 1e-5)
        ws_point_out(canvas, panel, (WsSpot){sheet->x[best], sheet->y[best]}, text, last);
}

static void fill_panel(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                       const WsColorScale *colors)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = ws_panel_run(panel, scene);
    const WsSheetRequest request = {solution, colored_field(scene), scene->view.raw_slopes,
                                    colors->axis, .spacing = ws_fine_spacing(canvas)};
    const bool curved = ws_scene_moves_in_space(scene), ghost = scene->view.ghost && !curved;
    g_auto(WsFieldSheet) mesh = ws_field_sheet(panel, &request);
    WsStrides strides = ws_mesh_strides(canvas, panel, &mesh.sheet,
                                        ws_parameters_have(&solution->parameters, WS_TRAIT_FOLLOWS)
                                            ? WS_LINES_COLUMNS
                                        : curved ? WS_LINES_BOTH
                                                 : WS_LINES_ROWS);

    strides.rows *= ghost ? 2 : 1;
    ws_draw_mesh(canvas, panel, &mesh.sheet, colors->map, strides);
    ws_clip(canvas, panel->box);
    if (ghost)
        draw_ghost(canvas, panel, solution, mesh.rows, strides.rows);
    WsPen pen = ws_pen(canvas);
    ws_trace_slice(&pen, panel, solution, ws_shown_rows(solution) - 1);
    ws_stroke(canvas, theme->ink, 0.7 * theme->line);
    if (scene->view.overlay)
        draw_overlay(canvas, panel, scene);
    cairo_restore(canvas->cr);

    ws_draw_marks(canvas, panel, scene, solution);
    ws_admit_thinning(canvas, panel, &mesh, strides);
    WsSpot tag = WS_NO_SPOT;
    if (request.field != WS_FIELD_PHI && ws_status_is_trusted(solution->verdict.status) &&
        panel->box.width > 20 * theme->em && panel->box.height > 17 * theme->em)
        for (int sign = -1; sign <= 1; sign += 2)
            point_out(canvas, panel, &mesh.sheet, &request, sign, &tag);
}

static char *write_note(const WsScene *scene, double magnification)
{
    if (magnification == 1)
        return g_strdup(_("true scale"));
    return g_strdup_printf(magnification < ws_wanted_magnification(scene)
                               ? _("deformation × %s, or lines would cross")
                               : _("deformation × %s"),
                           ws_number_label(magnification, 3).text);
}

static void add_key(WsChart *chart, const char *label, WsColor color)
{
    ws_series_add(ws_chart_add(chart, label, (WsSeries){.color = color, .weight = 0.85}), NAN, NAN);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsField field = colored_field(scene);
    const WsColorScale colors = ws_cut_colors(scene, field);
    const double magnification = ws_mesh_magnification(scene);
    g_autofree char *note = write_note(scene, magnification);
    g_auto(WsChart) chart = {
        ws_cut_heading(canvas, scene, _("Space-time mesh"), note),
        .x = {{0, 1}, .label = "x"},
        .y = ws_scene_time_axis(scene, magnification),
        .colors = field == WS_FIELD_STEP ? ws_step_in_percent(colors) : colors,
        .plane = WS_PLANE_SPACETIME,
        .magnification = magnification,
    };

    if (field != WS_FIELD_PHI)
        chart.heading.story = _("Purple is finer than the uniform mesh, and orange is coarser.");
    if (scene->view.overlay) {
        add_key(&chart, "φ > 0", ws_theme_shade(canvas->theme, WS_MAP_WAVE, 0.86));
        add_key(&chart, "φ < 0", ws_theme_shade(canvas->theme, WS_MAP_WAVE, 0.14));
    }
    if (scene->view.ghost && !ws_scene_moves_in_space(scene))
        add_key(&chart, _("uniform mesh"), ws_faded(canvas->theme->hue[0], 0.5));
    ws_name_twins(&chart, scene);
    ws_chart_lay_out(canvas, &chart, box);
    for (int i = 0; i < ws_chart_count_panels(&chart); i++)
        fill_panel(canvas, &chart.panels[i], scene, &colors);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, ws_moves_in_space(scene->solution) ? WS_FIELD_CELL : WS_FIELD_T_DOT);
}

const WsPainter ws_mesh_painter = {
    draw,
    describe,
    ws_pick_point,
    ws_read_point,
    WS_OPTIONS("magnification", "mesh-color", "overlay", "ghost", "raw-slopes", "cut"),
    .takes_ruler = true};
