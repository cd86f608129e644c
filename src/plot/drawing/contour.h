/* Lines of equal value, by marching squares. */
#pragma once

#include "plot/drawing/raster.h"

/* Adds to the path the lines along which the sheet has this shade. */
void ws_contour_path(const WsCanvas *canvas, const WsSheet *sheet, float level);
