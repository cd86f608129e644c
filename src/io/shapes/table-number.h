/* Numbers as spreadsheets write them, in any country. */
#pragma once

#include "io/shapes/table-cells.h"

/* Fills in the value and its marks, if the cell's text is one finite number. */
bool ws_cell_parse_number(WsCell *cell);
