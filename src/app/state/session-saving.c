/* The document and its file. */
#include "app/state/session-private.h"

#include "io/document-file.h"

bool ws_session_save(WsSession *session, const char *path, GError **error)
{
    WsDraft *draft = &session->draft;

    if (!ws_document_save(draft->document, path, error))
        return false;
    char *name = g_strdup(path);
    g_free(draft->path);
    draft->path = name;
    g_clear_pointer(&draft->saved, ws_document_free);
    draft->saved = ws_document_copy(draft->document);
    ws_session_announce(session);
    return true;
}

bool ws_session_is_modified(WsSession *session)
{
    return ws_draft_is_modified(&session->draft);
}
