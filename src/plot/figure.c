#include "base/i18n.h"
#include "plot/figures/figures.h"

static void (*const painters[WS_N_VIEWS])(WsCanvas *, WsView, const WsScene *, WsBox) = {
    [WS_VIEW_FIELD] = ws_draw_map,         [WS_VIEW_SURFACE] = ws_draw_surface,
    [WS_VIEW_SPACETIME] = ws_draw_map,     [WS_VIEW_MESH] = ws_draw_mesh,
    [WS_VIEW_TIME_MAP] = ws_draw_map,      [WS_VIEW_T_DOT] = ws_draw_map,
    [WS_VIEW_TILT] = ws_draw_map,          [WS_VIEW_CHARGE] = ws_draw_history,
    [WS_VIEW_DRIFT] = ws_draw_history,     [WS_VIEW_ENERGY] = ws_draw_history,
    [WS_VIEW_INITIAL] = ws_draw_initial,   [WS_VIEW_SOLVER] = ws_draw_solver,
    [WS_VIEW_SLICE] = ws_draw_slice,       [WS_VIEW_PROBE] = ws_draw_probe,
    [WS_VIEW_SPECTRUM] = ws_draw_spectrum, [WS_VIEW_CONVERGENCE] = ws_draw_convergence,
    [WS_VIEW_SWEEP] = ws_draw_sweep,       [WS_VIEW_FIXED_MESH] = ws_draw_fixed_mesh,
};

void ws_figure_draw(WsCanvas *canvas, WsView view, const WsScene *scene, WsBox box)
{
    const double em = canvas->theme->em;

    ws_frame_clear(&canvas->frame);
    ws_clip(canvas, box);
    if (ws_view_is_study(view) ? scene->study && scene->study->kind == ws_view_study(view)
                               : scene->solution != NULL)
        painters[view](canvas, view, scene,
                       ws_box_inset(box, 0.65 * em, 0.75 * em, 0.45 * em, 0.75 * em));
    else
        ws_placeholder_draw(canvas, _("No result"), box);
    cairo_restore(canvas->cr);
}
