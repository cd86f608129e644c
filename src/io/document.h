/* A .worldsheet document: all that is needed to make a result again. */
#pragma once

#include "base/view-settings.h"
#include "solver/parameters.h"
#include "solver/study-settings.h"

#define WS_DOCUMENT_SUFFIX ".worldsheet"

typedef struct {
    WsParameters parameters;
    WsMethod method;
    WsViewSettings view;
    WsStudySettings study;
    char *title; /* both owned, valid UTF-8, and empty rather than NULL */
    char *note;
} WsDocument;

/* The published case, without title or note. */
WsDocument *ws_document_new(void);
WsDocument *ws_document_copy(const WsDocument *document);
void ws_document_free(WsDocument *document);
bool ws_document_equal(const WsDocument *a, const WsDocument *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsDocument, ws_document_free)

/* Both readers append translated warnings, such as for an unknown key, to `warnings`: an array of
 * owned strings, or NULL. */
WsDocument *ws_document_parse(const char *bytes, size_t length, GPtrArray *warnings,
                              GError **error);
WsDocument *ws_document_load(const char *path, GPtrArray *warnings, GError **error);

char *ws_document_format(const WsDocument *document);
bool ws_document_save(const WsDocument *document, const char *path, GError **error);

/* The worldsheet-cli line, quoted for a POSIX shell, that makes this result and its view again. */
char *ws_document_command(const WsDocument *document);
