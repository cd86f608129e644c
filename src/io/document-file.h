/* Documents as files. docs/formats.md describes the format. */
#pragma once

#include "io/document.h"

#define WS_DOCUMENT_SUFFIX ".worldsheet"
#define WS_DOCUMENT_FORMAT 2
/* Ends the key of a value that a reader of format 1 would refuse, so that it skips the line. */
#define WS_LATER_KEY_SUFFIX "-2"
/* The same for format 2. */
#define WS_LATEST_KEY_SUFFIX "-3"

/* Both readers append translated warnings, such as for an unknown key, to `warnings`: an array of
 * owned strings, or NULL. */
WsDocument *ws_document_parse(const char *bytes, size_t length, GPtrArray *warnings,
                              GError **error);
/* "-" is standard input. Errors name the file. */
WsDocument *ws_document_load(const char *path, GPtrArray *warnings, GError **error);

char *ws_document_format(const WsDocument *document);
bool ws_document_save(const WsDocument *document, const char *path, GError **error);
