/* Makes a shape of points, and the line in which documents store it. */
#pragma once

#include "io/shapes/curve.h"
#include "solver/shape.h"

/* Keeps the stored line within the 128 KiB that Linux allows one argument. */
#define WS_TABLE_MAX_POINTS 2049

/* Takes points as ws_curve_new() does. Of too many, it keeps those nearest to an even grid. */
WsShape *ws_table_shape_new(const WsCurvePoint *points, int count, GError **error);

/* Whether `text` claims to be a stored line. */
bool ws_table_is_stored(const char *text);
/* Replaces a stored line by two columns under a header. */
bool ws_table_unfold(char **text, GError **error);
