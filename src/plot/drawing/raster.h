/* An image over a box of the canvas, for what Cairo's paths would draw too slowly. */
#pragma once

#include "plot/drawing/canvas.h"

typedef struct {
    cairo_surface_t *surface;
    uint32_t *pixels; /* premultiplied; NULL if there was no memory */
    int width, height;
    WsBox box;
    WsSpot scale; /* pixels in one unit of the canvas */
} WsRaster;

/* Transparent. Lack of memory becomes the error of the canvas in ws_raster_finish(). */
WsRaster ws_raster_new(const WsCanvas *canvas, WsBox box);
/* Paints it, and frees it. */
void ws_raster_finish(WsRaster *raster, const WsCanvas *canvas);

/* A mesh in canvas units: x rises with the column, and y falls with the row. */
typedef struct {
    int rows, columns;
    float *x, *y; /* rows × columns of each */
    float *shade; /* the same, from 0 to 1 */
    bool upright; /* x is the same in every row */
} WsSheet;

/* Upright, with its points still to be filled in. */
WsSheet ws_sheet_new(int rows, int columns);
void ws_sheet_clear(WsSheet *sheet);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsSheet, ws_sheet_clear)

/* Where a value lies on a scale. Far beyond it, or for NaN, it stays finite as a float. */
static inline float ws_shade(const WsAxis *axis, double value)
{
    const double shade = ws_axis_fraction(axis, value), wildest = 1e6;

    return (float)(shade > -wildest ? MIN(shade, wildest) : -wildest);
}

void ws_raster_fill_sheet(const WsRaster *raster, const WsSheet *sheet, const uint32_t *map);
/* A thin line, in canvas units. One that goes on from its end joins it evenly. The ink is
 * a pixel. */
void ws_raster_line(const WsRaster *raster, WsSpot from, WsSpot to, uint32_t ink, double alpha,
                    double width);
