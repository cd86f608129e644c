/* A field in color, over the grid or over space-time. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/scene.h"

typedef struct {
    WsField field;
    WsPlane plane;
    const char *title, *note; /* translated; the note may be NULL */
    /* If given, it draws over the colors, within the panel. */
    void (*decorate)(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene);
} WsMap;

void ws_draw_map(WsCanvas *canvas, const WsScene *scene, WsBox box, const WsMap *map);
