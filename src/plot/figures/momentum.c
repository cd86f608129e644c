/* The books of the charge that belongs to a shift in x. */
#include "plot/parts/books.h"
#include "plot/parts/readout.h"

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    ws_draw_books(canvas, scene, box, WS_CHARGE_MOMENTUM);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_books(text, scene, WS_CHARGE_MOMENTUM);
}

static void read_books(GString *text, const WsPick *pick, const WsScene *scene G_GNUC_UNUSED)
{
    ws_read_books(text, pick, WS_CHARGE_MOMENTUM);
}

const WsPainter ws_momentum_painter = {draw, describe, .pick = ws_pick_slice, .read = read_books};
