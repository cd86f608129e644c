#include "plot/parts/mesh-lines.h"

#include "base/i18n.h"
#include "plot/drawing/pen.h"
#include "plot/drawing/text.h"

/* Lines closer than this many of the theme's widths grow fainter, to let the colors through. */
#define CROWDED 3.5

/* Of the rows and of the columns: their least mean distance, in the theme's widths, and their
 * strength. Then the least part of that which a crowded line keeps. */
static const struct {
    double spacing[2], strength[2], faintest;
} styles[] = {
    [WS_LINES_ROWS] = {{2.1, 2.1}, {1, 0.3}, 0.3},
    [WS_LINES_BOTH] = {{3.6, 3.6}, {1, 1}, 0.3},
    [WS_LINES_COLUMNS] = {{12, 2}, {0.3, 1.25}, 0.55},
    [WS_LINES_PLANE] = {{2, 2}, {1.1, 1.1}, 0.55},
};

/* All the slices of a sheet, or all its columns. */
typedef struct {
    int count, length;
    size_t to_next_line, to_next_point;
    int stride;
    WsColor color;
    double faintest;
} Family;

static int stride_for(double length, int count, double spacing)
{
    return (int)CLAMP(ceil(spacing * count / fmax(length, 1)), 1, count);
}

WsStrides ws_mesh_strides(const WsCanvas *canvas, const WsPanel *panel, const WsSheet *sheet,
                          WsLineStyle style)
{
    const double *spacing = styles[style].spacing, line = canvas->theme->line;
    const double height = sheet->y[0] - sheet->y[(size_t)(sheet->rows - 1) * sheet->columns];
    const double width = fmax(sheet->x[sheet->columns - 1] - sheet->x[0], panel->box.width);

    return (WsStrides){stride_for(height, sheet->rows, spacing[0] * line),
                       stride_for(width, sheet->columns, spacing[1] * line), style};
}

static WsSpot spot_of(const WsSheet *sheet, size_t index)
{
    return (WsSpot){sheet->x[index], sheet->y[index]};
}

static void trace_family(const WsCanvas *canvas, const WsRaster *raster, const WsSheet *sheet,
                         const Family *family)
{
    const double line = canvas->theme->line;
    const uint32_t ink = ws_pixel(family->color);

    for (int i = 0; family->count > 1 && i < family->count; i += family->stride) {
        const size_t first = i * family->to_next_line,
                     neighbor = (i ? i - 1 : 1) * family->to_next_line;
        for (int k = 1; k < family->length; k++) {
            const size_t along = k * family->to_next_point;
            const WsSpot to = spot_of(sheet, first + along),
                         beside = spot_of(sheet, neighbor + along);
            const double gap = family->stride * (fabs(to.x - beside.x) + fabs(to.y - beside.y));
            const double room =
                sheet->upright ? 1 : CLAMP(gap / (CROWDED * line), family->faintest, 1);
            ws_raster_line(raster, spot_of(sheet, first + along - family->to_next_point), to, ink,
                           room * family->color.alpha, 0.45 * line);
        }
    }
}

static void stroke_family(const WsCanvas *canvas, const WsSheet *sheet, const Family *family)
{
    for (int i = 0; i < family->count; i += family->stride) {
        WsPen pen = ws_pen(canvas);
        for (int k = 0; k < family->length; k++)
            ws_pen_to(&pen, spot_of(sheet, i * family->to_next_line + k * family->to_next_point));
        ws_stroke(canvas, family->color, (sheet->upright ? 0.45 : 0.3) * canvas->theme->line);
    }
}

void ws_draw_mesh(const WsCanvas *canvas, const WsPanel *panel, const WsSheet *sheet,
                  WsColorMap map, WsStrides strides)
{
    const WsTheme *theme = canvas->theme;
    /* On a dark ground, black lines stand out on the bright sizes, but would dull a narrow wave. */
    const WsColor ink = theme->dark && map != WS_MAP_WAVE
                            ? (WsColor){0, 0, 0, 0.75}
                            : ws_faded(theme->ink, theme->dark ? 0.4 : 0.55);
    const double *strength = styles[strides.style].strength,
                 faintest = styles[strides.style].faintest;
    const bool straight = sheet->upright && strides.style != WS_LINES_PLANE;
    const Family families[] = {
        {sheet->rows, sheet->columns, sheet->columns, 1, strides.rows, ws_faded(ink, strength[0]),
         faintest},
        {sheet->columns, straight ? 2 : sheet->rows, 1,
         (size_t)sheet->columns * (straight ? sheet->rows - 1 : 1), strides.columns,
         ws_faded(ink, strength[1]), faintest},
    };
    WsRaster raster = ws_raster_new(canvas, panel->box);

    ws_raster_fill_sheet(&raster, sheet, ws_theme_map(theme, map));
    for (int i = 0; !canvas->vector && i < 2; i++)
        trace_family(canvas, &raster, sheet, &families[i]);
    ws_clip(canvas, panel->box);
    ws_raster_finish(&raster, canvas);
    for (int i = 0; canvas->vector && i < 2; i++)
        stroke_family(canvas, sheet, &families[i]);
    cairo_restore(canvas->cr);
}

void ws_admit_thinning(const WsCanvas *canvas, const WsPanel *panel, const WsFieldSheet *mesh,
                       WsStrides strides)
{
    const WsBox box = panel->box;
    const int rows = strides.rows * mesh->rows.stride,
              columns = strides.style != WS_LINES_ROWS ? strides.columns * mesh->columns.stride : 1;
    const bool roomy = box.width > 24 * canvas->theme->em;
    g_autofree char *text =
        strides.style == WS_LINES_PLANE ? g_strdup_printf(_("1 line in %d"), columns)
        : columns == 1                  ? g_strdup_printf(_("1 slice in %d"), rows)
        : roomy ? g_strdup_printf(_("1 slice in %d, 1 point in %d"), rows, columns)
                : g_strdup(_("not all lines"));

    if (rows * columns > 1 && box.width > 14 * canvas->theme->em)
        ws_text_tag(canvas, text, (WsSpot){ws_box_right(box) - 2, ws_box_bottom(box) - 2},
                    (WsTextStyle){canvas->theme->muted, 0.78, .anchor = {1, 1}},
                    ws_faded(canvas->theme->paper, 0.9), box);
}
