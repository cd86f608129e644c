/* The clock rate over the grid. */
#include "base/i18n.h"
#include "plot/parts/map.h"
#include "plot/parts/readout.h"

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsMap map = {WS_FIELD_T_DOT, WS_PLANE_GRID, _("Clock rate ṫ"),
                       .note = scene->view.raw_slopes ? _("raw last slice") : NULL};

    ws_draw_map(canvas, scene, box, &map);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, WS_FIELD_T_DOT);
}

const WsPainter ws_t_dot_painter = {draw, describe, .pick = ws_pick_point, .read = ws_read_point,
                                    WS_OPTIONS("raw-slopes")};
