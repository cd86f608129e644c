/* An initial shape given by points: read from a file, stored in a document, or drawn.
 * docs/shapes.md lists the forms. A table's `text` is one line of ASCII without quotes, backslashes
 * or percent signs, which both ws_table_restore() and ws_table_parse() read back exactly. */
#pragma once

#include "solver/shape.h"

#define WS_TABLE_MAX_BYTES 50000000

/* On success, both readers append translated notices, such as for a rescaled σ, to `notices`: an
 * array of owned strings, or NULL. */
WsShape *ws_table_parse(const char *bytes, size_t length, GPtrArray *notices, GError **error);
/* "-" is standard input. Errors name the file. */
WsShape *ws_table_load(const char *path, GPtrArray *notices, GError **error);

/* The shape whose `text` is `stored`. */
WsShape *ws_table_restore(const char *stored, GError **error);

/* Smooths two or more evenly spaced values, from wall to wall, until 48 points resolve them. The
 * values at the walls are kept. */
WsShape *ws_table_from_drawing(const double *phi, int count);
