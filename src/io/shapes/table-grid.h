/* A table's data as a rectangle of numbers. */
#pragma once

#include "io/shapes/table-layout.h"

typedef struct {
    WsTableLayout layout;
    int rows;
    GArray *values;   /* doubles, row by row; NaN where a cell is no number */
    GPtrArray *lines; /* where each row starts in the text */
    bool *is_numeric; /* for each column: whether any cell is a number, or a damaged one */
} WsTableGrid;

/* A column or a row of a grid: every `stride`th value from `start` on. */
typedef struct {
    int start, stride, count;
} WsSeries;

/* Fails for rows that are too long and for unclear decimal marks. Clear the grid in any case. */
bool ws_table_grid_read(WsTableGrid *grid, const WsTableLayout *layout, GError **error);
void ws_table_grid_clear(WsTableGrid *grid);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsTableGrid, ws_table_grid_clear)

WsSeries ws_table_grid_column(const WsTableGrid *grid, int column);

double ws_series_value(const WsTableGrid *grid, WsSeries series, int index);
/* The number of the line that holds the value. */
int ws_series_line(const WsTableGrid *grid, WsSeries series, int index);
/* Fails with a message that names the first cell that is not a usable number. */
bool ws_series_check(const WsTableGrid *grid, WsSeries series, GError **error);
