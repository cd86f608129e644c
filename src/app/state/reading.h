/* A file is read on another thread, because it may be large or far away. */
#pragma once

#include "io/document.h"
#include "io/shapes/table.h"

#include <gio/gio.h>

/* It has a document, a table or an error. */
typedef struct {
    char *path;
    bool is_table;
    WsDocument *document;
    GPtrArray *notices; /* about the document */
    WsTable *table;
    WsTableReport report;
    WsShape *shape; /* NULL if the rules refuse the table */
    GError *error;
    bool holds_fields; /* so the document must not be saved over it */
} WsReading;

/* Unless it is canceled, `done` is called on the main context, and may take what the reading
 * holds. `owner`, a GObject, lives until then. */
void ws_read_later(const char *path, bool is_table, void *owner, GCancellable *cancellable,
                   void (*done)(WsReading *reading, void *data), void *data);
