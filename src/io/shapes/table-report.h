/* Adding to the report of how a table was read. */
#pragma once

#include "io/shapes/table.h"

#define WS_MOST_LINE_RANGES 12

void ws_table_report_add(WsTableReport *report, bool doubtful, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Line numbers to be named. The last range takes in all that do not fit. */
typedef struct {
    int count, n_ranges;
    struct {
        int first, last;
    } ranges[WS_MOST_LINE_RANGES];
} WsLineList;

/* In rising order. */
void ws_line_list_add(WsLineList *list, int number);
/* As in "1–3, 7". */
char *ws_line_list_format(const WsLineList *list);
