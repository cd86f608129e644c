/* A figure drawn into an image, for tests to look at. */
#pragma once

#include "plot/figure.h"
#include "support.h"

enum {
    WIDTH = 520,
    HEIGHT = 400
};

#define WHOLE ((WsBox){0, 0, WIDTH, HEIGHT})

typedef struct {
    WsTheme theme;
    WsCanvas canvas;
    const uint32_t *pixels;
} Drawing;

/* A transparent image. */
void drawing_init(Drawing *drawing);
void drawing_clear(Drawing *drawing);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Drawing, drawing_clear)

/* With the default view. */
WsScene scene_of(const WsSolution *solution);
void draw(Drawing *drawing, WsView view, const WsScene *scene, WsBox box, const WsZoom *zooms);

uint32_t pixel_at(const Drawing *drawing, WsSpot spot);
/* Red less blue. */
int warmth_at(const Drawing *drawing, WsSpot spot);
int count_pixels(const Drawing *drawing, uint32_t color);
/* The hover text at a spot, or NULL. */
char *read_at(const Drawing *drawing, const WsScene *scene, WsSpot spot);
