/* The lines of a mesh, over the colors of its sheet. */
#pragma once

#include "plot/parts/sheet.h"

/* One line in so many of the sheet's is drawn. */
typedef struct {
    int rows, columns;
    bool curved; /* the columns are free to move, and matter as much as the slices */
} WsStrides;

/* Those that leave a clear gap between neighbors. */
WsStrides ws_mesh_strides(const WsCanvas *canvas, const WsPanel *panel, const WsSheet *sheet,
                          bool curved);
/* Paints the sheet in the colors of a map, with its slices and columns, clipped to the panel. */
void ws_draw_mesh(const WsCanvas *canvas, const WsPanel *panel, const WsSheet *sheet,
                  WsColorMap map, WsStrides strides);
/* Says in a corner how many of the grid's lines are left out, if any. */
void ws_admit_thinning(const WsCanvas *canvas, const WsPanel *panel, const WsFieldSheet *mesh,
                       WsStrides strides);
