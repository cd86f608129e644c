#include "app/guide/thumbnail.h"

#include "plot/figure.h"
#include "plot/page.h"
#include "solver/run.h"

#define MOST_FITS 5

static const WsBox whole = {.width = WS_THUMBNAIL_WIDTH, .height = WS_THUMBNAIL_HEIGHT};

/* Where the figure must lie for its first panel to fill the picture, with the heading and the axes
 * outside. Only a drawing tells what room those take, so this draws with everything clipped. */
static WsBox fit_figure(WsCanvas *canvas, WsView view, const WsScene *scene)
{
    const WsBox wanted = ws_box_inset(whole, -1, -1, -1, -1);
    WsBox box = {.width = 2 * whole.width, .height = 2 * whole.height};

    ws_clip(canvas, (WsBox){0});
    for (int i = 0; i < MOST_FITS; i++) {
        ws_figure_draw(canvas, view, scene, box);
        if (canvas->frame.n_panels == 0)
            break;
        const WsBox panel = canvas->frame.panels[0].box;
        box.x += wanted.x - panel.x;
        box.y += wanted.y - panel.y;
        if (i < MOST_FITS - 1) {
            box.width *= wanted.width / panel.width;
            box.height *= wanted.height / panel.height;
        }
    }
    cairo_restore(canvas->cr);
    return box;
}

static cairo_surface_t *draw(const WsScene *scene, bool dark, int scale)
{
    const WsView view = ws_scene_page(scene, 1).cells[0].view;
    const WsTheme theme = ws_theme(dark, false);
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, scale * WS_THUMBNAIL_WIDTH, scale * WS_THUMBNAIL_HEIGHT);
    WsCanvas canvas = {.cr = cairo_create(image), .theme = &theme, .pixels = scale};

    cairo_scale(canvas.cr, scale, scale);
    ws_fill_box(&canvas, whole, theme.paper);
    const WsBox box = fit_figure(&canvas, view, scene);
    if (canvas.frame.n_panels == 0) /* all words: show it whole, at half its size */
        cairo_scale(canvas.cr, whole.width / box.width, whole.height / box.height);
    ws_figure_draw(&canvas, view, scene, box);
    ws_frame_clear(&canvas.frame);
    cairo_destroy(canvas.cr);
    return image;
}

cairo_surface_t *ws_thumbnail_new(const WsDocument *document, bool dark, int scale,
                                  const WsStop *stop)
{
    const WsView view = document->view.view;
    g_autoptr(WsStudy) study = NULL;
    g_autoptr(WsSolution) solution = NULL;

    if (ws_view_is_study(view))
        study = ws_study_run(ws_view_study(view), &document->parameters, &document->study,
                             &(WsStudyObserver){.stop = stop}, NULL);
    else
        solution = ws_solve(&document->parameters, WS_METHOD_DIRECT, stop, NULL);
    if ((!study && !solution) || ws_stop_requested(stop))
        return NULL;
    return draw(&(WsScene){.solution = solution, .study = study, .view = document->view}, dark,
                scale);
}
