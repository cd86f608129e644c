/* A field in color, over the grid or over space-time. */
#include "base/i18n.h"
#include "plot/drawing/contour.h"
#include "plot/figures/figures.h"
#include "plot/figures/marks.h"
#include "plot/figures/scales.h"
#include "plot/figures/sheet.h"

static const struct {
    WsField field;
    const char *title, *note;
} maps[WS_N_VIEWS] = {
    [WS_VIEW_FIELD] = {WS_FIELD_PHI, N_("Wave φ(τ, σ)"), N_("on the grid")},
    [WS_VIEW_SPACETIME] = {WS_FIELD_PHI, N_("Wave φ(t, x)"), N_("in space-time")},
    [WS_VIEW_TIME_MAP] = {WS_FIELD_T, N_("Time map t(τ, σ)"), N_("contours: t − ṫ₀τ")},
    [WS_VIEW_T_DOT] = {WS_FIELD_T_DOT, N_("Clock rate ṫ"), NULL},
    [WS_VIEW_TILT] = {WS_FIELD_T_PRIME, N_("Tilt t′"), N_("±1 is the light cone")},
};

/* In t itself the deformation is too small to see. */
static void draw_deformation(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                             const WsSolution *solution)
{
    enum {
        LEVELS = 10
    };
    const WsRange range = ws_scene_colors(scene, WS_FIELD_DEFORMATION).axis.range;
    g_auto(WsFieldSheet) coarse =
        ws_field_sheet(panel, &(WsSheetRequest){solution, WS_FIELD_DEFORMATION, false, range, 3});

    for (int i = 0; i < LEVELS; i++)
        ws_contour_path(canvas, &coarse.sheet, ((float)i + 0.5F) / LEVELS);
    ws_stroke(canvas, (WsColor){1, 1, 1, 0.9}, 0.65 * canvas->theme->line);
}

static void fill_panel(const WsCanvas *canvas, const WsChart *chart, const WsPanel *panel,
                       const WsScene *scene, WsField field)
{
    const WsSheetRequest request = {panel->pinned ? scene->pinned : scene->solution, field,
                                    scene->view.raw_slopes, chart->colors.axis.range,
                                    ws_fine_spacing(canvas)};
    g_auto(WsFieldSheet) fine = ws_field_sheet(panel, &request);
    WsRaster raster = ws_raster_new(canvas, panel->box);

    ws_raster_fill_sheet(&raster, &fine.sheet, ws_theme_map(canvas->theme, chart->colors.map));
    ws_clip(canvas, panel->box);
    ws_raster_finish(&raster, canvas);
    if (field == WS_FIELD_T)
        draw_deformation(canvas, panel, scene, request.solution);
    cairo_restore(canvas->cr);
    ws_outline(canvas, panel->box, canvas->theme->rule);
    ws_draw_marks(canvas, panel, scene, request.solution);
}

void ws_draw_map(WsCanvas *canvas, WsView view, const WsScene *scene, WsBox box)
{
    const char *note = maps[view].note;

    if (view == WS_VIEW_T_DOT && scene->view.raw_slopes)
        note = N_("raw last slice");
    WsChart chart = {
        ws_run_heading(canvas, scene, scene->solution, _(maps[view].title), note ? _(note) : NULL),
        .x = {{0, 1}, .label = "σ"},
        .y = ws_scene_tau_axis(scene),
        .colors = ws_scene_colors(scene, maps[view].field),
        .plane = WS_PLANE_GRID,
        .magnification = 1,
        .twin = scene->pinned,
    };

    if (view == WS_VIEW_SPACETIME) {
        chart.plane = WS_PLANE_SPACETIME;
        chart.x.label = "x";
        chart.y = ws_scene_time_axis(scene, 1);
    }
    ws_chart_lay_out(canvas, &chart, box);
    for (int i = 0; i <= chart.twin; i++)
        fill_panel(canvas, &chart, &chart.panels[i], scene, maps[view].field);
}
