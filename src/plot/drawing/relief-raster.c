/* A floating horizon: each column of pixels follows its section of the relief from the front to the
 * back, and paints only what rises above, or sinks below, all that it has seen. */
#include "plot/drawing/relief-raster.h"

#include "plot/drawing/raster.h"
#include "plot/drawing/section.h"
#include "solver/numerics/vector.h"

/* What varies over the surface. A line's sharpness is the distance between lines, in their widths.
 */
enum {
    Y,
    SHADE,
    LIGHT,
    CELL,
    SHARPNESS = CELL + 2,
    N_TRAITS = 8
};

typedef struct {
    float of[N_TRAITS];
} Look;

typedef struct {
    float red, green, blue, cover;
} Sum;

typedef struct {
    const Look *looks;
    const uint32_t *map;
    float line_strength;
    int height;
    Sum *sums; /* one column of pixels */
} Painter;

static WsSpot *project_points(const WsRelief *relief, const WsCamera *camera,
                              const WsRaster *raster)
{
    WsSpot *spots = g_new0(WsSpot, (size_t)relief->rows * relief->columns);
    const WsProjection projection = ws_camera_projection(camera);

    for (int k = 0; k < relief->rows * relief->columns; k++) {
        const WsSpot spot = ws_project(&projection, &relief->points[k]);
        spots[k] = (WsSpot){spot.x * raster->scale.x, (spot.y - raster->box.y) * raster->scale.y};
    }
    return spots;
}

static Look *find_looks(const WsRelief *relief, const WsCamera *camera, const WsRaster *raster,
                        double line_width)
{
    g_autofree WsSpot *spots = project_points(relief, camera, raster);
    Look *looks = g_new0(Look, (size_t)relief->rows * relief->columns);
    const WsReliefPoint *points = relief->points;
    float lamp[3];

    ws_camera_light(camera, lamp);
    for (int i = 0, k = 0; i < relief->rows; i++)
        for (int j = 0; j < relief->columns; j++, k++) {
            const WsNeighbors near = ws_relief_neighbors(relief, i, j);
            const WsSpot a = {spots[near.right].x - spots[near.left].x,
                              spots[near.right].y - spots[near.left].y};
            const WsSpot b = {spots[near.on].x - spots[near.back].x,
                              spots[near.on].y - spots[near.back].y};
            const double area = fabs(a.x * b.y - a.y * b.x) / line_width;
            const float *normal = points[k].normal;
            const float facing = normal[0] * lamp[0] + normal[1] * lamp[1] + normal[2] * lamp[2];
            looks[k] = (Look){{
                (float)spots[k].y,
                points[k].shade,
                0.72F + 0.28F * facing,
                points[k].cell[0],
                points[k].cell[1],
                (float)(area / ((fabs(b.x) + fabs(b.y) + 1e-9) *
                                (points[near.right].cell[0] - points[near.left].cell[0]))),
                (float)(area / ((fabs(a.x) + fabs(a.y) + 1e-9) *
                                (points[near.on].cell[1] - points[near.back].cell[1]))),
            }};
        }
    return looks;
}

WS_INLINE Look mix(const Look *a, const Look *b, float part)
{
    Look mixed;

    for (int i = 0; i < N_TRAITS; i++)
        mixed.of[i] = a->of[i] + part * (b->of[i] - a->of[i]);
    return mixed;
}

/* 1 on a line, and 0 a line's width away. */
WS_INLINE float nearness(const Look *look, int axis)
{
    const float cell = look->of[CELL + axis];
    const float near = 1 - fabsf(cell - (float)(int)(cell + 0.5F)) * look->of[SHARPNESS + axis];

    return MAX(near, 0);
}

WS_INLINE void paint_span(const Painter *painter, const Look *a, const Look *b, float from,
                          float to)
{
    const float slope = 1 / (b->of[Y] - a->of[Y]);

    from = MAX(from, 0);
    to = MIN(to, (float)painter->height);
    for (int y = (int)MIN(from, to); (float)y < to; y++) {
        Sum *sum = &painter->sums[y];
        const float top = MAX(from, (float)y), length = MIN(to, (float)y + 1) - top;
        const Look look = mix(a, b, (top + 0.5F * length - a->of[Y]) * slope);
        const float cover = CLAMP(length, 0, 1 - sum->cover);
        const float across = nearness(&look, 0), along = nearness(&look, 1);
        const float light =
            cover * look.of[LIGHT] * (1 - painter->line_strength * MAX(across, along));
        const uint32_t color = painter->map[ws_map_index(look.of[SHADE])];
        sum->red += light * (float)(color >> 16 & 255);
        sum->green += light * (float)(color >> 8 & 255);
        sum->blue += light * (float)(color & 255);
        sum->cover += cover;
    }
}

/* Returns the pixels that it touched. */
WS_VECTORIZED static WsRange paint_section(const Painter *painter, const WsCrossing *crossings,
                                           int count)
{
    float top = 0, bottom = 0, highest = INFINITY, lowest = -INFINITY;
    Look last = {0};

    for (const WsCrossing *crossing = crossings; crossing < crossings + count; crossing++) {
        const Look look =
            mix(&painter->looks[crossing->from], &painter->looks[crossing->to], crossing->part);
        const float y = look.of[Y];
        if (crossing->entering) {
            top = bottom = y;
        } else if (y < top) {
            paint_span(painter, &last, &look, y, top);
            top = y;
        } else if (y > bottom) {
            paint_span(painter, &last, &look, bottom, y);
            bottom = y;
        }
        highest = MIN(highest, y);
        lowest = MAX(lowest, y);
        last = look;
    }
    return (WsRange){fmax(highest, 0), fmin(lowest, painter->height)};
}

static inline uint32_t channel(float value, float most)
{
    return (uint32_t)CLAMP(value, 0, most);
}

void ws_relief_draw(const WsCanvas *canvas, const WsRelief *relief, const WsCamera *camera,
                    WsBox box)
{
    WsRaster raster = ws_raster_new(canvas, box);
    g_autofree Look *looks =
        find_looks(relief, camera, &raster, fmax(0.45 * canvas->theme->line * raster.scale.y, 1));
    g_autoptr(WsSections) sections = ws_sections_new(relief, camera);
    g_autofree Sum *sums = g_new0(Sum, raster.height);
    const Painter painter = {looks, ws_theme_map(canvas->theme, relief->map), relief->line_strength,
                             raster.height, sums};

    for (int x = 0; raster.pixels && x < raster.width; x++) {
        int count = 0;
        const WsCrossing *crossings =
            ws_sections_cut(sections, box.x + (x + 0.5) / raster.scale.x, &count);
        const WsRange touched = paint_section(&painter, crossings, count);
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
