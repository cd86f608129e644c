/* The tilt of the slices over the grid. */
#include "base/i18n.h"
#include "plot/parts/map.h"
#include "plot/parts/readout.h"

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsMap map = {WS_FIELD_T_PRIME, WS_PLANE_GRID, _("Tilt t′"),
                       .note = ws_scene_moves_in_space(scene) ? _("±x′ is the light cone")
                                                              : _("±1 is the light cone")};

    ws_draw_map(canvas, scene, box, &map);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, WS_FIELD_T_PRIME);
}

const WsPainter ws_tilt_painter = {draw, describe, .pick = ws_pick_point, .read = ws_read_point,
                                   WS_OPTIONS("cut")};
