/* Holding a failed run back while a formula is typed. */
#include "app/state/session-private.h"

static bool is_sound(const WsSolution *solution)
{
    return solution && !ws_status_is_failure(solution->verdict.status);
}

static void keep_sound(WsSession *session, const WsSolution *solution)
{
    g_autoptr(WsSolution) old = session->sound;

    session->sound = solution ? ws_solution_ref(solution) : NULL;
}

void ws_session_update_sound(WsSession *session)
{
    const WsSolution *direct = ws_session_results(session)->direct.solution;

    if (!ws_session_holds_verdicts(session))
        keep_sound(session, NULL);
    else if (is_sound(direct))
        keep_sound(session, direct);
}

void ws_session_set_typing(WsSession *session, bool typing, bool invalid)
{
    if (!ws_session_holds_verdicts(session))
        keep_sound(session, ws_session_scene(session).solution);
    session->typing = typing;
    session->invalid = invalid;
    ws_session_set_dragging(session, typing);
    ws_session_announce(session);
}

bool ws_session_holds_verdicts(WsSession *session)
{
    return session->typing || session->invalid;
}

bool ws_session_holds_back(WsSession *session)
{
    return session->sound && !is_sound(ws_session_results(session)->direct.solution);
}
