#include "drawing.h"

#include "measure.h"
#include "plot/figure.h"
#include "plot/page.h"
#include "support.h"

typedef struct {
    WsParameters parameters;
    const WsSolution *fixed;    /* or NULL to solve each time */
    const WsEstimate *estimate; /* the last one stays on screen during a drag */
    WsView view;
    WsBox box;
} Drag;

/* As the window does: each figure into a new image. T changes, so that labels do too. */
static void follow_slider(const void *data)
{
    static int step;
    const Drag *drag = data;
    const WsTheme theme = ws_theme(false, false);
    const WsPage page = ws_page_for(&(WsViewSettings){.view = drag->view}, &drag->parameters, 1.4);
    WsParameters parameters = drag->parameters;

    parameters.tension *= 1 + 0.001 * (step++ % 1000);
    g_autoptr(WsSolution) solution = drag->fixed
                                         ? ws_solution_ref(drag->fixed)
                                         : ws_solve(&parameters, WS_METHOD_DIRECT, NULL, NULL);
    WsScene scene = {.solution = solution, .estimate = drag->estimate};
    ws_settings_reset(ws_view_settings_table, &scene.view);
    scene.view.view = drag->view;
    scene.view.cursor = 0.3;

    for (const WsCell *cell = page.cells; cell < page.cells + page.count; cell++) {
        const WsBox box = ws_box_part(drag->box, cell->part, 8);
        cairo_surface_t *image =
            cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)box.width, (int)box.height);
        WsCanvas canvas = {cairo_create(image), &theme, .pixels = 1};
        ws_figure_draw(&canvas, cell->view, &scene, (WsBox){0, 0, (int)box.width, (int)box.height});
        ws_frame_clear(&canvas.frame);
        cairo_destroy(canvas.cr);
        cairo_surface_destroy(image);
    }
}

double bench_page(const char *parameters, WsView view, int width, int height, bool solving)
{
    Drag drag = {parameters_of(parameters), NULL, NULL, view, {0, 0, width, height}};
    g_autoptr(WsSolution) first = ws_solve(&drag.parameters, WS_METHOD_DIRECT, NULL, NULL);
    g_autoptr(WsEstimate) estimate = solving ? ws_estimate_new(first, NULL, NULL) : NULL;

    drag.fixed = solving ? NULL : first;
    drag.estimate = estimate;
    return bench_time(follow_slider, &drag);
}
