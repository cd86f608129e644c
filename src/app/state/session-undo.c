/* Changes of the document, each a step of undo. */
#include "app/state/session-private.h"

#include "io/document-keys.h"

void ws_session_edit(WsSession *session, WsDocument *changed)
{
    g_autoptr(WsDocument) old = changed;

    if (session->telling || ws_document_equal(changed, session->draft.document))
        return;
    if (!ws_document_same_work(changed, session->draft.document) && !session->drag_recorded) {
        ws_history_record(&session->history, &session->draft, false);
        session->drag_recorded = session->dragging;
    }
    old = session->draft.document;
    session->draft.document = changed;
    if (!ws_parameters_equal(&old->parameters, &changed->parameters) ||
        ws_view_is_study(changed->view.view))
        session->replay = -1;
    ws_session_follow(session);
}

static void start_over(WsSession *session)
{
    session->dragging = session->drag_recorded = false;
    session->replay = -1;
    ws_session_follow(session);
}

void ws_session_replace(WsSession *session, WsDraft draft)
{
    ws_history_record(&session->history, &session->draft, true);
    ws_draft_clear(&session->draft);
    session->draft = draft;
    ws_session_begin_afresh(session);
    start_over(session);
}

void ws_session_reset(WsSession *session, WsDocument *defaults)
{
    const WsDocument *document = session->draft.document;

    defaults->view.view = document->view.view;
    if (session->draft.path) {
        ws_document_set_key(defaults, "title", document->title, NULL);
        ws_document_set_key(defaults, "note", document->note, NULL);
    }
    ws_session_edit(session, defaults);
    ws_session_begin_afresh(session);
    start_over(session);
}

void ws_session_undo(WsSession *session, bool forward)
{
    const bool replaces = ws_history_replaces(&session->history, forward);

    if (!ws_history_move(&session->history, &session->draft, forward))
        return;
    if (replaces)
        ws_session_begin_afresh(session);
    start_over(session);
}

void ws_session_set_dragging(WsSession *session, bool dragging)
{
    if (session->dragging == dragging)
        return;
    if (session->drag_recorded)
        ws_history_drop_idle(&session->history, &session->draft);
    session->dragging = dragging;
    session->drag_recorded = false;
    if (!dragging)
        ws_session_follow(session);
}
