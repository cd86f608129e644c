/* Every figure, on any cairo_t. The window, its exports and the command line all draw with these.
 */
#pragma once

#include "plot/drawing/canvas.h"
#include "plot/scene.h"

/* Draws one figure, not a page, within the box and without a background. */
void ws_figure_draw(WsCanvas *canvas, WsView view, const WsScene *scene, WsBox box);

/* What lies on the surface that a hollow canvas has just left out. */
void ws_surface_draw_marks(const WsCanvas *canvas, const WsScene *scene);

/* The magnification that the mesh view uses. */
double ws_mesh_magnification(const WsScene *scene);
