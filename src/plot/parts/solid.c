#include "plot/parts/solid.h"

#include "plot/drawing/chart-axes.h"
#include "plot/drawing/pen.h"
#include "plot/drawing/relief-raster.h"
#include "plot/drawing/section.h"
#include "plot/parts/surface-axes.h"

#define MOST_POINTS_A_SIDE 200
#define FAINT_LINES 26
#define BOLD_LINES 40
/* Where both directions are space, and the lines crowd in both. */
#define ALL_LINES 64
#define CURVE_POINTS 120

/* Some of the grid's own lines. */
static double line_step(int count, double most)
{
    return ceil((count - 1) / most);
}

/* A locked scale may be far too small. */
static float within_box(const WsAxis *axis, double value, double margin)
{
    const double part = ws_axis_fraction(axis, value);

    return (float)(part > -margin ? MIN(part, 1 + margin) : -margin);
}

static WsRelief *make_relief(const WsSolid *solid, double pixels)
{
    const double most = fmin(pixels / 2, MOST_POINTS_A_SIDE);
    const WsComb rows = ws_comb_all(solid->rows, most), columns = ws_comb_all(solid->columns, most);
    if (rows.count < 2)
        return NULL;

    WsRelief *relief = ws_relief_new(rows.count, columns.count);
    const double lines = !solid->bold_lines              ? FAINT_LINES
                         : solid->rows == solid->columns ? CLAMP(pixels / 5, FAINT_LINES, ALL_LINES)
                                                         : BOLD_LINES;
    const WsSpot step = {line_step(solid->columns, lines), line_step(solid->rows, lines)};

    relief->line_step = step;
    relief->line_strength = solid->bold_lines ? 0.4F : 0.18F;
    relief->map = solid->colors.map;
    for (int i = 0, k = 0; i < rows.count; i++)
        for (int j = 0; j < columns.count; j++, k++) {
            const int row = ws_comb_index(rows, i), column = ws_comb_index(columns, j);
            const WsSolidPoint point = solid->find_point(solid->source, row, column);
            relief->points[k] = (WsReliefPoint){
                .height = within_box(&solid->axes[2], point.at[2], 0.1),
                .ground = {within_box(&solid->axes[0], point.at[0], 0),
                           within_box(&solid->axes[1], point.at[1], 0)},
                .cell = {(float)(column / step.x), (float)(row / step.y)},
                .shade = within_box(&solid->colors.axis, point.color, 0),
            };
        }
    ws_relief_find_normals(relief);
    return relief;
}

/* The box fits at every azimuth, so that it keeps its size while it turns. */
static WsCamera place_camera(const WsCanvas *canvas, const WsViewSettings *view, WsBox box,
                             WsZoom zoom)
{
    const double em = canvas->theme->em, elevation = view->elevation * G_PI / 180;
    const WsBox inner = ws_box_inset(
        box, 0, 2 * em, (1.6 + 1.4 * (1 - sin(elevation)) * (elevation < 0.45)) * em, 4.4 * em);
    const WsSpot fitting = {inner.width / G_SQRT2,
                            inner.height /
                                (G_SQRT2 * sin(elevation) + WS_RELIEF_HEIGHT * cos(elevation))};
    const WsSpot seen = {1 - zoom.left - zoom.right, 1 - zoom.bottom - zoom.top};

    return (WsCamera){
        view->azimuth * G_PI / 180,
        elevation,
        {box.x + (inner.x + 0.5 * inner.width - box.x - zoom.left * box.width) / seen.x,
         box.y + (inner.y + 0.5 * inner.height - box.y - zoom.top * box.height) / seen.y},
        {fmin(fitting.x, 1.5 * fitting.y) / seen.x, fmin(fitting.y, 1.2 * fitting.x) / seen.y},
    };
}

void ws_solid_draw(WsCanvas *canvas, const WsViewSettings *view, WsBox box, const WsSolid *solid)
{
    const double em = canvas->theme->em;
    WsFrame *frame = &canvas->frame;

    box = ws_heading_draw(canvas, &solid->heading, box);
    if (solid->bar.axis.label) {
        const double margin = fmax(0.5 * box.height - 9 * em, em);
        box.width =
            ws_color_bar_draw(canvas, &solid->bar, ws_box_inset(box, margin, 0, margin, 0)).width;
    }
    box = ws_snap_box(canvas, box);
    ws_canvas_add_panel(canvas,
                        (WsPanel){box, solid->axes[0], solid->axes[1], .plane = WS_PLANE_SURFACE});
    frame->camera = place_camera(canvas, view, box, ws_canvas_zoom(canvas, 0));
    frame->relief = make_relief(solid, frame->camera.scale.x * canvas->pixels);

    ws_clip(canvas, ws_box_inset(box, 0, -em, -em, -em));
    ws_surface_axes_draw(canvas, &frame->camera, solid->axes);
    cairo_restore(canvas->cr);
    if (frame->relief && !canvas->hollow)
        ws_relief_draw(canvas, frame->relief, &frame->camera, box);
}

static WsSpot project(const WsFrame *frame, const WsReliefPoint *point)
{
    return ws_camera_project(&frame->camera, point->ground[0], point->ground[1], point->height);
}

WsSpot ws_solid_spot(const WsFrame *frame, WsSpot place)
{
    const WsReliefPoint point = ws_relief_at(frame->relief, place.x, place.y);

    return project(frame, &point);
}

bool ws_solid_hit(const WsFrame *frame, WsSpot spot, int rows, int columns, int *row, int *column)
{
    g_autoptr(WsSections) sections =
        frame->relief ? ws_sections_new(frame->relief, &frame->camera) : NULL;
    WsReliefPoint hit;

    if (!sections || !ws_sections_hit(sections, spot, &hit))
        return false;
    *column = (int)lround(hit.cell[0] * frame->relief->line_step.x);
    *row = (int)lround(hit.cell[1] * frame->relief->line_step.y);
    return *row < rows && *column < columns;
}

static bool is_hidden(const WsFrame *frame, WsSections *sections, WsSpot place)
{
    const WsReliefPoint point = ws_relief_at(frame->relief, place.x, place.y);
    WsReliefPoint hit;

    return ws_sections_hit(sections, project(frame, &point), &hit) &&
           ws_camera_depth(&frame->camera, hit.ground[0], hit.ground[1]) <
               ws_camera_depth(&frame->camera, point.ground[0], point.ground[1]) - 0.04;
}

void ws_solid_draw_curve(const WsCanvas *canvas, const WsSpot *places, int count,
                         const WsColor *color)
{
    const WsFrame *frame = &canvas->frame;
    g_autoptr(WsSections) sections = ws_sections_new(frame->relief, &frame->camera);
    const int parts = CURVE_POINTS / count + 1;

    for (int pass = 0; pass < 2; pass++) {
        WsPen pen = ws_pen(canvas);
        for (int k = 0; k <= (count - 1) * parts; k++) {
            const WsSpot from = places[k / parts], to = places[(k + parts - 1) / parts];
            const double part = (double)(k % parts) / parts;
            const WsSpot place = {from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)};
            const bool lifted = isnan(place.y) || (pass == 1 && is_hidden(frame, sections, place));
            ws_pen_to(&pen, lifted ? WS_NO_SPOT : ws_solid_spot(frame, place));
        }
        if (pass == 0)
            ws_stroke(canvas, ws_faded(color ? *color : canvas->theme->ink, 0.3),
                      0.8 * canvas->theme->line);
        else if (color)
            ws_stroke(canvas, *color, 1.4 * canvas->theme->line);
        else
            ws_stroke_cursor(canvas, 1.2 * canvas->theme->line);
    }
}

void ws_solid_draw_line(const WsCanvas *canvas, bool is_row, int index, int count,
                        const WsColor *color)
{
    const WsComb comb = ws_comb_all(count, MOST_POINTS_A_SIDE);
    g_autofree WsSpot *places = g_new0(WsSpot, comb.count);

    for (int k = 0; k < comb.count; k++)
        places[k] = is_row ? (WsSpot){ws_comb_index(comb, k), index}
                           : (WsSpot){index, ws_comb_index(comb, k)};
    ws_solid_draw_curve(canvas, places, comb.count, color);
}
