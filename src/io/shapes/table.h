/* An initial shape given by points: read from a file, stored in a document, or drawn.
 * docs/shapes.md has the rules. A shape's `text` is one line of ASCII without quotes, backslashes
 * or percent signs, which both ws_table_restore() and ws_table_new() read back exactly. */
#pragma once

#include "solver/shape.h"

#define WS_TABLE_MAX_BYTES 50000000
#define WS_NO_COLUMN (-1)

/* A file's data, without its preamble, and turned upright if it lay sideways. Immutable. */
typedef struct WsTable WsTable;

/* Counted from 0. Without a column for σ, the values are evenly spaced. */
typedef struct {
    int sigma, phi;
} WsTableColumns;

/* How a table was read, in translated sentences. */
typedef struct {
    char *summary;      /* its lines, read and unread, columns and ranges; NULL if refused */
    GPtrArray *notices; /* of strings */
    bool doubtful;      /* a notice says that it may be meant otherwise */
} WsTableReport;

/* These fail only where there is nothing to show. "-" is standard input. Errors name the file. */
WsTable *ws_table_new(const char *bytes, size_t length, GError **error);
WsTable *ws_table_open(const char *path, GError **error);
void ws_table_free(WsTable *table);

int ws_table_n_rows(const WsTable *table);
int ws_table_n_columns(const WsTable *table);
/* As in “phi” or, without a name, "column 2". */
char *ws_table_column_label(const WsTable *table, int column);
/* A cell as it is written, shortened. */
char *ws_table_cell_text(const WsTable *table, int row, int column);

/* What the rules choose. `phi` is always a column. */
WsTableColumns ws_table_guess_columns(const WsTable *table);
/* Reads "X,Y" or "Y", by name or by number from 1. */
bool ws_table_find_columns(const WsTable *table, const char *text, WsTableColumns *columns,
                           GError **error);

/* Without `chosen`, the rules choose. Fills in `report` even on failure. */
WsShape *ws_table_shape(const WsTable *table, const WsTableColumns *chosen, WsTableReport *report,
                        GError **error);
void ws_table_report_clear(WsTableReport *report);

/* The shape whose `text` is `stored`. */
WsShape *ws_table_restore(const char *stored, GError **error);

/* Smooths two or more evenly spaced values, from wall to wall, until 48 points resolve them. The
 * values at the walls are kept. */
WsShape *ws_table_from_drawing(const double *phi, int count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsTable, ws_table_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsTableReport, ws_table_report_clear)
