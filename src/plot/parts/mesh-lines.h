/* The lines of a mesh, over the colors of its sheet. */
#pragma once

#include "plot/parts/sheet.h"

/* Which lines tell the story. */
typedef enum {
    WS_LINES_ROWS,    /* the slices bend, and the columns stand */
    WS_LINES_BOTH,    /* both bend, in space-time */
    WS_LINES_COLUMNS, /* the columns crowd, and the slices are level */
    WS_LINES_PLANE,   /* both crowd, on one slice of a membrane */
} WsLineStyle;

/* One line in so many of the sheet's is drawn. */
typedef struct {
    int rows, columns;
    WsLineStyle style;
} WsStrides;

/* Those that leave a clear gap between neighbors. */
WsStrides ws_mesh_strides(const WsCanvas *canvas, const WsPanel *panel, const WsSheet *sheet,
                          WsLineStyle style);
/* Paints the sheet in the colors of a map, with its slices and columns, clipped to the panel. */
void ws_draw_mesh(const WsCanvas *canvas, const WsPanel *panel, const WsSheet *sheet,
                  WsColorMap map, WsStrides strides);
/* Says in a corner how many of the grid's lines are left out, if any. */
void ws_admit_thinning(const WsCanvas *canvas, const WsPanel *panel, const WsFieldSheet *mesh,
                       WsStrides strides);
