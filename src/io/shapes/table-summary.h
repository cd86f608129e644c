/* Says what was read of a table, what was left out, and what else it may mean. */
#pragma once

#include "io/shapes/curve.h"
#include "io/shapes/table-private.h"

/* `points` are those of the columns. `doubtful` is whether the choice of columns is. */
void ws_table_summarize(const WsTable *table, WsTableColumns columns, const WsCurvePoint *points,
                        bool doubtful, WsTableReport *report);
