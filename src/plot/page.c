#include "plot/page.h"

#define THIRD (1.0 / 3)

/* The first layout that suits the model is taken. */
static const struct {
    WsView view;
    unsigned models;
    WsView spare;
    WsPage page;
} layouts[] = {
    {WS_VIEW_OVERVIEW,
     WS_EVERY_MODEL,
     WS_VIEW_SOLVER,
     {5,
      {{WS_VIEW_SURFACE, {0, 0, 0.5, 0.58}},
       {WS_VIEW_MESH, {0.5, 0, 0.5, 0.58}},
       {WS_VIEW_CHARGE, {0, 0.58, 0.38, 0.42}},
       {WS_VIEW_SOLVER, {0.38, 0.58, 0.29, 0.42}},
       {WS_VIEW_SLICE, {0.67, 0.58, 0.33, 0.42}}}}},
    {WS_VIEW_FIELD_PAGE,
     WS_EVERY_MODEL,
     WS_VIEW_INITIAL,
     {4,
      {{WS_VIEW_FIELD, {0, 0, 0.5, 0.58}},
       {WS_VIEW_SPACETIME, {0.5, 0, 0.5, 0.58}},
       {WS_VIEW_INITIAL, {0, 0.58, 0.5, 0.42}},
       {WS_VIEW_SLICE, {0.5, 0.58, 0.5, 0.42}}}}},
    {WS_VIEW_MESH_PAGE,
     WS_EVERY_MODEL,
     WS_VIEW_TIME_MAP,
     {4,
      {{WS_VIEW_MESH, {0, 0, 0.58, 1}},
       {WS_VIEW_T_DOT, {0.58, 0, 0.42, THIRD}},
       {WS_VIEW_TILT, {0.58, THIRD, 0.42, THIRD}},
       {WS_VIEW_TIME_MAP, {0.58, 2 * THIRD, 0.42, THIRD}}}}},
    {WS_VIEW_CHARGE_PAGE,
     WS_EVERY_MODEL,
     WS_VIEW_SOLVER,
     {4,
      {{WS_VIEW_CHARGE, {0, 0, 0.5, 0.56}},
       {WS_VIEW_ENERGY, {0.5, 0, 0.5, 0.56}},
       {WS_VIEW_DRIFT, {0, 0.56, 0.5, 0.44}},
       {WS_VIEW_SOLVER, {0.5, 0.56, 0.5, 0.44}}}}},
};

static WsPage lay_out(WsView view, WsModelKind model, bool has_probe)
{
    for (size_t k = 0; k < G_N_ELEMENTS(layouts); k++) {
        if (layouts[k].view != view || !(layouts[k].models & WS_MODEL_BIT(model)))
            continue;
        WsPage page = layouts[k].page;
        for (int i = 0; has_probe && i < page.count; i++)
            if (page.cells[i].view == layouts[k].spare)
                page.cells[i].view = WS_VIEW_PROBE;
        return page;
    }
    return (WsPage){1, {{view, {0, 0, 1, 1}}}};
}

WsPage ws_page_for(WsView view, const WsParameters *parameters, bool has_probe)
{
    return lay_out(view, ws_parameters_model(parameters), has_probe);
}

WsPage ws_scene_page(const WsScene *scene)
{
    return lay_out(scene->view.view,
                   scene->solution ? ws_parameters_model(&scene->solution->parameters)
                                   : WS_MODEL_TIME_MAP,
                   scene->has_probe);
}

WsPage ws_page(WsView view, bool has_probe)
{
    return lay_out(view, WS_MODEL_TIME_MAP, has_probe);
}

WsView ws_home_of(WsView view, const WsParameters *parameters)
{
    for (int home = WS_VIEW_CHARGE_PAGE; home >= 0; home--) {
        const WsPage page = ws_page_for((WsView)home, parameters, false);
        for (int i = 0; i < page.count; i++)
            if (page.cells[i].view == view)
                return (WsView)home;
    }
    return ws_view_is_page(view) || ws_view_is_study(view) ? view : WS_VIEW_OVERVIEW;
}

WsView ws_page_of(WsView view)
{
    WsParameters published;

    ws_parameters_init(&published);
    return ws_home_of(view, &published);
}
