/* The steps of reading a table: cells, layout, grid, columns. A line is a pointer to its start, and
 * ends at \n or \0. A row is a line that is neither a comment nor empty. */
#pragma once

#include "base/text.h"
#include "io/shapes/table.h"

#define WS_TABLE_MAX_COLUMNS 10000 /* further ones cannot be chosen */

typedef enum {
    WS_CELL_EMPTY,
    WS_CELL_TEXT,
    WS_CELL_DAMAGED, /* stands where a number should: NaN, #DIV/0!, 0.5x */
    WS_CELL_NUMBER,
} WsCellKind;

typedef struct {
    WsCellKind kind;
    const char *text; /* without quotes or padding, and not terminated */
    size_t length;
    double value;      /* NaN unless a number */
    char decimal_mark; /* '.', ',' or none */
} WsCell;

typedef struct {
    const char *at; /* NULL after the last cell */
    char separator; /* ' ' stands for any run of blanks */
} WsCellReader;

typedef struct {
    int cells, width; /* all of them, and up to the last that is not empty */
    int numbers, damaged, words;
    bool ends_in_number;
    guint64 places; /* a bit for each of the first cells that is a number */
} WsRowShape;

bool ws_cell_read(WsCellReader *reader, WsCell *cell);
/* Empty if the line is too short. */
WsCell ws_cell_at(const char *line, char separator, int column);
/* The value of the cell's text, or NaN. Notes its decimal mark. */
double ws_cell_read_number(WsCell *cell);
bool ws_is_damaged_number(const char *text, size_t length);

/* What follows the comment mark, or NULL if the line is no comment. */
const char *ws_line_comment(const char *line);
bool ws_line_is_row(const char *line, char separator);
/* Counts from 1. */
int ws_line_number(const char *text, const char *line);
WsRowShape ws_row_shape(const char *line, char separator);

/* These give NULL at the end. The last two accept NULL, and ws_row_find() may give `line` itself.
 */
const char *ws_line_next(const char *line);
const char *ws_row_find(const char *line, char separator);
const char *ws_row_next(const char *row, char separator);

/* Joins the lines of a vector that R has printed. Each starts with its place: [1], [9], [17]. */
void ws_text_unwrap(char *text);
/* If the text is lists in brackets, rewrites it with a line for each, and blanks between cells. */
bool ws_text_unbracket(char *text);

struct WsTable {
    char *file_name; /* for messages; may be NULL */
    char *text;
    char separator;
    const char *first_row, *header; /* the latter may be NULL */
    GPtrArray *names;               /* of the leading columns; empty without a header */

    /* The data as it stands in the file. */
    int width;
    const char **lines; /* where each row starts in the text */
    double *values;     /* row by row; NaN where a cell is no number */

    /* The same, upright. */
    int n_rows, n_columns;
    bool is_turned, has_slices; /* the latter if it is a run's fields CSV */
    int origin, row_stride, column_stride;

    WsTableReport report; /* what holds for any choice of columns */
    char *flaw;           /* likewise: why it is refused, or NULL */
};

void ws_table_report_add(WsTableReport *report, bool doubtful, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Finds the separator, the first row and the names. False if no row has a number. */
bool ws_table_find_layout(WsTable *table);
/* The rest of the table, from its layout. */
bool ws_table_read_grid(WsTable *table, GError **error);

double ws_table_value(const WsTable *table, int row, int column);
int ws_table_line(const WsTable *table, int row, int column);
/* Fails with a message that names the column's first cell that is not a usable number. */
bool ws_table_check_column(const WsTable *table, int column, GError **error);

/* How many of σ and φ have a name here: 0, 1 or 2. */
int ws_count_known_names(const GPtrArray *names);
/* `phi` is WS_NO_COLUMN if there is only σ. */
WsTableColumns ws_table_choose_columns(const WsTable *table, bool *doubtful);
