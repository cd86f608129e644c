/* A field laid over a panel of the grid or of space-time. */
#pragma once

#include "plot/drawing/raster.h"
#include "plot/samples.h"

typedef struct {
    const WsSolution *solution;
    WsField field;
    bool raw;
    WsRange range;  /* the values at the shades 0 and 1 */
    double spacing; /* the least distance between points on the canvas */
} WsSheetRequest;

typedef struct {
    WsSheet sheet;
    WsComb rows, columns;
} WsFieldSheet;

/* Takes the part that the panel shows. */
WsFieldSheet ws_field_sheet(const WsPanel *panel, const WsSheetRequest *request);
void ws_field_sheet_clear(WsFieldSheet *sheet);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsFieldSheet, ws_field_sheet_clear)

/* The spacing at which a color map loses nothing that can be seen. */
static inline double ws_fine_spacing(const WsCanvas *canvas)
{
    return fmax(1.5 / canvas->pixels, 0.5);
}
