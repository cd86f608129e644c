/* The lines and cells of a table's text. A line is a pointer to its start, and ends at \n or \0. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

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
    double value;          /* NaN unless a number */
    char decimal_mark;     /* '.', ',' or none */
    bool may_be_thousands; /* as 1,250 may */
} WsCell;

typedef struct {
    const char *at; /* NULL after the last cell */
    char separator; /* ' ' stands for any run of blanks */
} WsCellReader;

typedef struct {
    int cells; /* up to the last that is not empty */
    int numbers, damaged, texts;
} WsLineSummary;

bool ws_cell_read(WsCellReader *reader, WsCell *cell);
/* Empty if the line is too short. */
WsCell ws_cell_at(const char *line, char separator, int column);

WsLineSummary ws_line_summarize(const char *line, char separator);
/* What follows the comment mark, or NULL if the line is no comment. */
const char *ws_line_comment(const char *line);
/* NULL after the last line. */
const char *ws_line_next(const char *line);
/* The first line from `line` on that is neither a comment nor empty, or NULL. Accepts NULL. */
const char *ws_line_find_row(const char *line, char separator);
/* Counts from 1. */
int ws_line_number(const char *text, const char *line);
