#include "io/document.h"

#include <string.h>

WsDocument *ws_document_new(void)
{
    WsDocument *document = g_new0(WsDocument, 1);

    ws_parameters_init(&document->parameters);
    ws_settings_reset(ws_view_settings_table, &document->view);
    ws_study_settings_init(&document->study);
    document->title = g_strdup("");
    document->note = g_strdup("");
    return document;
}

WsDocument *ws_document_copy(const WsDocument *document)
{
    WsDocument *copy = g_memdup2(document, sizeof *document);

    copy->parameters = ws_parameters_copy(&document->parameters);
    copy->title = g_strdup(document->title);
    copy->note = g_strdup(document->note);
    return copy;
}

void ws_document_free(WsDocument *document)
{
    ws_parameters_clear(&document->parameters);
    g_free(document->title);
    g_free(document->note);
    g_free(document);
}

bool ws_document_same_work(const WsDocument *a, const WsDocument *b)
{
    const WsViewSettings view = ws_view_seen_from(a->view, &b->view);

    return ws_view_settings_equal(&view, &b->view) &&
           ws_parameters_equal(&a->parameters, &b->parameters) && a->method == b->method &&
           ws_study_settings_equal(&a->study, &b->study) && g_str_equal(a->title, b->title) &&
           g_str_equal(a->note, b->note) &&
           memcmp(a->controls, b->controls, sizeof a->controls) == 0;
}

bool ws_document_equal(const WsDocument *a, const WsDocument *b)
{
    return ws_document_same_work(a, b) && ws_view_settings_equal(&a->view, &b->view);
}
