/* A table's data as a rectangle of numbers, which may lie sideways. */
#pragma once

#include "io/shapes/table-private.h"

/* The rest of the table, from its layout. */
bool ws_table_read_grid(WsTable *table, GError **error);

double ws_table_value(const WsTable *table, int row, int column);
/* Which of the table's `lines` holds a value, and that line's number in the file. */
int ws_table_line_index(const WsTable *table, int row, int column);
int ws_table_line(const WsTable *table, int row, int column);
/* Fails with a message that names the column's first cell that is not a usable number. */
bool ws_table_check_column(const WsTable *table, int column, GError **error);
