#include "app/figures/instruments.h"

#include "plot/parts/samples.h"
#include "plot/view-lists.h"

/* In units of the widget. */
#define REACH 9.0

/* To the coarsest power of ten that moves it by less than `slack`. */
static double tidy(double value, double slack)
{
    const double scale = pow(10, -floor(log10(2 * slack)));

    return round(value * scale) / scale;
}

/* How much of each axis one unit of the widget is. */
static WsSpot grain_of(const WsPanel *panel)
{
    return (WsSpot){.x = (panel->x.range.to - panel->x.range.from) / panel->box.width,
                    .y = (panel->y.range.to - panel->y.range.from) / panel->box.height};
}

/* Where an axis is x or y, the spot says it. Elsewhere the picked grid point does. */
static WsProbe probe_at(const WsPanel *panel, const WsPick *pick, WsSpot spot, double cut)
{
    const WsSolution *solution = pick->solution;
    const int point = MAX(pick->line, 0) * ws_solution_columns(solution) + pick->column;
    const WsSpot data = ws_panel_data(panel, spot), grain = grain_of(panel);
    WsProbe probe = {
        .x = tidy(ws_solution_value(solution, WS_FIELD_X, false, pick->row, point), 0.001),
        .y = pick->line < 0 ? WS_MIDDLE_PROBE.y : cut};

    if (panel->plane == WS_PLANE_SPACETIME || panel->plane == WS_PLANE_SLICE)
        probe.x = tidy(data.x, 0.5 * REACH * grain.x);
    if (pick->view == WS_VIEW_PLAN)
        probe.y = tidy(data.y, 0.5 * REACH * grain.y);
    else if (pick->view == WS_VIEW_DRUM || pick->view == WS_VIEW_WARP)
        probe.y = tidy(ws_solution_value(solution, WS_FIELD_Y, false, pick->row, point), 0.001);
    return (WsProbe){.x = CLAMP(probe.x, 0, 1), .y = CLAMP(probe.y, 0, 1)};
}

void ws_toggle_probe(WsSession *session, const WsPanel *panel, const WsPick *pick, WsSpot spot)
{
    WsDocument *changed = ws_document_copy(ws_session_document(session));
    WsViewSettings *view = &changed->view;
    const WsProbe probe = probe_at(panel, pick, spot, view->cut);
    const bool plane = ws_is_membrane(pick->solution);
    double least = INFINITY;
    int nearest = 0;

    for (int i = 0; i < view->n_probes; i++) {
        const double distance =
            hypot(view->probes[i].x - probe.x, plane ? view->probes[i].y - probe.y : 0);
        nearest = distance < least ? i : nearest;
        least = fmin(least, distance);
    }
    if (least < REACH * grain_of(panel).x)
        ws_remove_probe(view, nearest);
    else
        view->probes[view->n_probes < WS_MOST_PROBES ? view->n_probes++ : nearest] = probe;
    if (plane)
        view->cut = probe.y;
    ws_session_edit(session, changed);
}

static WsEvent event_at(const WsPanel *panel, WsSpot spot)
{
    const WsSpot data = ws_panel_data(panel, spot), grain = grain_of(panel);

    return (WsEvent){.x = fmin(fmax(tidy(data.x, grain.x), 0), 1),
                     .t = fmax(tidy(fmin(data.y, panel->y.range.to), grain.y), 0)};
}

WsEvent ws_ruler_anchor(WsSession *session, const WsPanel *panel, WsSpot spot)
{
    const WsViewSettings *view = &ws_session_document(session)->view;

    for (int i = 0; view->has_ruler && i < 2; i++) {
        const WsSpot end = ws_panel_spot(panel, view->ruler[i].x, view->ruler[i].t);
        if (hypot(end.x - spot.x, end.y - spot.y) < REACH)
            return view->ruler[!i];
    }
    return event_at(panel, spot);
}

void ws_stretch_ruler(WsSession *session, const WsPanel *panel, WsEvent anchor, WsSpot spot)
{
    WsDocument *changed = ws_document_copy(ws_session_document(session));

    changed->view.has_ruler = true;
    changed->view.ruler[0] = anchor;
    changed->view.ruler[1] = event_at(panel, spot);
    ws_session_edit(session, changed);
}

void ws_remove_probes(WsSession *session)
{
    WsDocument *changed = ws_document_copy(ws_session_document(session));

    changed->view.n_probes = 0;
    ws_session_edit(session, changed);
}

void ws_remove_ruler(WsSession *session)
{
    WsDocument *changed = ws_document_copy(ws_session_document(session));

    changed->view.has_ruler = false;
    ws_session_edit(session, changed);
}
