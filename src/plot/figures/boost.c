/* The books of the charge that belongs to a Lorentz boost. */
#include "plot/parts/books.h"
#include "plot/parts/readout.h"

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    ws_draw_books(canvas, scene, box, WS_CHARGE_BOOST);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_books(text, scene, WS_CHARGE_BOOST);
}

static void read_books(GString *text, const WsPick *pick, const WsScene *scene G_GNUC_UNUSED)
{
    ws_read_books(text, pick, WS_CHARGE_BOOST);
}

const WsPainter ws_boost_painter = {draw, describe, .pick = ws_pick_slice, .read = read_books};
