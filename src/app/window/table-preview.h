/* A table that was refused or is doubtful: its first rows, a choice of columns, and their curve. */
#pragma once

#include "app/widgets.h"
#include "io/shapes/table.h"

/* Takes over the table. If the user accepts a curve, it becomes the session's shape. */
void ws_table_preview_show(GtkWindow *window, WsSession *session, WsTable *table, const char *path);

/* The report's summary and its notices, a line each. */
char *ws_table_report_text(const WsTableReport *report);
