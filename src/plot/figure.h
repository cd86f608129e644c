/* Every figure, on any cairo_t. The window, its exports and the command line all draw with these.
 * figures/table.h lists them. */
#pragma once

#include "plot/drawing/canvas.h"
#include "plot/scene.h"

/* Whether a view has anything to show for such a run. Every page has. */
bool ws_view_suits(WsView view, const WsParameters *parameters);
/* Whether a view setting changes what a figure, not a page, shows of such a run. The time cursor
 * and the camera are not counted. */
bool ws_view_obeys(WsView view, const WsParameters *parameters, const WsSetting *setting);
/* Whether a figure looks at the canvas's pointer. */
bool ws_view_follows_pointer(WsView view);
bool ws_view_takes_ruler(WsView view);
/* Whether it is a lit surface, which can be turned. */
bool ws_view_has_relief(WsView view);

/* Draws one figure, not a page, within the box and without a background. */
void ws_figure_draw(WsCanvas *canvas, WsView view, const WsScene *scene, WsBox box);
/* What a figure shows just now, in a few sentences. */
char *ws_describe_figure(WsView view, const WsScene *scene);

/* What lies on the surface that a hollow canvas has just left out. */
void ws_surface_draw_marks(const WsCanvas *canvas, const WsScene *scene);

/* The magnification that the mesh view uses. */
double ws_mesh_magnification(const WsScene *whole);
