/* A .worldsheet document: all that is needed to make a result again. */
#pragma once

#include "plot/view-settings.h"
#include "solver/parameters.h"
#include "solver/studies/study-settings.h"

#define WS_MOST_CONTROLS 8

typedef struct {
    WsParameters parameters;
    WsMethod method;
    WsViewSettings view;
    WsStudySettings study;
    char *title; /* both owned, valid UTF-8, and empty rather than NULL */
    char *note;
    /* The controls that the note asks for, in its order, each once. NULL follows the last. */
    const WsSetting *controls[WS_MOST_CONTROLS + 1];
} WsDocument;

/* The published case, without title or note. */
WsDocument *ws_document_new(void);
WsDocument *ws_document_copy(const WsDocument *document);
void ws_document_free(WsDocument *document);

bool ws_document_equal(const WsDocument *a, const WsDocument *b);
/* Equal but for the viewpoint: the view, the time cursor and the camera. */
bool ws_document_same_work(const WsDocument *a, const WsDocument *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsDocument, ws_document_free)
