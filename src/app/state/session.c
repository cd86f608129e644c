#include "app/state/session.h"

#include "io/document-file.h"
#include "io/document-keys.h"
#include "plot/figure.h"

struct _WsSession {
    GObject parent;
    WsDraft draft;
    WsHistory history;
    WsRunner *runner;
    WsEstimator *estimator;
    bool closed;
    int telling; /* how many of the signals of a change are under way */
    bool dragging, drag_recorded;
    bool typing, invalid;
    WsSolution *sound; /* while either holds, the last run that did not fail */
    int replay;
    WsScene kept;  /* only the pin, the lock and the probe, which outlast a result */
    WsScene drawn; /* at the last "redraw"; both hold references */
};

G_DEFINE_FINAL_TYPE(WsSession, ws_session, G_TYPE_OBJECT)

static guint changed_signal, redraw_signal, afresh_signal, notice_signal;

static void keep_sound(WsSession *session, const WsSolution *solution)
{
    g_autoptr(WsSolution) old = session->sound;

    session->sound = solution ? ws_solution_ref(solution) : NULL;
}

static void store(WsScene *held, const WsScene *scene)
{
    g_auto(WsScene) old = *held;

    *held = ws_scene_copy(scene);
}

static bool is_sound(const WsSolution *solution)
{
    return solution && !ws_status_is_failure(solution->verdict.status);
}

/* A study has the processors to itself, as has a solve that is late. */
static void follow_with_estimate(WsSession *session)
{
    const WsResults *results = ws_session_results(session);
    const bool superseded =
        results->lagging && !ws_outcome_answers(&results->direct, session->draft.document);

    ws_estimator_follow(session->estimator, results->direct.solution,
                        !superseded && !ws_view_is_study(session->draft.document->view.view));
}

/* A pin waits for its run's estimate, and a lock for a run of this document. */
static void update_kept(WsSession *session)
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

static void tell(WsSession *session, guint signal)
{
    session->telling++;
    g_signal_emit(session, signal, 0);
    session->telling--;
}

static void announce(void *data)
{
    WsSession *session = data;
    const WsSolution *direct = ws_session_results(session)->direct.solution;

    if (session->closed)
        return;
    follow_with_estimate(session);
    if (!ws_session_holds_verdicts(session))
        keep_sound(session, NULL);
    else if (is_sound(direct))
        keep_sound(session, direct);
    update_kept(session);

    const WsScene scene = ws_session_scene(session);
    if (!ws_scene_equal(&scene, &session->drawn)) {
        store(&session->drawn, &scene);
        tell(session, redraw_signal);
    }
    tell(session, changed_signal);
}

/* A replay needs the minimizer, whatever the document's method. */
static WsDocument wanted_document(const WsSession *session)
{
    WsDocument wanted = *session->draft.document;

    if (session->replay >= 0)
        wanted.method = WS_METHOD_MINIMIZE;
    return wanted;
}

static void follow(WsSession *session)
{
    const WsDocument wanted = wanted_document(session);

    if (!session->closed)
        ws_runner_follow(session->runner, &wanted, session->dragging);
    announce(session);
}

WsSession *ws_session_new(WsDraft draft)
{
    WsSession *session = g_object_new(WS_TYPE_SESSION, NULL);

    session->draft = draft;
    follow(session);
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
    keep_sound(session, NULL);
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

static void ws_session_init(WsSession *session)
{
    session->replay = -1;
    session->runner = ws_runner_new(announce, session);
    session->estimator = ws_estimator_new(announce, session);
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
    follow(session);
}

static void start_over(WsSession *session)
{
    session->dragging = session->drag_recorded = false;
    session->replay = -1;
    follow(session);
}

static void forget_the_last(WsSession *session)
{
    session->typing = session->invalid = false;
    ws_scene_clear(&session->kept);
    if (!session->closed)
        tell(session, afresh_signal);
}

void ws_session_replace(WsSession *session, WsDraft draft)
{
    ws_history_record(&session->history, &session->draft, true);
    ws_draft_clear(&session->draft);
    session->draft = draft;
    forget_the_last(session);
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
    forget_the_last(session);
    start_over(session);
}

void ws_session_undo(WsSession *session, bool forward)
{
    const bool replaces = ws_history_replaces(&session->history, forward);

    if (!ws_history_move(&session->history, &session->draft, forward))
        return;
    if (replaces)
        forget_the_last(session);
    start_over(session);
}

void ws_session_set(WsSession *session, const char *name, double value)
{
    const WsSection *section = NULL;
    const WsSetting *setting = ws_document_find_setting(name, &section);
    WsDocument *changed = ws_document_copy(session->draft.document);

    ws_setting_set(setting, ws_section_owner(section, changed), value);
    ws_session_edit(session, changed);
}

void ws_session_set_shape(WsSession *session, WsShape *shape)
{
    WsDocument *changed = ws_document_copy(session->draft.document);

    ws_parameters_set_shape(&changed->parameters, shape);
    if (shape && shape->kind == WS_SHAPE_TABLE)
        changed->parameters.amplitude = 1;
    ws_session_edit(session, changed);
}

double ws_session_get(WsSession *session, const char *name)
{
    const WsSection *section = NULL;
    const WsSetting *setting = ws_document_find_setting(name, &section);

    return ws_setting_get(setting, ws_section_owner(section, session->draft.document));
}

double ws_session_get_in_use(WsSession *session, const char *name)
{
    const WsSetting *setting = ws_document_find_setting(name, NULL);
    const double value = ws_session_get(session, name);
    if (!setting->allows_auto || value != WS_AUTO)
        return value;

    const WsScene scene = ws_session_scene(session);
    if (!scene.solution)
        return setting->slider_minimum;
    return g_str_equal(name, "n-tau") ? scene.solution->parameters.n_tau
                                      : fmin(ws_mesh_magnification(&scene), setting->maximum);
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
        follow(session);
}

void ws_session_set_typing(WsSession *session, bool typing, bool invalid)
{
    if (!ws_session_holds_verdicts(session))
        keep_sound(session, ws_session_scene(session).solution);
    session->typing = typing;
    session->invalid = invalid;
    ws_session_set_dragging(session, typing);
    announce(session);
}

bool ws_session_holds_verdicts(WsSession *session)
{
    return session->typing || session->invalid;
}

static bool is_held_back(WsSession *session)
{
    return session->sound && !is_sound(ws_session_results(session)->direct.solution);
}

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
    announce(session);
    return true;
}

bool ws_session_is_modified(WsSession *session)
{
    return session->draft.path &&
           !ws_document_same_work(session->draft.document, session->draft.saved);
}

void ws_session_solve(WsSession *session)
{
    session->replay = -1;
    if (!session->closed)
        ws_runner_restart(session->runner, session->draft.document);
    announce(session);
}

void ws_session_stop(WsSession *session)
{
    if (session->closed)
        return;
    ws_runner_stop(session->runner);
    ws_estimator_stop(session->estimator);
    if (ws_session_last_iterate(session) < 0)
        session->replay = -1;
    announce(session);
}

bool ws_session_is_working(WsSession *session)
{
    return ws_session_results(session)->running || ws_session_estimation(session)->running;
}

void ws_session_set_pinned(WsSession *session, bool pinned)
{
    const WsScene scene = ws_session_scene(session);
    WsScene kept = session->kept;

    kept.pinned = !pinned ? NULL : scene.goal ? scene.goal : scene.solution;
    kept.pinned_estimate = NULL;
    store(&session->kept, &kept);
    announce(session);
}

void ws_session_set_probe(WsSession *session, bool shown, double tau, double sigma)
{
    session->kept.has_probe = shown;
    session->kept.probe_tau = tau;
    session->kept.probe_sigma = sigma;
    announce(session);
}

void ws_session_set_replay(WsSession *session, int iterate)
{
    session->replay = iterate;
    if (iterate >= 0 && ws_session_results(session)->stopped &&
        ws_session_last_iterate(session) < 0) {
        const WsDocument wanted = wanted_document(session);
        ws_runner_restart(session->runner, &wanted);
    }
    follow(session);
}

int ws_session_replay(WsSession *session)
{
    return session->replay;
}

int ws_session_last_iterate(WsSession *session)
{
    return ws_results_last_iterate(ws_session_results(session), session->draft.document);
}

WsScene ws_session_scene(WsSession *session)
{
    const WsDocument wanted = wanted_document(session);
    WsScene scene = session->kept;

    ws_results_show(ws_session_results(session), &wanted, session->replay, &scene);
    scene.estimate = ws_session_estimation(session)->estimate;
    scene.estimating = ws_session_estimation(session)->running;
    if (is_held_back(session))
        scene.solution = session->sound;
    return scene;
}

bool ws_session_is_current(WsSession *session)
{
    return !session->invalid && !is_held_back(session) &&
           ws_results_answer(ws_session_results(session), session->draft.document);
}

bool ws_session_is_outdated(WsSession *session)
{
    const WsResults *results = ws_session_results(session);

    return session->invalid || is_held_back(session) ||
           (!ws_session_is_current(session) && (results->lagging || !results->running));
}

const GError *ws_session_error(WsSession *session)
{
    const WsDocument wanted = wanted_document(session);

    return ws_results_error(ws_session_results(session), &wanted);
}
