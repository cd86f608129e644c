/* A field as a lit surface over the grid. */
#include "base/i18n.h"
#include "plot/drawing/relief-raster.h"
#include "plot/parts/marks.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "plot/parts/surface-axes.h"

#define MOST_POINTS_A_SIDE 200
#define GRID_LINES 26
#define SLICE_POINTS 120

/* The points at even steps, which may end a little before the last index. */
static WsComb even_comb(int count, double most)
{
    WsComb comb = ws_comb_all(count, most);

    comb.count = comb.last / comb.stride + 1;
    comb.last = (comb.count - 1) * comb.stride;
    return comb;
}

/* Some of the grid's own lines. */
static double grid_lines(int count)
{
    return (count - 1) / ceil((count - 1.0) / GRID_LINES);
}

static WsRelief *make_relief(const WsScene *scene, const WsColorScale *colors, double most)
{
    const WsSolution *solution = scene->solution;
    const WsComb rows = even_comb(ws_shown_rows(solution), most);
    const WsComb columns = even_comb(ws_solution_columns(solution), most);
    if (rows.count < 2)
        return NULL;

    g_autofree double *heights =
        ws_sample(solution, scene->view.surface_field, scene->view.raw_slopes, rows, columns);
    for (int i = 0; i < rows.count * columns.count; i++)
        heights[i] = fmin(fmax(ws_axis_fraction(&colors->axis, heights[i]), -0.1), 1.1);

    const WsSpot extent = {ws_solution_sigma(solution, columns.last),
                           rows.last / (ws_solution_rows(solution) - 1.0)};
    WsRelief *relief = ws_relief_new(heights, columns.count, rows.count, columns.count, extent);
    relief->lines =
        (WsSpot){grid_lines(ws_solution_columns(solution)), grid_lines(ws_solution_rows(solution))};
    relief->map = colors->map;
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

static bool is_hidden(const WsFrame *frame, WsSpot ground, WsSpot spot)
{
    WsSpot hit;

    return ws_relief_hit(frame->relief, &frame->camera, spot, &hit) &&
           ws_camera_depth(&frame->camera, hit.x, hit.y) <
               ws_camera_depth(&frame->camera, ground.x, ground.y) - 0.04;
}

static WsSpot on_surface(const WsFrame *frame, WsSpot ground)
{
    return ws_camera_project(&frame->camera, ground.x, ground.y,
                             ws_relief_height(frame->relief, ground));
}

/* What the surface hides of the line is faint. */
static void draw_slice(const WsCanvas *canvas, double along, WsColor color)
{
    const WsFrame *frame = &canvas->frame;
    const int count = frame->relief->columns * (SLICE_POINTS / frame->relief->columns + 1) -
                      SLICE_POINTS / frame->relief->columns;

    for (int pass = 0; pass < 2; pass++) {
        for (int j = 0; j < count; j++) {
            const WsSpot ground = {frame->relief->extent.x * j / (count - 1), along};
            const WsSpot spot = on_surface(frame, ground);
            if (pass == 1 && is_hidden(frame, ground, spot))
                cairo_new_sub_path(canvas->cr);
            else
                cairo_line_to(canvas->cr, spot.x, spot.y);
        }
        ws_stroke(canvas, ws_faded(color, pass ? 1 : 0.3),
                  (pass ? 1.4 : 0.8) * canvas->theme->line);
    }
}

void ws_surface_draw_marks(const WsCanvas *canvas, const WsScene *scene)
{
    const WsFrame *frame = &canvas->frame;
    if (!frame->relief)
        return;

    const WsSolution *solution = scene->solution;
    const double last = ws_solution_rows(solution) - 1, end = frame->relief->extent.y;
    const int row = ws_scene_cursor_row(scene), probe = ws_nearest_row(solution, scene->probe_tau);

    ws_clip(canvas, frame->panels[0].box);
    if (ws_status_is_failure(solution->verdict.status)) {
        draw_slice(canvas, end, canvas->theme->danger);
        if (solution->verdict.failure_column >= 0)
            ws_mark(canvas, WS_MARK_CROSS,
                    on_surface(frame, (WsSpot){ws_solution_sigma(solution,
                                                                 solution->verdict.failure_column),
                                               end}),
                    0.45 * canvas->theme->em, canvas->theme->danger);
    }
    if (scene->view.cursor > 0 && row < ws_shown_rows(solution))
        draw_slice(canvas, fmin(row / last, end), canvas->theme->cursor);
    if (scene->has_probe && probe < ws_shown_rows(solution))
        ws_mark(canvas, WS_MARK_RING, on_surface(frame, (WsSpot){scene->probe_sigma, probe / last}),
                0.42 * canvas->theme->em, canvas->theme->ink);
    cairo_restore(canvas->cr);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsField field = scene->view.surface_field;
    const WsColorScale colors = ws_scene_colors(scene, field);
    const WsAxis axes[] = {{{0, 1}, .label = "σ"},
                           {{0, scene->solution->parameters.tau_end}, .label = "τ"},
                           colors.axis};
    const WsHeading heading =
        ws_run_heading(canvas, scene, scene->solution,
                       _(ws_choice_find(ws_field_choices, (int)field)->label), NULL);
    WsFrame *frame = &canvas->frame;

    box = ws_heading_draw(canvas, &heading, box);
    box = (WsBox){ws_snap(canvas, box.x), ws_snap(canvas, box.y), ws_snap(canvas, box.width),
                  ws_snap(canvas, box.height)};
    ws_canvas_add_panel(canvas, (WsPanel){box, axes[0], axes[1], .plane = WS_PLANE_SURFACE});
    frame->camera = place_camera(canvas, &scene->view, box, ws_canvas_zoom(canvas, 0));
    frame->relief = make_relief(
        scene, &colors, fmin(frame->camera.scale.x * canvas->pixels / 2, MOST_POINTS_A_SIDE));

    ws_clip(canvas,
            ws_box_inset(box, 0, -canvas->theme->em, -canvas->theme->em, -canvas->theme->em));
    ws_surface_axes_draw(canvas, &frame->camera, axes);
    cairo_restore(canvas->cr);
    if (frame->relief && !canvas->hollow) {
        ws_relief_draw(canvas, frame->relief, &frame->camera, box);
        ws_surface_draw_marks(canvas, scene);
    }
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, scene->view.surface_field);
}

static WsPick pick(const WsFrame *frame, const WsPanel *panel G_GNUC_UNUSED, const WsScene *scene,
                   WsSpot spot)
{
    WsSpot place;

    if (!frame->relief || !ws_relief_hit(frame->relief, &frame->camera, spot, &place))
        return WS_NO_PICK;
    return ws_pick_of(scene->solution, ws_nearest_row(scene->solution, place.y),
                      ws_nearest_column(scene->solution, place.x));
}

const WsPainter ws_surface_painter = {
    draw, describe, pick, ws_read_point, WS_OPTIONS("surface-field"), .has_relief = true};
