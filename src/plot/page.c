#include "plot/page.h"

#include "plot/figure.h"
#include "plot/tiling.h"

#define THIRD (1.0 / 3)

/* The first layout that suits the model is taken. */
static const struct {
    WsView view;
    unsigned traits;
    WsView spare;
    WsPage page;
} layouts[] = {
    {WS_VIEW_OVERVIEW,
     WS_TRAIT_PLANE | WS_TRAIT_MOVING_X,
     WS_VIEW_SLICE,
     {5,
      {{WS_VIEW_DRUM, {0, 0, 0.52, 0.62}},
       {WS_VIEW_PLAN, {0.52, 0, 0.48, 0.62}},
       {WS_VIEW_CHARGE, {0, 0.62, 0.34, 0.38}},
       {WS_VIEW_SLICE, {0.34, 0.62, 0.31, 0.38}},
       {WS_VIEW_MESH, {0.65, 0.62, 0.35, 0.38}}}}},
    {WS_VIEW_MESH_PAGE,
     WS_TRAIT_PLANE | WS_TRAIT_MOVING_X,
     WS_VIEW_ERROR,
     {3,
      {{WS_VIEW_PLAN, {0, 0, 0.6, 1}},
       {WS_VIEW_MESH, {0.6, 0, 0.4, 0.56}},
       {WS_VIEW_ERROR, {0.6, 0.56, 0.4, 0.44}}}}},
    {WS_VIEW_OVERVIEW,
     WS_TRAIT_PLANE,
     WS_VIEW_MESH,
     {5,
      {{WS_VIEW_DRUM, {0, 0, 0.55, 0.6}},
       {WS_VIEW_WARP, {0.55, 0, 0.45, 0.6}},
       {WS_VIEW_CHARGE, {0, 0.6, 0.36, 0.4}},
       {WS_VIEW_SPACETIME, {0.36, 0.6, 0.31, 0.4}},
       {WS_VIEW_MESH, {0.67, 0.6, 0.33, 0.4}}}}},
    {WS_VIEW_FIELD_PAGE,
     WS_TRAIT_PLANE,
     WS_VIEW_INITIAL,
     {5,
      {{WS_VIEW_PLAN, {0, 0, 0.5, 0.58}},
       {WS_VIEW_SPACETIME, {0.5, 0, 0.5, 0.58}},
       {WS_VIEW_INITIAL, {0, 0.58, 0.3, 0.42}},
       {WS_VIEW_SLICE, {0.3, 0.58, 0.36, 0.42}},
       {WS_VIEW_ERROR, {0.66, 0.58, 0.34, 0.42}}}}},
    {WS_VIEW_MESH_PAGE,
     WS_TRAIT_PLANE,
     WS_VIEW_T_DOT,
     {3,
      {{WS_VIEW_MESH, {0, 0, 0.52, 1}},
       {WS_VIEW_WARP, {0.52, 0, 0.48, 0.6}},
       {WS_VIEW_T_DOT, {0.52, 0.6, 0.48, 0.4}}}}},
    {WS_VIEW_OVERVIEW,
     WS_TRAIT_MOVING_X,
     WS_VIEW_CHARGE,
     {5,
      {{WS_VIEW_SURFACE, {0, 0, 0.5, 0.58}},
       {WS_VIEW_MESH, {0.5, 0, 0.5, 0.58}},
       {WS_VIEW_CHARGE, {0, 0.58, 0.27, 0.42}},
       {WS_VIEW_ERROR, {0.27, 0.58, 0.34, 0.42}},
       {WS_VIEW_SLICE, {0.61, 0.58, 0.39, 0.42}}}}},
    {WS_VIEW_OVERVIEW,
     WS_ANY_MODEL,
     WS_VIEW_SOLVER,
     {5,
      {{WS_VIEW_SURFACE, {0, 0, 0.5, 0.58}},
       {WS_VIEW_MESH, {0.5, 0, 0.5, 0.58}},
       {WS_VIEW_CHARGE, {0, 0.58, 0.38, 0.42}},
       {WS_VIEW_SOLVER, {0.38, 0.58, 0.29, 0.42}},
       {WS_VIEW_SLICE, {0.67, 0.58, 0.33, 0.42}}}}},
    {WS_VIEW_FIELD_PAGE,
     WS_ANY_MODEL,
     WS_VIEW_INITIAL,
     {5,
      {{WS_VIEW_FIELD, {0, 0, 0.5, 0.56}},
       {WS_VIEW_SPACETIME, {0.5, 0, 0.5, 0.56}},
       {WS_VIEW_INITIAL, {0, 0.56, 0.3, 0.44}},
       {WS_VIEW_SLICE, {0.3, 0.56, 0.36, 0.44}},
       {WS_VIEW_ERROR, {0.66, 0.56, 0.34, 0.44}}}}},
    {WS_VIEW_MESH_PAGE,
     WS_TRAIT_MOVING_X,
     WS_VIEW_ERROR,
     {3,
      {{WS_VIEW_MESH, {0, 0, 0.56, 1}},
       {WS_VIEW_SLICE, {0.56, 0, 0.44, 0.5}},
       {WS_VIEW_ERROR, {0.56, 0.5, 0.44, 0.5}}}}},
    {WS_VIEW_MESH_PAGE,
     WS_ANY_MODEL,
     WS_VIEW_TIME_MAP,
     {4,
      {{WS_VIEW_MESH, {0, 0, 0.58, 1}},
       {WS_VIEW_T_DOT, {0.58, 0, 0.42, THIRD}},
       {WS_VIEW_TILT, {0.58, THIRD, 0.42, THIRD}},
       {WS_VIEW_TIME_MAP, {0.58, 2 * THIRD, 0.42, THIRD}}}}},
    {WS_VIEW_CHARGE_PAGE,
     WS_TRAIT_PLANE,
     WS_VIEW_SOLVER,
     {5,
      {{WS_VIEW_CHARGE, {0, 0, 0.5, 0.54}},
       {WS_VIEW_ENERGY, {0.5, 0, 0.5, 0.54}},
       {WS_VIEW_PLAN, {0, 0.54, 0.38, 0.46}},
       {WS_VIEW_DRIFT, {0.38, 0.54, 0.32, 0.46}},
       {WS_VIEW_SOLVER, {0.7, 0.54, 0.3, 0.46}}}}},
    {WS_VIEW_CHARGE_PAGE,
     WS_TRAIT_CURVED_SLICES,
     WS_VIEW_SOLVER,
     {6,
      {{WS_VIEW_CHARGE, {0, 0, THIRD, 0.54}},
       {WS_VIEW_MOMENTUM, {THIRD, 0, THIRD, 0.54}},
       {WS_VIEW_BOOST, {2 * THIRD, 0, THIRD, 0.54}},
       {WS_VIEW_MESH, {0, 0.54, THIRD, 0.46}},
       {WS_VIEW_DRIFT, {THIRD, 0.54, THIRD, 0.46}},
       {WS_VIEW_SOLVER, {2 * THIRD, 0.54, THIRD, 0.46}}}}},
    {WS_VIEW_CHARGE_PAGE,
     WS_ANY_MODEL,
     WS_VIEW_SOLVER,
     {5,
      {{WS_VIEW_CHARGE, {0, 0, 0.5, 0.54}},
       {WS_VIEW_ENERGY, {0.5, 0, 0.5, 0.54}},
       {WS_VIEW_MESH, {0, 0.54, 0.38, 0.46}},
       {WS_VIEW_DRIFT, {0.38, 0.54, 0.32, 0.46}},
       {WS_VIEW_SOLVER, {0.7, 0.54, 0.3, 0.46}}}}},
};

static WsPage tiled(const WsView *figures, int count, double aspect)
{
    const WsBox *parts = ws_tiling(count, aspect);
    WsPage page = {.count = count};

    for (int i = 0; i < count; i++)
        page.cells[i] = (WsCell){.view = figures[i], .part = parts[i]};
    return page;
}

static WsPage watch_page(const WsParameters *parameters, bool has_probe, double aspect)
{
    const bool plane = ws_parameters_have(parameters, WS_TRAIT_PLANE);
    const WsView figures[] = {
        plane ? WS_VIEW_DRUM : WS_VIEW_WAVE,
        plane && ws_parameters_have(parameters, WS_TRAIT_MOVING_X) ? WS_VIEW_PLAN : WS_VIEW_MESH,
        has_probe ? WS_VIEW_PROBE : WS_VIEW_CHARGE};

    return tiled(figures, G_N_ELEMENTS(figures), aspect);
}

static WsPage measure_page(const WsParameters *parameters, double aspect)
{
    static const WsView figures[] = {WS_VIEW_PLAN, WS_VIEW_SPACETIME, WS_VIEW_PROBE,
                                     WS_VIEW_PROBE_SPECTRUM};
    const int first = !ws_view_suits(figures[0], parameters);

    return tiled(figures + first, (int)G_N_ELEMENTS(figures) - first, aspect);
}

/* Those of another kind of run are left out, and come back with it. */
static WsPage chosen_page(const WsViewSettings *view, const WsParameters *parameters, double aspect)
{
    WsView figures[WS_MOST_CHOSEN];
    int count = 0;

    for (int i = 0; i < view->n_figures; i++)
        if (ws_view_suits(view->figures[i], parameters))
            figures[count++] = view->figures[i];
    return count > 0 ? tiled(figures, count, aspect) : watch_page(parameters, false, aspect);
}

WsPage ws_page_for(const WsViewSettings *view, const WsParameters *parameters, double aspect)
{
    const bool has_probe = view->n_probes > 0;

    if (view->view == WS_VIEW_MEASURE)
        return measure_page(parameters, aspect);
    if (view->view == WS_VIEW_WATCH)
        return watch_page(parameters, has_probe, aspect);
    if (view->view == WS_VIEW_CHOSEN)
        return chosen_page(view, parameters, aspect);
    for (size_t k = 0; k < G_N_ELEMENTS(layouts); k++) {
        if (layouts[k].view != view->view || !ws_parameters_have(parameters, layouts[k].traits))
            continue;
        WsPage page = layouts[k].page;
        for (int i = 0; has_probe && i < page.count; i++)
            if (page.cells[i].view == layouts[k].spare)
                page.cells[i].view = WS_VIEW_PROBE;
        return page;
    }
    return tiled(&view->view, 1, aspect);
}

WsPage ws_scene_page(const WsScene *scene, double aspect)
{
    g_auto(WsParameters) published = {0};

    ws_parameters_init(&published);
    return ws_page_for(&scene->view, scene->solution ? &scene->solution->parameters : &published,
                       aspect);
}

bool ws_page_has(const WsPage *page, WsView figure)
{
    for (int i = 0; i < page->count; i++)
        if (page->cells[i].view == figure)
            return true;
    return false;
}

WsView ws_home_of(WsView view, const WsViewSettings *last, const WsParameters *parameters)
{
    const WsView homes[] = {last->view,          WS_VIEW_FIELD_PAGE, WS_VIEW_MESH_PAGE,
                            WS_VIEW_CHARGE_PAGE, WS_VIEW_OVERVIEW,   WS_VIEW_WATCH,
                            WS_VIEW_MEASURE};
    WsViewSettings home = *last;

    for (size_t k = 0; k < G_N_ELEMENTS(homes); k++) {
        home.view = homes[k];
        const WsPage page = ws_page_for(&home, parameters, 1);
        if (ws_page_has(&page, view))
            return home.view;
    }
    return ws_view_is_of_run(view) ? last->view : view;
}
