/* The body of the surface, drawn by GL over the whole of a figure. */
#pragma once

#include "plot/drawing/canvas.h"

#include <gtk/gtk.h>

#define WS_TYPE_GL_SURFACE (ws_gl_surface_get_type())
G_DECLARE_FINAL_TYPE(WsGlSurface, ws_gl_surface, WS, GL_SURFACE, GtkGLArea)

/* False where there is no GL, or it is too old. Cairo then draws the surface. */
bool ws_gl_surface_works(WsGlSurface *surface);

/* Takes a copy of the frame's relief, and draws again only if anything has changed. */
void ws_gl_surface_show(WsGlSurface *surface, const WsFrame *frame, const WsTheme *theme);
