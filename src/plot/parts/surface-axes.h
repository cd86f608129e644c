/* The floor, the two far walls and the three axes of the box around a surface. */
#pragma once

#include "plot/drawing/canvas.h"

void ws_surface_axes_draw(const WsCanvas *canvas, const WsCamera *camera, const WsAxis axes[3]);
