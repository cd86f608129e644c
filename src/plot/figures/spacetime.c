/* The wave over space-time. */
#include "base/i18n.h"
#include "plot/parts/map.h"
#include "plot/parts/readout.h"

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsMap map = {WS_FIELD_PHI, WS_PLANE_SPACETIME, _("Wave φ(t, x)"),
                       .note = _("in space-time")};

    ws_draw_map(canvas, scene, box, &map);
}

const WsPainter ws_spacetime_painter = {draw,
                                        ws_tell_wave,
                                        .pick = ws_pick_point,
                                        .read = ws_read_point,
                                        WS_OPTIONS("cut"),
                                        .takes_ruler = true};
