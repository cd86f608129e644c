/* What a table's header says about its columns. */
#pragma once

#include "io/shapes/table-cells.h"

/* Of two names for the same thing, the later in this list wins. */
typedef enum {
    WS_NAME_BLANK,
    WS_NAME_OTHER,
    WS_NAME_LIKE_SIGMA, /* x, position */
    WS_NAME_SIGMA,
    WS_NAME_LIKE_PHI, /* y, height */
    WS_NAME_PHI,
} WsColumnName;

WsColumnName ws_column_name(const WsCell *cell);

/* Whether any cell of the line names σ or φ. */
bool ws_header_has_known_name(const char *line, char separator);

/* Whether this row is really the header 0, 1, … that pandas gives to columns without names. */
bool ws_header_is_numbered(const char *row, char separator);
