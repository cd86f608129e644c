/* Decides which of a table's columns are σ and φ. */
#pragma once

#include "io/shapes/table-grid.h"

/* `sigma->count` is 0 if the table gives φ alone. */
bool ws_table_choose_columns(const WsTableGrid *grid, WsSeries *sigma, WsSeries *phi,
                             GError **error);
