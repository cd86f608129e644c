/* What outlasts a result: the pin and the lock. */
#include "app/state/session-private.h"

#include "plot/figure.h"

/* A pin waits for its run's estimate, and a lock for a run of this document. */
void ws_session_update_kept(WsSession *session)
{
    const WsScene scene = ws_session_scene(session);
    const WsOutcome *direct = &ws_session_results(session)->direct;
    WsScene *kept = &session->kept;

    if (kept->pinned && !kept->pinned_estimate && scene.estimate &&
        ws_parameters_equal(&scene.estimate->solution->parameters, &kept->pinned->parameters))
        kept->pinned_estimate = ws_estimate_ref(scene.estimate);
    if (!scene.view.lock_scales ||
        (direct->solution && ws_outcome_answers(direct, session->draft.document)))
        ws_lock_follow(&kept->lock, &scene);
}

void ws_session_set_pinned(WsSession *session, bool pinned)
{
    const WsScene scene = ws_session_scene(session);
    WsScene kept = session->kept;

    kept.pinned = !pinned ? NULL : scene.goal ? scene.goal : scene.solution;
    kept.pinned_estimate = NULL;
    ws_scene_keep(&session->kept, &kept);
    ws_session_announce(session);
}
