/* What the names of a header say. Each place is the first with such a name, or WS_NO_COLUMN. */
#pragma once

#include "io/shapes/table.h"

typedef struct {
    WsTableColumns exact; /* sigma and phi */
    WsTableColumns alike; /* x, u and so on */
    WsTableColumns best;
} WsNamedColumns;

WsNamedColumns ws_find_known_names(const GPtrArray *names);
/* How many of σ and φ have a name here: 0, 1 or 2. */
int ws_count_known_names(const GPtrArray *names);
/* In its own letter case if possible, and with or without its unit. */
int ws_find_name(const GPtrArray *names, const char *word);
