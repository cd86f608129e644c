/* The life of a session, its signals, and the results that answer its document. */
#include "app/state/session-private.h"

G_DEFINE_FINAL_TYPE(WsSession, ws_session, G_TYPE_OBJECT)

static guint changed_signal, redraw_signal, afresh_signal, notice_signal;

/* A study has the processors to itself, as has a solve that is late. */
static void follow_with_estimate(WsSession *session)
{
    const WsResults *results = ws_session_results(session);
    const bool superseded =
        results->lagging && !ws_outcome_answers(&results->direct, session->draft.document);

    if (results->direct.estimate)
        ws_estimator_adopt(session->estimator, results->direct.estimate);
    else
        ws_estimator_follow(session->estimator, results->direct.solution,
                            !superseded && !ws_view_is_study(session->draft.document->view.view));
}

static void tell(WsSession *session, guint signal)
{
    session->telling++;
    g_signal_emit(session, signal, 0);
    session->telling--;
}

void ws_session_announce(WsSession *session)
{
    if (session->closed)
        return;
    follow_with_estimate(session);
    ws_session_update_sound(session);
    ws_session_update_kept(session);

    const WsScene scene = ws_session_scene(session);
    if (!ws_scene_equal(&scene, &session->drawn)) {
        ws_scene_keep(&session->drawn, &scene);
        tell(session, redraw_signal);
    }
    tell(session, changed_signal);
}

void ws_session_follow(WsSession *session)
{
    const WsDocument wanted = ws_session_wanted_document(session);

    if (!session->closed)
        ws_runner_follow(session->runner, &wanted, session->dragging);
    ws_session_announce(session);
}

WsSession *ws_session_new(WsDraft draft)
{
    WsSession *session = g_object_new(WS_TYPE_SESSION, NULL);

    session->draft = draft;
    ws_session_follow(session);
    return session;
}

void ws_session_close(WsSession *session)
{
    session->closed = true;
    g_clear_pointer(&session->runner, ws_runner_free);
    g_clear_pointer(&session->estimator, ws_estimator_free);
}

bool ws_session_is_closed(WsSession *session)
{
    return session->closed;
}

static void ws_session_finalize(GObject *object)
{
    WsSession *session = WS_SESSION(object);

    ws_session_close(session);
    ws_draft_clear(&session->draft);
    ws_history_clear(&session->history);
    g_clear_pointer(&session->sound, ws_solution_unref);
    ws_scene_clear(&session->kept);
    ws_scene_clear(&session->drawn);
    G_OBJECT_CLASS(ws_session_parent_class)->finalize(object);
}

static void ws_session_class_init(WsSessionClass *class)
{
    G_OBJECT_CLASS(class)->finalize = ws_session_finalize;
    changed_signal = g_signal_new("changed", WS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    redraw_signal = g_signal_new("redraw", WS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
    afresh_signal = g_signal_new("afresh", WS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
    notice_signal = g_signal_new("notice", WS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void on_news(void *session)
{
    ws_session_announce(session);
}

static void ws_session_init(WsSession *session)
{
    session->replay = -1;
    session->runner = ws_runner_new(on_news, session);
    session->estimator = ws_estimator_new(on_news, session);
}

void ws_session_notice_work(WsSession *session, const char *message, const char *action)
{
    if (!session->closed)
        g_signal_emit(session, notice_signal, 0, message, action);
}

void ws_session_notice(WsSession *session, const char *message)
{
    ws_session_notice_work(session, message, NULL);
}

const WsDraft *ws_session_draft(WsSession *session)
{
    return &session->draft;
}

const WsHistory *ws_session_history(WsSession *session)
{
    return &session->history;
}

const WsResults *ws_session_results(WsSession *session)
{
    static const WsResults none;

    return session->closed ? &none : ws_runner_results(session->runner);
}

const WsEstimation *ws_session_estimation(WsSession *session)
{
    static const WsEstimation none;

    return session->closed ? &none : ws_estimator_state(session->estimator);
}

void ws_session_begin_afresh(WsSession *session)
{
    session->typing = session->invalid = false;
    ws_scene_clear(&session->kept);
    if (!session->closed)
        tell(session, afresh_signal);
}

void ws_session_solve(WsSession *session)
{
    session->replay = -1;
    if (!session->closed)
        ws_runner_restart(session->runner, session->draft.document);
    ws_session_announce(session);
}

void ws_session_stop(WsSession *session)
{
    if (session->closed)
        return;
    ws_runner_stop(session->runner);
    ws_estimator_stop(session->estimator);
    if (ws_session_last_iterate(session) < 0)
        session->replay = -1;
    ws_session_announce(session);
}

bool ws_session_is_working(WsSession *session)
{
    return ws_session_results(session)->running || ws_session_estimation(session)->running;
}

WsScene ws_session_scene(WsSession *session)
{
    const WsDocument wanted = ws_session_wanted_document(session);
    WsScene scene = session->kept;

    ws_results_show(ws_session_results(session), &wanted, session->replay, &scene);
    scene.estimate = ws_session_estimation(session)->estimate;
    scene.estimating = ws_session_estimation(session)->running;
    if (ws_session_holds_back(session))
        scene.solution = session->sound;
    return scene;
}

bool ws_session_is_current(WsSession *session)
{
    return !session->invalid && !ws_session_holds_back(session) &&
           ws_results_answer(ws_session_results(session), session->draft.document);
}

bool ws_session_is_outdated(WsSession *session)
{
    const WsResults *results = ws_session_results(session);

    return session->invalid || ws_session_holds_back(session) ||
           (!ws_session_is_current(session) && (results->lagging || !results->running));
}

const GError *ws_session_error(WsSession *session)
{
    const WsDocument wanted = ws_session_wanted_document(session);

    return ws_results_error(ws_session_results(session), &wanted);
}
