/* A view with its caption, as an image or a file. */
#pragma once

#include "plot/drawing/canvas.h"
#include "plot/scene.h"

#define WS_SMALLEST_SIDE 64
#define WS_LARGEST_SIDE 16384
#define WS_DEFAULT_WIDTH 1600
#define WS_DEFAULT_HEIGHT 1000

typedef struct {
    WsScene scene;     /* its view says what is drawn */
    const char *title; /* a user's; may be NULL */
    int width, height; /* in pixels or, for SVG and PDF, in 96ths of an inch */
    bool dark;
    WsZoom zooms[WS_N_VIEWS][WS_MOST_PANELS];
} WsPicture;

/* Reads WIDTHxHEIGHT. The picture is untouched on failure. */
bool ws_picture_parse_size(WsPicture *picture, const char *text, GError **error);
/* Fails unless the name ends in .png, .svg or .pdf. "-" is a PNG on standard output. */
bool ws_picture_check_name(const char *path, GError **error);

cairo_surface_t *ws_picture_render(const WsPicture *picture, cairo_format_t format, GError **error);
bool ws_picture_save(const WsPicture *picture, const char *path, GError **error);

/* Draws it over the whole of a surface of its size. */
void ws_picture_draw(const WsPicture *picture, cairo_t *cr, bool vector);
