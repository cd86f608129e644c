/* Documents as files. docs/formats.md describes the format. */
#pragma once

#include "io/document.h"

#define WS_DOCUMENT_SUFFIX ".worldsheet"
#define WS_DOCUMENT_FORMAT 3

/* Both readers append translated warnings, such as for an unknown key, to `warnings`: an array of
 * owned strings, or NULL. */
WsDocument *ws_document_parse(const char *bytes, size_t length, GPtrArray *warnings,
                              GError **error);
/* "-" is standard input. A NetCDF file of fields gives the document that it holds. Errors name the
 * file. */
WsDocument *ws_document_load(const char *path, GPtrArray *warnings, GError **error);

char *ws_document_format(const WsDocument *document);
bool ws_document_save(const WsDocument *document, const char *path, GError **error);
