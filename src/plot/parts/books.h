/* The books of a charge: what the string holds, what the walls took, and their constant sum. */
#pragma once

#include "plot/figures/painter.h"

void ws_draw_books(WsCanvas *canvas, const WsScene *scene, WsBox box, WsCharge charge);
void ws_tell_books(GString *text, const WsScene *scene, WsCharge charge);
void ws_read_books(GString *text, const WsPick *pick, WsCharge charge);

const char *ws_charge_symbol(WsCharge charge);
