/* A line is a pointer to its start, and ends at \n or \0. A row is a line that is neither a comment
 * nor empty. */
#pragma once

#include <glib.h>
#include <stdbool.h>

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
    guint64 places, word_places; /* a bit for each of the first cells that is a number; a word */
} WsRowShape;

bool ws_cell_read(WsCellReader *reader, WsCell *cell);
/* Empty if the line is too short. */
WsCell ws_cell_at(const char *line, char separator, int column);

/* What follows the comment mark, or NULL if the line is no comment. */
const char *ws_line_comment(const char *line);
bool ws_line_is_row(const char *line, char separator);
bool ws_line_has_digit(const char *line);
/* Fit to quote in a message. */
char *ws_line_excerpt(const char *line);
/* Counts from 1. */
int ws_line_number(const char *text, const char *line);
WsRowShape ws_row_shape(const char *line, char separator);

/* These give NULL at the end. The last two accept NULL, and ws_row_find() may give `line` itself.
 */
const char *ws_line_next(const char *line);
const char *ws_row_find(const char *line, char separator);
const char *ws_row_next(const char *row, char separator);
