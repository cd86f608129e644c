/* Quantities of whole slices against τ. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/scene.h"

typedef struct WsReading {
    double (*read)(const struct WsReading *reading, const WsSolution *solution, int row);
    const char *label; /* translated; may be NULL */
    WsSeries style;
    WsCharge charge; /* the rest is for `read` */
    unsigned walls;  /* a bit for each side */
    void *memory;
} WsReading;

/* The run that a history shows: while a solve goes on, its latest iterate. */
static inline const WsSolution *ws_history_run(const WsScene *scene)
{
    return scene->iterate ? scene->iterate : scene->solution;
}

/* A chart without curves. */
WsChart ws_history_chart(const WsCanvas *canvas, const WsScene *scene, const char *title,
                         const char *note, const char *y_label);
/* Adds these curves of the run, and of the pinned one. `most` is how many points each needs. */
void ws_history_add(const WsCanvas *canvas, WsChart *chart, const WsScene *scene,
                    const WsReading *readings, int count, double most);
void ws_history_draw(WsCanvas *canvas, WsChart *chart, const WsScene *scene, WsBox box);

/* Over the valid slices. */
WsRange ws_history_range(const WsSolution *solution, const WsReading *reading, double most);
