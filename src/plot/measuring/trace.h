/* What a probe reads as time passes. */
#pragma once

#include "plot/measuring/place.h"
#include "plot/parts/samples.h"

/* The points (t, value) on these slices, as an array of WsSpot. Of a cut, it reads the membrane. */
GArray *ws_trace_new(const WsSolution *solution, WsProbe probe, WsField field, bool raw,
                     WsComb rows);
/* One of them. */
WsSpot ws_trace_point(const WsSolution *solution, WsProbe probe, WsField field, bool raw, int row);

/* As in "x = 0.25", with y on a membrane. */
char *ws_describe_probe(const WsSolution *solution, WsProbe probe);
