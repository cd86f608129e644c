/* The time on one slice of a membrane, less that of the flat sheet, as a lit surface. */
#include "base/i18n.h"
#include "plot/parts/membrane.h"
#include "plot/parts/readout.h"

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    ws_draw_membrane(canvas, scene, box, _("Warped slice t(x, y)"), WS_FIELD_DEFORMATION,
                     WS_FIELD_DEFORMATION);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_membrane(text, scene, WS_FIELD_DEFORMATION);
}

const WsPainter ws_warp_painter = {draw,          describe,          ws_pick_membrane,
                                   ws_read_point, WS_OPTIONS("cut"), ws_draw_membrane_marks};
