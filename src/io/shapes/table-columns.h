/* Which of a table's columns are σ and φ: those with the names, or else the first two that vary. */
#pragma once

#include "io/shapes/table-private.h"

/* `phi` is WS_NO_COLUMN if there is only σ. */
WsTableColumns ws_table_choose_columns(const WsTable *table, bool *doubtful);
