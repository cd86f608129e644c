#include "base/i18n.h"
#include "plot/figures/painter.h"
#include "plot/parts/cut.h"
#include "plot/parts/ruler.h"

static const struct {
    unsigned traits;
    const WsPainter *painter;
} figures[WS_N_VIEWS] = {
#define WS_FIGURE(id, name, label, traits, painter) [WS_VIEW_##id] = {traits, &(painter)},
#include "plot/figures/table.h"
};

const WsPainter *ws_painter(WsView view)
{
    return figures[view].painter;
}

bool ws_view_suits(WsView view, const WsParameters *parameters)
{
    return ws_view_is_page(view) || ws_parameters_have(parameters, figures[view].traits);
}

bool ws_view_obeys(WsView view, const WsParameters *parameters, const WsSetting *setting)
{
    const char *const *options = ws_painter(view)->options;

    return options && g_strv_contains(options, setting->name) &&
           ws_parameters_use(parameters, setting);
}

bool ws_view_follows_pointer(WsView view)
{
    return ws_painter(view)->follows_pointer;
}

bool ws_view_takes_ruler(WsView view)
{
    return ws_painter(view)->takes_ruler;
}

bool ws_view_has_relief(WsView view)
{
    return !ws_view_is_page(view) && ws_painter(view)->draw_marks;
}

/* Why a figure stays empty, or NULL. */
static const char *find_excuse(WsView view, const WsScene *scene)
{
    if (ws_view_is_study(view))
        return scene->study && scene->study->kind == ws_view_study(view) ? NULL : _("No result");
    if (!scene->solution)
        return _("No result");
    return ws_view_suits(view, &scene->solution->parameters)
               ? NULL
               : _("This figure belongs to another kind of run. Choose another view.");
}

void ws_figure_draw(WsCanvas *canvas, WsView view, const WsScene *scene, WsBox box)
{
    const double em = canvas->theme->em;
    const char *excuse = find_excuse(view, scene);
    g_auto(WsCutScene) cut = {0};

    ws_frame_clear(&canvas->frame);
    canvas->frame.figure = (int)view;
    ws_clip(canvas, box);
    if (excuse)
        ws_placeholder_draw(canvas, excuse, box);
    else
        ws_painter(view)->draw(canvas, ws_cut_scene_init(&cut, scene, scene->view.cut),
                               ws_box_inset(box, 0.65 * em, 0.75 * em, 0.45 * em, 0.75 * em));
    cairo_restore(canvas->cr);
    if (!canvas->hollow)
        ws_surface_draw_marks(canvas, scene);
}

void ws_surface_draw_marks(const WsCanvas *canvas, const WsScene *scene)
{
    const WsView view = (WsView)canvas->frame.figure;
    g_auto(WsCutScene) cut = {0};

    if (!canvas->frame.relief || find_excuse(view, scene))
        return;
    ws_clip(canvas, canvas->frame.panels[0].box);
    ws_painter(view)->draw_marks(canvas, ws_cut_scene_init(&cut, scene, scene->view.cut));
    cairo_restore(canvas->cr);
}

char *ws_describe_figure(WsView view, const WsScene *scene)
{
    const char *excuse = find_excuse(view, scene);
    if (excuse)
        return g_strdup(excuse);

    GString *text = g_string_new(NULL);
    g_auto(WsCutScene) cut = {0};
    ws_painter(view)->describe(text, ws_cut_scene_init(&cut, scene, scene->view.cut));
    if (scene->view.has_ruler && ws_view_takes_ruler(view)) {
        g_autofree char *reading = ws_describe_ruler(scene->view.ruler, ", ");
        g_string_append_printf(text, " %s: %s.", _("Ruler"), reading);
    }
    if (ws_view_is_study(view))
        g_string_append_printf(text, " %s", scene->study->note);
    else
        g_string_append_printf(text, " %s. %s", ws_status_label(scene->solution->verdict.status),
                               scene->solution->verdict.message);
    return g_strchomp(g_string_free(text, FALSE));
}

WsPick ws_pick(const WsFrame *frame, const WsScene *scene, WsSpot spot)
{
    const WsView view = (WsView)frame->figure;
    const WsPanel *panel = ws_frame_panel_at(frame, spot);
    if (!panel || find_excuse(view, scene) || !ws_painter(view)->pick)
        return WS_NO_PICK;

    g_auto(WsCutScene) cut = {0};
    WsPick pick =
        ws_painter(view)->pick(frame, panel, ws_cut_scene_init(&cut, scene, scene->view.cut), spot);
    if (pick.solution)
        pick.solution = ws_whole(pick.solution);
    pick.view = view;
    return pick;
}

char *ws_pick_describe(const WsPick *pick, const WsScene *scene)
{
    if (!pick->solution && pick->run < 0)
        return NULL;

    GString *text = g_string_new(NULL);
    g_auto(WsCutScene) cut = {0};
    g_autoptr(WsSolution) line =
        pick->line < 0 ? NULL : ws_solution_cut(pick->solution, pick->line);
    WsPick on_cut = *pick;

    on_cut.solution = line ? line : pick->solution;
    ws_painter(pick->view)->read(text, &on_cut, ws_cut_scene_init(&cut, scene, scene->view.cut));
    if (pick->solution && pick->row >= pick->solution->verdict.n_valid)
        g_string_append_printf(text, "\n%s", _("Not to be trusted"));
    return g_string_free(text, FALSE);
}
