#include "plot/page.h"

#define THIRD (1.0 / 3)

static const struct {
    WsView spare;
    WsPage page;
} pages[] = {
    [WS_VIEW_OVERVIEW] = {WS_VIEW_SOLVER,
                          {5,
                           {{WS_VIEW_SURFACE, {0, 0, 0.5, 0.58}},
                            {WS_VIEW_MESH, {0.5, 0, 0.5, 0.58}},
                            {WS_VIEW_CHARGE, {0, 0.58, 0.38, 0.42}},
                            {WS_VIEW_SOLVER, {0.38, 0.58, 0.29, 0.42}},
                            {WS_VIEW_SLICE, {0.67, 0.58, 0.33, 0.42}}}}},
    [WS_VIEW_FIELD_PAGE] = {WS_VIEW_INITIAL,
                            {4,
                             {{WS_VIEW_FIELD, {0, 0, 0.5, 0.58}},
                              {WS_VIEW_SPACETIME, {0.5, 0, 0.5, 0.58}},
                              {WS_VIEW_INITIAL, {0, 0.58, 0.5, 0.42}},
                              {WS_VIEW_SLICE, {0.5, 0.58, 0.5, 0.42}}}}},
    [WS_VIEW_MESH_PAGE] = {WS_VIEW_TIME_MAP,
                           {4,
                            {{WS_VIEW_MESH, {0, 0, 0.58, 1}},
                             {WS_VIEW_T_DOT, {0.58, 0, 0.42, THIRD}},
                             {WS_VIEW_TILT, {0.58, THIRD, 0.42, THIRD}},
                             {WS_VIEW_TIME_MAP, {0.58, 2 * THIRD, 0.42, THIRD}}}}},
    [WS_VIEW_CHARGE_PAGE] = {WS_VIEW_SOLVER,
                             {4,
                              {{WS_VIEW_CHARGE, {0, 0, 0.5, 0.56}},
                               {WS_VIEW_ENERGY, {0.5, 0, 0.5, 0.56}},
                               {WS_VIEW_DRIFT, {0, 0.56, 0.5, 0.44}},
                               {WS_VIEW_SOLVER, {0.5, 0.56, 0.5, 0.44}}}}},
};

WsPage ws_page(WsView view, bool has_probe)
{
    if (!ws_view_is_page(view))
        return (WsPage){1, {{view, {0, 0, 1, 1}}}};

    WsPage page = pages[view].page;
    for (int i = 0; has_probe && i < page.count; i++)
        if (page.cells[i].view == pages[view].spare)
            page.cells[i].view = WS_VIEW_PROBE;
    return page;
}

WsView ws_page_of(WsView view)
{
    for (int home = WS_VIEW_CHARGE_PAGE; home >= 0; home--)
        for (int i = 0; i < pages[home].page.count; i++)
            if (pages[home].page.cells[i].view == view)
                return (WsView)home;
    return view == WS_VIEW_PROBE ? WS_VIEW_OVERVIEW : view;
}
