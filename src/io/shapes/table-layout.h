/* Finds how a table's text is arranged: its separator, its header and its first row of data. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *text; /* borrowed; the lines below point into it */
    const char *first_row;
    const char *header; /* may be NULL; one in a comment starts after the mark */
    char separator, header_separator;
    int columns;
    int header_columns; /* R leaves out the name of the index, so it may be one short */
} WsTableLayout;

/* `text` is as ws_text_decode() gives it. Appends owned strings to `notices`. */
bool ws_table_layout_find(const char *text, WsTableLayout *layout, GPtrArray *notices,
                          GError **error);
