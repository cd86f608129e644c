/* The time map over the grid, with contours of its deformation. */
#include "base/i18n.h"
#include "plot/drawing/contour.h"
#include "plot/parts/map.h"
#include "plot/parts/marks.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "plot/parts/sheet.h"

#define LEVELS 10

/* In t itself the deformation is too small to see. */
static void draw_deformation(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene)
{
    const WsSheetRequest request = {ws_panel_run(panel, scene), WS_FIELD_DEFORMATION, false,
                                    ws_scene_colors(scene, WS_FIELD_DEFORMATION).axis,
                                    .spacing = 3};
    g_auto(WsFieldSheet) coarse = ws_field_sheet(panel, &request);

    for (int i = 0; i < LEVELS; i++)
        ws_contour_path(canvas, &coarse.sheet, ((float)i + 0.5F) / LEVELS);
    ws_stroke(canvas, (WsColor){1, 1, 1, 0.9}, 0.65 * canvas->theme->line);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsMap map = {WS_FIELD_T, WS_PLANE_GRID, _("Time map t(τ, σ)"),
                       .note = _("contours: t − ṫ₀τ"), .decorate = draw_deformation};

    ws_draw_map(canvas, scene, box, &map);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, WS_FIELD_T);
}

const WsPainter ws_time_map_painter = {draw, describe, .pick = ws_pick_point, .read = ws_read_point,
                                       WS_OPTIONS("cut")};
