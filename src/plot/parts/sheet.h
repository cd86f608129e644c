/* A field laid over a panel of the grid or of space-time. */
#pragma once

#include "plot/drawing/raster.h"
#include "plot/parts/samples.h"

typedef struct {
    const WsSolution *solution;
    WsField field;
    bool raw;
    WsAxis axis;    /* from the shade 0 to 1 */
    double spacing; /* the least distance between points on the canvas */
    /* If given, the values come from this, and not from the field. */
    double (*read)(const void *source, int row, int column);
    const void *source;
} WsSheetRequest;

typedef struct {
    WsSheet sheet;
    WsComb rows, columns;
} WsFieldSheet;

/* Takes the part that the panel shows. */
WsFieldSheet ws_field_sheet(const WsPanel *panel, const WsSheetRequest *request);
void ws_field_sheet_clear(WsFieldSheet *sheet);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsFieldSheet, ws_field_sheet_clear)

/* Paints it in the colors of a map, and frames the panel. */
void ws_draw_field(const WsCanvas *canvas, const WsPanel *panel, const WsSheetRequest *request,
                   WsColorMap map);

/* The spacing at which a color map loses nothing that can be seen. */
static inline double ws_fine_spacing(const WsCanvas *canvas)
{
    return fmax(1.5 / canvas->pixels, 0.5);
}
