/* Where the probes stand in a figure. Each has a hue and a number. */
#pragma once

#include "plot/drawing/canvas.h"
#include "plot/measuring/place.h"
#include "plot/scene.h"

void ws_draw_probe_badge(const WsCanvas *canvas, int index, WsSpot spot);

/* Whether a probe of this number is to be marked, and where. */
bool ws_marked_probe(const WsScene *scene, int index, WsProbe *probe);
/* The same for one that lies on this string or cut. */
bool ws_probe_on_cut(const WsScene *scene, const WsSolution *solution, int index, WsProbe *probe);

/* Their world lines, on a panel of the grid or of space-time. */
void ws_draw_probe_lines(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                         const WsSolution *solution);
