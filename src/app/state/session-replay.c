/* Showing the minimizer's iterates in place of the result. */
#include "app/state/session-private.h"

/* A replay needs the minimizer, whatever the document's method. */
WsDocument ws_session_wanted_document(const WsSession *session)
{
    WsDocument wanted = *session->draft.document;

    if (session->replay >= 0)
        wanted.method = WS_METHOD_MINIMIZE;
    return wanted;
}

void ws_session_set_replay(WsSession *session, int iterate)
{
    session->replay = iterate;
    if (iterate >= 0 && ws_session_results(session)->stopped &&
        ws_session_last_iterate(session) < 0) {
        const WsDocument wanted = ws_session_wanted_document(session);
        ws_runner_restart(session->runner, &wanted);
    }
    ws_session_follow(session);
}

int ws_session_replay(WsSession *session)
{
    return session->replay;
}

int ws_session_last_iterate(WsSession *session)
{
    return ws_results_last_iterate(ws_session_results(session), session->draft.document);
}
