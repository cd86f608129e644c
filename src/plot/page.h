/* Which figures a page has, and where. The window and the exports both follow it. */
#pragma once

#include "plot/drawing/geometry.h"
#include "plot/scene.h"

enum {
    WS_MOST_CELLS = 6
};

typedef struct {
    WsView view;
    WsBox part; /* in fractions of the page */
} WsCell;

typedef struct {
    int count;
    WsCell cells[WS_MOST_CELLS];
} WsPage;

/* A single figure is a page of one cell. Probes take the place of the least needed figure, but
 * not among chosen ones. The `aspect`, width over height, moves cells and never changes their
 * figures. */
WsPage ws_page_for(const WsViewSettings *view, const WsParameters *parameters, double aspect);
/* That of the scene's view, for its run or, if it has none, for the published one. */
WsPage ws_scene_page(const WsScene *scene, double aspect);
bool ws_page_has(const WsPage *page, WsView figure);
/* The page to go back to from a figure: that of `last` if it has the figure, and otherwise the one
 * where the figure is at home. Of a page or a study, itself. */
WsView ws_home_of(WsView view, const WsViewSettings *last, const WsParameters *parameters);
