#include "plot/picture.h"

#include "base/i18n.h"
#include "plot/describe.h"
#include "plot/drawing/text.h"
#include "plot/figure.h"
#include "plot/page.h"

#include <string.h>

/* Pixels of the maps in one unit of a vector picture, up to this many across it. */
#define VECTOR_PIXELS 3.0
#define MOST_VECTOR_PIXELS 4000.0

static WsBox add_paragraph(const WsCanvas *canvas, const char *text, WsTextStyle style, WsBox box)
{
    style.width = box.width;
    return ws_box_inset(
        box, ws_text(canvas, text, (WsSpot){box.x, box.y}, style).y + 0.25 * canvas->theme->em, 0,
        0, 0);
}

static WsBox add_parameters(const WsCanvas *canvas, const char *lead,
                            const WsParameters *parameters, const WsSetting *varied, WsBox box)
{
    g_autofree char *list = ws_describe_parameters(parameters, varied);
    g_autoptr(GString) text = g_string_new(list);

    /* Lines break only between settings. */
    g_string_replace(text, " ", "\u00a0", 0);
    g_string_replace(text, "·\u00a0", "· ", 0);
    if (lead)
        g_string_prepend(g_string_prepend(text, ": "), lead);
    return add_paragraph(canvas, text->str, (WsTextStyle){canvas->theme->ink, 0.95, .lines = 3},
                         box);
}

static WsBox add_lock(const WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    if (!scene->lock.solution)
        return box;

    g_autofree char *difference =
        ws_describe_difference(&scene->lock.solution->parameters, &scene->solution->parameters);
    g_autofree char *text =
        g_strdup_printf(_("The scales are locked to the run with %s."), difference);
    return *difference ? add_paragraph(canvas, text,
                                       (WsTextStyle){canvas->theme->muted, 0.95, .lines = 2}, box)
                       : box;
}

static WsBox add_verdict(const WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsSolution *solution = scene->solution;
    const WsTheme *theme = canvas->theme;
    const WsStatus status = solution->verdict.status;
    const bool failed = ws_status_is_failure(status),
               explained = failed || status == WS_STATUS_MARGINAL;
    g_autofree char *run = ws_describe_result(solution, scene->estimate, false);
    g_autofree char *text =
        g_strconcat(run, explained && !scene->goal ? " · " : NULL, solution->verdict.message, NULL);

    box = add_paragraph(canvas, text,
                        (WsTextStyle){failed      ? theme->danger
                                      : explained ? theme->caution
                                                  : theme->muted,
                                      0.95, .lines = 4, .bold = failed},
                        box);
    /* The frames of a replay must all leave the figures the same room. */
    if (scene->goal)
        return box;
    for (char *const *warning = solution->warnings; *warning; warning++)
        box = add_paragraph(canvas, *warning, (WsTextStyle){theme->caution, 0.95, .lines = 2}, box);
    if (scene->estimate && scene->estimate->warning)
        box = add_paragraph(canvas, scene->estimate->warning,
                            (WsTextStyle){theme->caution, 0.95, .lines = 2}, box);
    return box;
}

static WsBox draw_caption(const WsCanvas *canvas, const WsPicture *picture, WsBox box)
{
    const WsScene *scene = &picture->scene;
    const double em = canvas->theme->em;
    WsBox rest = ws_box_inset(box, 0.5 * em, 0.75 * em, 0, 0.75 * em);

    if (picture->title && *picture->title) {
        rest = add_paragraph(canvas, picture->title,
                             (WsTextStyle){canvas->theme->ink, 1.3, .bold = true, .verbatim = true},
                             rest);
    }
    if (ws_view_is_study(scene->view.view) && scene->study) {
        const WsStudy *study = scene->study;
        rest = add_parameters(canvas, NULL, &study->parameters,
                              study->kind == WS_STUDY_SWEEP ? study->settings.vary.setting : NULL,
                              rest);
    } else if (scene->solution) {
        rest = add_parameters(canvas, NULL, &scene->solution->parameters, NULL, rest);
        if (scene->pinned)
            rest = add_parameters(canvas, _("Pinned"), &scene->pinned->parameters, NULL, rest);
        rest = add_lock(canvas, scene, rest);
        rest = add_verdict(canvas, scene, rest);
    }
    ws_rule(canvas, (WsSpot){rest.x, rest.y + 0.3 * em},
            (WsSpot){ws_box_right(rest), rest.y + 0.3 * em}, canvas->theme->grid);
    return ws_box_inset(box, rest.y + 0.5 * em - box.y, 0, 0, 0);
}

void ws_picture_draw(const WsPicture *picture, cairo_t *cr, bool vector)
{
    const WsView view = picture->scene.view.view;
    const WsTheme theme = ws_theme(picture->dark, false);
    /* A larger picture is the same one, enlarged. */
    const double least_side =
        ws_scene_page(&picture->scene, 1).count > 2 || ws_view_is_study(view) ? 680 : 540;
    const double scale = fmin(picture->width / (1.3 * least_side), picture->height / least_side);
    const WsBox whole = {0, 0, picture->width / scale, picture->height / scale};
    WsCanvas canvas = {
        cr, &theme,
        vector ? fmin(VECTOR_PIXELS, MOST_VECTOR_PIXELS / fmax(whole.width, whole.height)) : scale,
        .vector = vector};

    cairo_save(cr);
    cairo_scale(cr, scale, scale);
    ws_set_color(&canvas, theme.paper);
    cairo_paint(cr);
    const WsBox box = draw_caption(
        &canvas, picture,
        ws_box_inset(whole, 0.5 * theme.em, 0.5 * theme.em, 0.5 * theme.em, 0.5 * theme.em));
    const WsPage page = ws_scene_page(&picture->scene, box.width / box.height);
    for (const WsCell *cell = page.cells; cell < page.cells + page.count; cell++) {
        canvas.zooms = picture->zooms[cell->view];
        ws_figure_draw(&canvas, cell->view, &picture->scene,
                       ws_box_part(box, cell->part, 0.3 * theme.em));
    }
    ws_frame_clear(&canvas.frame);
    cairo_restore(cr);
}
