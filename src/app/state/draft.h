/* A document with its file. */
#pragma once

#include "io/document.h"

/* All members are owned. */
typedef struct {
    WsDocument *document;
    char *path;        /* NULL if it has no name */
    WsDocument *saved; /* what the file holds, or NULL */
} WsDraft;

WsDraft ws_draft_copy(const WsDraft *draft);
void ws_draft_clear(WsDraft *draft);

/* Whether it has a file that lacks some of its changes. */
bool ws_draft_is_modified(const WsDraft *draft);
/* Gives a draft from an earlier start its file again, if that still holds the `expected` work. One
 * that has changed since must not be saved over without a word. */
bool ws_draft_claim_file(WsDraft *draft, const char *path, const WsDocument *expected);
