/* The lit surface without GL. data/shaders/ gives it the same look. */
#pragma once

#include "plot/drawing/canvas.h"

void ws_relief_draw(const WsCanvas *canvas, const WsRelief *relief, const WsCamera *camera,
                    WsBox box);
