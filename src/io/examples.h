/* The documents of data/examples/, which are built into the programs. */
#pragma once

#include "io/document.h"

typedef struct {
    const char *name;
    const char *heading; /* untranslated, on the first example of a group; otherwise NULL */
} WsExample;

/* In teaching order. Ends with an entry whose name is NULL. */
extern const WsExample ws_examples[];

/* The document's title for an export, with what has changed since it was `opened`, as in "The
 * published case, with T = 5000". An example is known by its title, and needs no `opened`. */
char *ws_document_caption(const WsDocument *document, const WsParameters *opened);

/* With its title and note translated. */
WsDocument *ws_example_load(const char *name, GError **error);
