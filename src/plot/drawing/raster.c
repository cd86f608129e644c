#include "plot/drawing/raster.h"

#include "solver/numerics/vector.h"

/* A larger image is made at this size and stretched. */
#define LONGEST_SIDE 4096

WsRaster ws_raster_new(const WsCanvas *canvas, WsBox box)
{
    WsRaster raster = {.box = box};

    raster.width = (int)CLAMP(round(box.width * canvas->pixels), 1, LONGEST_SIDE);
    raster.height = (int)CLAMP(round(box.height * canvas->pixels), 1, LONGEST_SIDE);
    raster.scale = (WsSpot){raster.width / box.width, raster.height / box.height};
    raster.surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, raster.width, raster.height);
    raster.pixels = (uint32_t *)cairo_image_surface_get_data(raster.surface);
    return raster;
}

void ws_raster_finish(WsRaster *raster, const WsCanvas *canvas)
{
    cairo_t *cr = canvas->cr;
    const bool stretched = MAX(raster->width, raster->height) == LONGEST_SIDE;

    if (raster->pixels)
        cairo_surface_mark_dirty(raster->surface);
    cairo_save(cr);
    cairo_translate(cr, ws_snap(canvas, raster->box.x), ws_snap(canvas, raster->box.y));
    if (stretched)
        cairo_scale(cr, 1 / raster->scale.x, 1 / raster->scale.y);
    else
        cairo_scale(cr, 1 / canvas->pixels, 1 / canvas->pixels);
    cairo_set_source_surface(cr, raster->surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), canvas->vector || stretched
                                                       ? CAIRO_FILTER_BILINEAR
                                                       : CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_restore(cr);
    g_clear_pointer(&raster->surface, cairo_surface_destroy);
}

/* Where the middle of a column of pixels lies among the sheet's columns. */
typedef struct {
    int column;
    float part;
} Place;

static inline void advance(Place *place, const float *row, int columns, float x)
{
    while (place->column < columns - 2 && row[place->column + 1] < x)
        place->column++;

    const float part = (x - row[place->column]) / (row[place->column + 1] - row[place->column]);
    place->part = part > 0 ? MIN(part, 1) : 0;
}

static inline float middle_of(const WsRaster *raster, int pixel)
{
    return (float)(raster->box.x + (pixel + 0.5) / raster->scale.x);
}

static inline float between(const float *row, Place place)
{
    return row[place.column] + place.part * (row[place.column + 1] - row[place.column]);
}

/* The first pixel whose middle is not above y. */
static inline int pixel_at(float y, int height)
{
    return y > 0 ? (y < (float)height ? (int)(y + 0.5F) : height) : 0;
}

/* Each column of pixels crosses the rows of the sheet, and is shaded evenly between them. */
WS_VECTORIZED void ws_raster_fill_sheet(const WsRaster *raster, const WsSheet *sheet,
                                        const uint32_t *map)
{
    const float top = (float)raster->box.y, scale = (float)raster->scale.y;
    const int width = raster->width, height = raster->height;
    const size_t columns = sheet->columns, moving_rows = sheet->upright ? 1 : sheet->rows;
    g_autofree Place *places = g_new0(Place, moving_rows);

    for (int x = 0; raster->pixels && columns > 1 && x < width; x++) {
        for (size_t row = 0; row < moving_rows; row++)
            advance(&places[row], sheet->x + row * columns, sheet->columns, middle_of(raster, x));
        float lower = (between(sheet->y, *places) - top) * scale;
        float lower_shade = between(sheet->shade, *places);
        int end = pixel_at(lower, height);

        for (size_t row = 1; row < (size_t)sheet->rows; row++) {
            const Place place = places[sheet->upright ? 0 : row];
            const float upper = (between(sheet->y + row * columns, place) - top) * scale;
            const float shade = between(sheet->shade + row * columns, place);
            const float slope = (lower_shade - shade) / (lower - upper);
            const int start = pixel_at(upper, height);
            for (int y = start; y < end; y++)
                raster->pixels[(size_t)y * width + x] =
                    map[ws_map_index(shade + slope * ((float)y + 0.5F - upper))];
            lower = upper;
            lower_shade = shade;
            end = start;
        }
    }
}

/* `alpha` runs to 256. Two channels are mixed at a time. */
static inline uint32_t blend(uint32_t under, uint32_t over, uint32_t alpha)
{
    const uint32_t even = (under & 0xff00ff) * (256 - alpha) + (over & 0xff00ff) * alpha;
    const uint32_t odd = (under >> 8 & 0xff00ff) * (256 - alpha) + (over >> 8 & 0xff00ff) * alpha;

    return (even >> 8 & 0xff00ff) | (odd & 0xff00ff00);
}

WS_VECTORIZED void ws_raster_trace_row(const WsRaster *raster, const WsSheet *sheet, int row,
                                       WsColor color, double width)
{
    const uint32_t ink = 0xff000000 | (uint32_t)(255 * color.red) << 16 |
                         (uint32_t)(255 * color.green) << 8 | (uint32_t)(255 * color.blue);
    const float *across = sheet->x + (size_t)row * sheet->columns;
    const float *line = sheet->y + (size_t)row * sheet->columns,
                strength = (float)color.alpha * 256;
    const float top = (float)raster->box.y, scale = (float)raster->scale.y;
    Place place = {0};
    int measured = -1;
    float half = 0;

    for (int x = 0; raster->pixels && sheet->columns > 1 && x < raster->width; x++) {
        advance(&place, across, sheet->columns, middle_of(raster, x));
        if (measured != place.column) {
            measured = place.column;
            const double slope =
                (line[measured + 1] - line[measured]) / (across[measured + 1] - across[measured]);
            half = (float)(0.5 * width * scale * sqrt(1 + slope * slope));
        }
        const float middle = (between(line, place) - top) * scale;
        const float from = middle - half, to = middle + half;
        const int end = pixel_at(to + 0.499F, raster->height);
        for (int y = pixel_at(from - 0.5F, raster->height); y < end; y++) {
            uint32_t *pixel = &raster->pixels[(size_t)y * raster->width + x];
            const float cover = MIN(to, (float)y + 1) - MAX(from, (float)y);
            *pixel = blend(*pixel, ink, (uint32_t)(strength * MAX(cover, 0)));
        }
    }
}
