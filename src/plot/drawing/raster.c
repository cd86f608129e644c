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

WsSheet ws_sheet_new(int rows, int columns)
{
    const size_t size = (size_t)rows * columns;

    return (WsSheet){rows, columns, g_new(float, size), g_new(float, size), g_new(float, size),
                     true};
}

void ws_sheet_clear(WsSheet *sheet)
{
    g_free(sheet->x);
    g_free(sheet->y);
    g_free(sheet->shade);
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

WS_VECTORIZED void ws_raster_line(const WsRaster *raster, WsSpot from, WsSpot to, uint32_t ink,
                                  double alpha, double width)
{
    const WsSpot origin = {raster->box.x, raster->box.y}, scale = raster->scale;
    const float a[] = {(float)((from.x - origin.x) * scale.x),
                       (float)((from.y - origin.y) * scale.y)};
    const float b[] = {(float)((to.x - origin.x) * scale.x), (float)((to.y - origin.y) * scale.y)};
    const int sizes[] = {raster->width, raster->height};
    const size_t steps[] = {1, raster->width};
    /* It advances a pixel at a time along its longer direction. */
    const int along = fabsf(b[1] - a[1]) > fabsf(b[0] - a[0]), aside = !along;
    const int first = pixel_at(MIN(a[along], b[along]), sizes[along]),
              last = pixel_at(MAX(a[along], b[along]), sizes[along]);
    if (!raster->pixels || first >= last)
        return;

    const float slope = (b[aside] - a[aside]) / (b[along] - a[along]),
                strength = (float)alpha * 256;
    const float half = (float)(0.5 * width * scale.y) * sqrtf(1 + slope * slope);

    for (int i = first; i < last; i++) {
        const float middle = a[aside] + slope * ((float)i + 0.5F - a[along]);
        const float low = middle - half, high = middle + half;
        const int end = pixel_at(high + 0.499F, sizes[aside]);
        for (int k = pixel_at(low - 0.5F, sizes[aside]); k < end; k++) {
            uint32_t *pixel = &raster->pixels[i * steps[along] + k * steps[aside]];
            const float cover = MIN(high, (float)k + 1) - MAX(low, (float)k);
            *pixel = blend(*pixel, ink, (uint32_t)(strength * MAX(cover, 0)));
        }
    }
}
