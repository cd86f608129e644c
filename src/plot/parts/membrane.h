/* What the figures of a whole membrane share. They show the slice at the time cursor. */
#pragma once

#include "plot/figures/painter.h"
#include "plot/parts/solid.h"

typedef struct {
    WsRange range;       /* over the whole run */
    WsColorScale colors; /* for a typical slice, as a wave that spreads soon loses its height */
} WsMembraneScale;

WsMembraneScale ws_membrane_scale(const WsScene *scene, WsField field);
/* The field whose colors a membrane has. Where x stays, a cell's size is that of its time step. */
WsField ws_membrane_color(const WsScene *scene);
/* The colors of a field on a string or a cut. A cut has those of its membrane, wherever it lies. */
WsColorScale ws_cut_colors(const WsScene *scene, WsField field);
/* The slice of a run that the cursor is on, or −1 if the run ends before. */
int ws_membrane_row(const WsScene *scene, const WsSolution *solution);
/* As in "t ≈ 0.550". */
char *ws_membrane_time(const WsScene *scene);
void ws_tell_membrane(GString *text, const WsScene *scene, WsField field);

/* A lit surface of one field, in the colors of another. It has a color bar if they differ. */
void ws_draw_membrane(WsCanvas *canvas, const WsScene *scene, WsBox box, const char *title,
                      WsField height, WsField color);
/* The cut, the open walls, the probes and a failure. */
void ws_draw_membrane_marks(const WsCanvas *canvas, const WsScene *scene);
WsPick ws_pick_membrane(const WsFrame *frame, const WsPanel *panel, const WsScene *scene,
                        WsSpot spot);
