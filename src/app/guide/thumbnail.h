/* A small picture of a document: the inside of its first figure. No GTK; any thread may draw one.
 */
#pragma once

#include "base/stop.h"
#include "io/document.h"

#include <cairo.h>

enum {
    WS_THUMBNAIL_WIDTH = 288,
    WS_THUMBNAIL_HEIGHT = 168,
};

/* Solves the document. `scale` is the pixels in one unit. NULL if it is stopped or refused. */
cairo_surface_t *ws_thumbnail_new(const WsDocument *document, bool dark, int scale,
                                  const WsStop *stop);
