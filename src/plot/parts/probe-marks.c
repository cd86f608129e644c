#include "plot/parts/probe-marks.h"

#include "plot/drawing/text.h"
#include "plot/parts/cut.h"
#include "plot/parts/marks.h"
#include "plot/parts/samples.h"
#include "plot/view-lists.h"

#define BADGE_EMS 0.62
#define LINE_POINTS 150

void ws_draw_probe_badge(const WsCanvas *canvas, int index, WsSpot spot)
{
    const WsTheme *theme = canvas->theme;

    ws_mark(canvas, WS_MARK_DOT, spot, BADGE_EMS * theme->em + 0.7 * theme->line, theme->paper);
    ws_mark(canvas, WS_MARK_DOT, spot, BADGE_EMS * theme->em, theme->hue[index]);
    if (isfinite(spot.x + spot.y))
        ws_text(
            canvas, ws_number_fixed(index + 1, 0).text, spot,
            (WsTextStyle){.color = theme->paper, .size = 0.85, .anchor = {0.5, 0.5}, .bold = true});
}

/* The middle probe is marked only where it is always read. */
bool ws_marked_probe(const WsScene *scene, int index, WsProbe *probe)
{
    WsProbe probes[WS_MOST_PROBES];

    if (index >= ws_view_probes(&scene->view, probes) ||
        (scene->view.n_probes == 0 && scene->view.view != WS_VIEW_MEASURE))
        return false;
    *probe = probes[index];
    return true;
}

bool ws_probe_on_cut(const WsScene *scene, const WsSolution *solution, int index, WsProbe *probe)
{
    return ws_marked_probe(scene, index, probe) &&
           (!solution->whole ||
            fabs(probe->y - scene->view.cut) <= 0.5 * ws_solution_sigma(solution, 1));
}

static WsSpot spot_of(const WsPanel *panel, const WsSolution *solution, WsProbe probe, int row)
{
    return ws_panel_spot(
        panel, ws_place_of(solution, row, probe).column / (ws_solution_columns(solution) - 1),
        ws_solution_tau(solution, row));
}

void ws_draw_probe_lines(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                         const WsSolution *solution)
{
    const WsComb rows = ws_comb_all(ws_shown_rows(solution), LINE_POINTS);
    const double margin = 1.3 * BADGE_EMS * canvas->theme->em;
    WsProbe probe;

    for (int i = 0; i < WS_MOST_PROBES; i++) {
        if (!ws_probe_on_cut(scene, solution, i, &probe))
            continue;
        WsPen pen = ws_pen(canvas);
        WsSpot top = {.x = ws_panel_spot(panel, probe.x, 0).x, .y = panel->box.y};
        if (panel->plane == WS_PLANE_GRID) {
            for (int k = 0; k < rows.count; k++)
                ws_pen_to(&pen, top = spot_of(panel, solution, probe, ws_comb_index(rows, k)));
        } else {
            ws_pen_to(&pen, (WsSpot){top.x, ws_box_bottom(panel->box)});
            ws_pen_to(&pen, top);
        }
        ws_stroke_rimmed(canvas, canvas->theme->hue[i], canvas->theme->line);
        if (top.x >= panel->box.x - 1 && top.x <= ws_box_right(panel->box) + 1)
            ws_draw_probe_badge(canvas, i,
                                (WsSpot){fmin(fmax(top.x, panel->box.x + margin),
                                              ws_box_right(panel->box) - margin),
                                         fmax(top.y, panel->box.y + margin)});
    }
}
