#include "app/state/session.h"
#include "solver/shape.h"
#include "support.h"

static void settle(WsSession *session)
{
    while (ws_session_is_working(session))
        g_main_context_iteration(NULL, TRUE);
}

static WsSession *session_of(const char *changes)
{
    WsDocument *document = ws_document_new();

    document->parameters = parameters_of(changes);
    WsSession *session = ws_session_new((WsDraft){.document = document});
    settle(session);
    return session;
}

static const WsSolution *shown(WsSession *session)
{
    return ws_session_scene(session).solution;
}

static void never_show_an_iterate(WsSession *session, int *traces)
{
    g_assert_cmpint(shown(session)->verdict.status, ==, WS_STATUS_OK);
    g_assert_cmpfloat(shown(session)->t_end_max, >, 1.2501);
    *traces += ws_session_scene(session).iterate != NULL;
}

static void test_drag(void)
{
    g_autoptr(WsSession) session = session_of("n-tau=auto n-sigma=160");
    int traces = 0;

    g_signal_connect(session, "redraw", G_CALLBACK(never_show_an_iterate), &traces);
    ws_session_set_dragging(session, true);
    for (int i = 1; i <= 5; i++)
        ws_session_set(session, "tension", 1e4 + 1e3 * i);
    settle(session);
    g_assert_cmpint(shown(session)->solver, ==, WS_SOLVER_MARCH);
    g_assert_cmpfloat(shown(session)->parameters.tension, ==, 15000);
    g_assert_cmpint(traces, ==, 0);

    ws_session_set_dragging(session, false);
    settle(session);
    g_assert_cmpint(shown(session)->solver, ==, WS_SOLVER_MINIMIZER);
    g_assert_cmpint(traces, >, 0);

    ws_session_undo(session, false);
    g_assert_cmpfloat(ws_session_get(session, "tension"), ==, 1e4);
    g_assert_cmpuint(ws_session_history(session)->past.length, ==, 0);
    ws_session_undo(session, true);
    g_assert_cmpfloat(ws_session_get(session, "tension"), ==, 15000);
}

static void test_undo_keeps_the_viewpoint(void)
{
    g_autoptr(WsSession) session = session_of("");

    ws_session_set(session, "mass", 3);
    ws_session_set(session, "view", WS_VIEW_MESH);
    ws_session_set(session, "cursor", 0.5);
    ws_session_undo(session, false);
    g_assert_cmpfloat(ws_session_get(session, "mass"), ==, 0);
    g_assert_cmpfloat(ws_session_get(session, "view"), ==, WS_VIEW_MESH);

    ws_session_replace(session, (WsDraft){ws_document_new(), g_strdup("named"), ws_document_new()});
    ws_session_set(session, "cursor", 1);
    g_assert_false(ws_session_is_modified(session));
    ws_session_set(session, "overlay", TRUE);
    g_assert_true(ws_session_is_modified(session));
    ws_session_undo(session, false);
    g_assert_false(ws_session_is_modified(session));
    ws_session_undo(session, false);
    g_assert_null(ws_session_draft(session)->path);
    g_assert_cmpfloat(ws_session_get(session, "view"), ==, WS_VIEW_MESH);
}

static void test_stale_results_are_known(void)
{
    g_autoptr(WsSession) session = session_of("");

    ws_session_set(session, "tension", 2e4);
    ws_session_stop(session);
    ws_session_set(session, "cursor", 0.5);
    g_assert_null(ws_session_results(session)->running);
    g_assert_false(ws_session_is_current(session));
    ws_session_solve(session);
    settle(session);
    g_assert_true(ws_session_is_current(session));

    ws_session_set(session, "n-tau", 4e6);
    settle(session);
    g_assert_false(ws_session_is_current(session));
    g_assert_error(ws_session_error(session), WS_ERROR, WS_ERROR_LIMIT);
    g_assert_cmpint(shown(session)->parameters.n_tau, ==, 60);
    ws_session_undo(session, false);
    settle(session);
    g_assert_true(ws_session_is_current(session) && !ws_session_error(session));
}

static void test_replay(void)
{
    g_autoptr(WsSession) session = session_of("");

    ws_session_set(session, "method", WS_METHOD_DIRECT);
    ws_session_set(session, "tension", 2e4);
    ws_session_set_replay(session, 0);
    settle(session);
    const int last = ws_session_last_iterate(session);
    g_assert_cmpint(last, >, 2);
    for (int i = 0; i <= last; i++) {
        ws_session_set_replay(session, i);
        g_assert_cmpint(shown(session)->iterations, ==, i);
        g_assert_cmpint(shown(session)->verdict.status == WS_STATUS_ITERATE, ==, i < last);
    }
    ws_session_set(session, "tension", 3e4);
    settle(session);
    g_assert_cmpint(shown(session)->solver, ==, WS_SOLVER_MARCH);
}

static void test_study_goes_on_behind_another_page(void)
{
    g_autoptr(WsSession) session = session_of("n-tau=auto");

    ws_session_set(session, "view", WS_VIEW_FIXED_MESH);
    ws_session_set(session, "view", WS_VIEW_OVERVIEW);
    settle(session);
    ws_session_set(session, "view", WS_VIEW_FIXED_MESH);
    g_assert_true(ws_session_is_current(session) && ws_session_scene(session).study->progress == 1);
    ws_session_set(session, "mass", 1);
    g_assert_false(ws_session_is_current(session));
}

static void test_lock_takes_the_run_of_its_document(void)
{
    g_autoptr(WsSession) session = session_of("n-tau=auto");
    WsDocument *locked = ws_document_new();

    ws_session_set(session, "lock-scales", TRUE);
    ws_session_set(session, "tension", 2e7);
    settle(session);
    g_assert_cmpfloat(ws_session_scene(session).lock.solution->parameters.tension, ==, 1e4);

    locked->parameters.tension = 5000;
    locked->view.lock_scales = TRUE;
    ws_session_replace(session, (WsDraft){.document = locked});
    settle(session);
    g_assert_cmpfloat(ws_session_scene(session).lock.solution->parameters.tension, ==, 5000);
    ws_session_set(session, "lock-scales", FALSE);
    g_assert_null(ws_session_scene(session).lock.solution);
}

static const WsEstimate *estimate_of(WsSession *session)
{
    return ws_session_estimation(session)->estimate;
}

static void test_estimate_follows_a_drag(void)
{
    g_autoptr(WsSession) session =
        session_of("n-tau=auto n-sigma=96 width=0.03 tension=1e6 maps=both refinement=0");
    const double unrefined = estimate_of(session)->error;

    ws_session_set_dragging(session, true);
    for (int i = 1; i <= 6; i++) {
        ws_session_set(session, "refinement", 0.1 * i);
        while (!ws_session_is_current(session))
            g_main_context_iteration(NULL, TRUE);
    }
    /* The picture has come first. */
    g_assert_true(!estimate_of(session) || estimate_of(session)->solution != shown(session));
    settle(session);
    g_assert_true(estimate_of(session)->solution == shown(session));
    g_assert_cmpfloat(estimate_of(session)->error, <, unrefined / 10);
}

static void test_estimate_can_be_stopped(void)
{
    g_autoptr(WsSession) session = session_of("n-tau=auto");

    ws_session_set(session, "mass", 1);
    while (!ws_session_is_current(session))
        g_main_context_iteration(NULL, TRUE);
    ws_session_stop(session);
    ws_session_set(session, "cursor", 0.5);
    g_assert_false(ws_session_is_working(session));
    g_assert_null(estimate_of(session));
    ws_session_solve(session);
    settle(session);
    g_assert_cmpfloat(estimate_of(session)->solution->parameters.mass, ==, 1);

    ws_session_set(session, "tension", 100);
    settle(session);
    g_assert_null(estimate_of(session));
}

static void test_typing_holds_a_failure_back(void)
{
    g_autoptr(WsSession) session = session_of("n-tau=auto");
    g_autoptr(WsShape) step = ws_shape_parse("s", NULL, NULL);

    ws_session_set_typing(session, true, false);
    ws_session_set_shape(session, step);
    settle(session);
    g_assert_cmpint(shown(session)->verdict.status, ==, WS_STATUS_OK);
    g_assert_true(ws_session_is_outdated(session));
    ws_session_set_typing(session, false, false);
    g_assert_cmpint(shown(session)->verdict.status, ==, WS_STATUS_BREAKDOWN);
    g_assert_false(ws_session_is_outdated(session));
}

static void count(int *times)
{
    ++*times;
}

static void test_only_a_new_scene_is_drawn(void)
{
    g_autoptr(WsSession) session = session_of("n-tau=auto");
    int redraws = 0;

    g_signal_connect_swapped(session, "redraw", G_CALLBACK(count), &redraws);
    ws_session_set(session, "method", WS_METHOD_DIRECT);
    g_assert_cmpint(redraws, ==, 1);
    ws_session_set(session, "mass", 1);
    g_assert_cmpint(redraws, ==, 1);
    settle(session);
    g_assert_cmpint(redraws, >, 1);
}

static void edit_in_return(WsSession *session)
{
    const WsDocument *document = ws_session_document(session);

    ws_session_set(session, "mass", 7);
    g_assert_true(ws_session_document(session) == document);
}

static void test_a_listener_cannot_edit(void)
{
    g_autoptr(WsSession) session = session_of("");

    for (const char *const *signal = (const char *[]){"changed", "redraw", "afresh", NULL}; *signal;
         signal++)
        g_signal_connect(session, *signal, G_CALLBACK(edit_in_return), NULL);
    ws_session_replace(session, (WsDraft){.document = ws_document_new()});
    ws_session_set(session, "tension", 2e4);
    settle(session);
    g_assert_cmpfloat(shown(session)->parameters.tension, ==, 2e4);
    g_assert_cmpfloat(shown(session)->parameters.mass, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/session/drag", test_drag);
    g_test_add_func("/session/undo-keeps-the-viewpoint", test_undo_keeps_the_viewpoint);
    g_test_add_func("/session/stale-results-are-known", test_stale_results_are_known);
    g_test_add_func("/session/replay", test_replay);
    g_test_add_func("/session/study-goes-on-behind-another-page",
                    test_study_goes_on_behind_another_page);
    g_test_add_func("/session/lock-takes-the-run-of-its-document",
                    test_lock_takes_the_run_of_its_document);
    g_test_add_func("/session/estimate-follows-a-drag", test_estimate_follows_a_drag);
    g_test_add_func("/session/estimate-can-be-stopped", test_estimate_can_be_stopped);
    g_test_add_func("/session/typing-holds-a-failure-back", test_typing_holds_a_failure_back);
    g_test_add_func("/session/only-a-new-scene-is-drawn", test_only_a_new_scene_is_drawn);
    g_test_add_func("/session/a-listener-cannot-edit", test_a_listener_cannot_edit);
    return g_test_run();
}
