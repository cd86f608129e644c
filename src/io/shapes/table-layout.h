/* The data begins where rows of like shape begin. What stands above is a preamble, and a line of it
 * is the header only if it names the columns one for one. */
#pragma once

#include "io/shapes/table-private.h"

/* Finds the separator, the first row and the names. False if no row has a number. */
bool ws_table_find_layout(WsTable *table);
