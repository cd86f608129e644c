/* A floating horizon: each column of pixels walks its track from the front to the back, and paints
 * only what rises above, or sinks below, all that it has seen. */
#include "plot/drawing/relief-raster.h"

#include "plot/drawing/raster.h"
#include "solver/numerics/vector.h"

/* Pixels of level ground in one step. */
#define STEP 1.0
#define MOST_STEPS_A_PIXEL 3

typedef struct {
    float height, light;
} Vertex;

/* A point of the track: its y in pixels, and its look. */
typedef struct {
    float y, height, light;
} Stop;

typedef struct {
    float red, green, blue, cover;
} Sum;

typedef struct {
    const WsRelief *relief;
    const WsCamera *camera;
    const WsRaster *raster;
    const uint32_t *map;
    const Vertex *vertices;
    Stop *stops;
    Sum *sums;        /* one column of pixels */
    float line_width; /* in the unit square */
} Painter;

static Vertex *light_vertices(const WsRelief *relief, const WsCamera *camera)
{
    Vertex *vertices = g_new(Vertex, (size_t)relief->rows * relief->columns);
    float lamp[3];

    ws_camera_light(camera, lamp);
    for (int i = 0; i < relief->rows * relief->columns; i++) {
        const float *normal = relief->points[i].normal;
        const float facing = normal[0] * lamp[0] + normal[1] * lamp[1] + normal[2] * lamp[2];
        vertices[i] = (Vertex){relief->points[i].height, 0.72F + 0.28F * facing};
    }
    return vertices;
}

/* 1 on a grid line, and 0 a line's width away. */
WS_INLINE float nearness(float position, float lines, float sharpness)
{
    const float scaled = position * lines, off = scaled - (float)(int)(scaled + 0.5F);
    const float near = 1 - fabsf(off) * sharpness;

    return MAX(near, 0);
}

WS_INLINE void paint_span(const Painter *painter, Stop a, Stop b, float from, float to)
{
    const float slope = 1 / (b.y - a.y);

    from = MAX(from, 0);
    to = MIN(to, (float)painter->raster->height);
    for (int y = (int)MIN(from, to); (float)y < to; y++) {
        const float top = MAX(from, (float)y), cover = MIN(to, (float)y + 1) - top;
        const float part = (top + 0.5F * cover - a.y) * slope;
        const uint32_t color = painter->map[ws_map_index(a.height + part * (b.height - a.height))];
        const float light = MAX(cover, 0) * (a.light + part * (b.light - a.light));
        Sum *sum = &painter->sums[y];
        sum->red += light * (float)(color >> 16 & 255);
        sum->green += light * (float)(color >> 8 & 255);
        sum->blue += light * (float)(color & 255);
        sum->cover += MAX(cover, 0);
    }
}

WS_INLINE Vertex look_up(const Vertex *vertices, int rows, int columns, float across, float along)
{
    const int j = MIN((int)across, columns - 2), i = MIN((int)along, rows - 2);
    const float x = across - (float)j, y = along - (float)i;
    const int near = 2 * (i * columns + j), far = near + 2 * columns;
    const float *values = &vertices->height;
    float mixed[2];

    for (int k = 0; k < 2; k++)
        mixed[k] = (1 - y) * ((1 - x) * values[near + k] + x * values[near + 2 + k]) +
                   y * ((1 - x) * values[far + k] + x * values[far + 2 + k]);
    return (Vertex){mixed[0], mixed[1]};
}

/* Fills the stops, and counts them. */
WS_VECTORIZED static int walk(const Painter *painter, WsTrack track)
{
    const WsRelief *relief = painter->relief;
    const WsCamera *camera = painter->camera;
    const double scale = camera->scale.y * painter->raster->scale.y;
    const double length = track.depths.to - track.depths.from;
    const float rise = (float)(scale * WS_RELIEF_HEIGHT * cos(camera->elevation));
    const float slant = (float)(scale * sin(camera->elevation));
    const float level =
        (float)((camera->center.y - painter->raster->box.y) * painter->raster->scale.y) +
        0.5F * rise;
    const int steps = 1 + (int)fmin(length * fmax(slant, 0.4 * scale) / STEP,
                                    MOST_STEPS_A_PIXEL * painter->raster->height);
    const float columns = (float)((relief->columns - 1) / relief->extent.x);
    const float rows = (float)((relief->rows - 1) / relief->extent.y);
    const float lines_x = (float)relief->lines.x, lines_y = (float)relief->lines.y;
    const float sharp_x = 1 / (lines_x * painter->line_width),
                sharp_y = 1 / (lines_y * painter->line_width);
    const float first = (float)track.depths.from, step = (float)(length / steps);
    const WsSpot start = track.start, direction = track.direction;
    const int n_rows = relief->rows, n_columns = relief->columns;
    const Vertex *vertices = painter->vertices;
    Stop *stops = painter->stops;

#pragma GCC ivdep
    for (int i = 0; i <= steps; i++) {
        const float depth = first + step * (float)i;
        const float x = (float)start.x + depth * (float)direction.x;
        const float y = (float)start.y + depth * (float)direction.y;
        const float line_x = nearness(x, lines_x, sharp_x), line_y = nearness(y, lines_y, sharp_y);
        const Vertex look = look_up(vertices, n_rows, n_columns, x * columns, y * rows);
        stops[i].y = level - rise * look.height - slant * depth;
        stops[i].height = look.height;
        stops[i].light = look.light * (1 - 0.16F * MAX(line_x, line_y));
    }
    return steps + 1;
}

/* Returns the pixels that it touched. */
WS_VECTORIZED static WsRange paint_track(const Painter *painter, int count)
{
    const Stop *stops = painter->stops;
    float top = stops[0].y, bottom = top;

    for (int i = 1; i < count; i++)
        if (stops[i].y < top) {
            paint_span(painter, stops[i - 1], stops[i], stops[i].y, top);
            top = stops[i].y;
        } else if (stops[i].y > bottom) {
            paint_span(painter, stops[i - 1], stops[i], bottom, stops[i].y);
            bottom = stops[i].y;
        }
    return (WsRange){fmax(top, 0), fmin(bottom, painter->raster->height)};
}

static inline uint32_t channel(float value, float most)
{
    return (uint32_t)CLAMP(value, 0, most);
}

void ws_relief_draw(const WsCanvas *canvas, const WsRelief *relief, const WsCamera *camera,
                    WsBox box)
{
    WsRaster raster = ws_raster_new(canvas, box);
    g_autofree Vertex *vertices = light_vertices(relief, camera);
    g_autofree Stop *stops = g_new0(Stop, MOST_STEPS_A_PIXEL * raster.height + 2);
    g_autofree Sum *sums = g_new0(Sum, raster.height);
    const double line = fmax(0.55 * canvas->theme->line, 1.7 / raster.scale.y);
    const Painter painter = {relief,   camera, &raster, ws_theme_map(canvas->theme, relief->map),
                             vertices, stops,  sums,    (float)(line / camera->scale.y)};

    for (int x = 0; raster.pixels && x < raster.width; x++) {
        const WsTrack track = ws_relief_track(relief, camera, box.x + (x + 0.5) / raster.scale.x);
        if (track.depths.from >= track.depths.to)
            continue;
        const WsRange touched = paint_track(&painter, walk(&painter, track));
        for (int y = (int)fmin(touched.from, raster.height); y < touched.to; y++) {
            const float alpha = MIN(255.5F * sums[y].cover, 255);
            raster.pixels[(size_t)y * raster.width + x] =
                channel(alpha, 255) << 24 | channel(sums[y].red, alpha) << 16 |
                channel(sums[y].green, alpha) << 8 | channel(sums[y].blue, alpha);
            sums[y] = (Sum){0};
        }
    }
    ws_raster_finish(&raster, canvas);
}
