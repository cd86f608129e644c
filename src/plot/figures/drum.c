/* The wave on a membrane, as a lit surface. */
#include "base/i18n.h"
#include "plot/parts/membrane.h"
#include "plot/parts/readout.h"

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    ws_draw_membrane(canvas, scene, box, _("Wave φ(x, y)"), WS_FIELD_PHI, ws_membrane_color(scene));
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_membrane(text, scene, WS_FIELD_PHI);
}

const WsPainter ws_drum_painter = {draw,
                                   describe,
                                   ws_pick_membrane,
                                   ws_read_point,
                                   WS_OPTIONS("drum-color", "cut"),
                                   ws_draw_membrane_marks};
