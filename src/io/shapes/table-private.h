/* A table is read in steps, each of which uses only those before it: numbers, cells, lists, names,
 * layout, grid, columns, summary. This is what the last four fill in and read. */
#pragma once

#include "io/shapes/table.h"

#define WS_TABLE_MAX_COLUMNS 10000 /* further ones cannot be chosen */

struct WsTable {
    char *file_name; /* for messages; may be NULL */
    char *text;
    char separator;
    const char *first_row, *header; /* the latter may be NULL */
    GPtrArray *names;               /* of the leading columns; empty without a header */

    /* The data as it stands in the file. */
    int width, n_lines;
    const char **lines; /* where each row starts in the text */
    double *values;     /* row by row; NaN where a cell is no number */

    /* The same, upright. */
    int n_rows, n_columns;
    bool is_turned, has_slices; /* the latter if it is a run's fields CSV */
    int origin, row_stride, column_stride;

    WsTableReport report; /* what holds for any choice of columns */
    char *flaw;           /* likewise: why it is refused, or NULL */
};
