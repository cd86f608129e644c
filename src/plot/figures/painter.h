/* What the file of a figure defines. Its functions may count on the scene's solution or, of a
 * study, on its study. They get a membrane as its cut: see parts/cut.h. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/figure.h"
#include "plot/pick.h"

typedef struct {
    void (*draw)(WsCanvas *canvas, const WsScene *scene, WsBox box);
    /* What it shows, in a sentence or two. */
    void (*describe)(GString *text, const WsScene *scene);
    /* What lies at a spot of one of its panels, and the values there. Both or neither are NULL. */
    WsPick (*pick)(const WsFrame *frame, const WsPanel *panel, const WsScene *scene, WsSpot spot);
    void (*read)(GString *text, const WsPick *pick, const WsScene *scene);
    const char *const *options; /* the view settings that it obeys; may be NULL */
    /* Only of a figure that leaves a relief in the frame, which GL may draw: what lies on that. */
    void (*draw_marks)(const WsCanvas *canvas, const WsScene *scene);
    bool follows_pointer; /* it is drawn again whenever the canvas's pointer moves */
    bool takes_ruler;     /* where it shows space-time at true scale */
} WsPainter;

#define WS_OPTIONS(...) .options = ((const char *const[]){__VA_ARGS__, NULL})

#define WS_FIGURE(id, name, label, traits, painter) extern const WsPainter painter;
#include "plot/figures/table.h"

/* Of a figure, not a page. */
const WsPainter *ws_painter(WsView view);
