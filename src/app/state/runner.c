#include "app/state/runner.h"

#include "app/state/courier.h"

/* During a drag, a solve may run this long before a new value stops it. Otherwise a solve slower
 * than the pointer would never be seen. */
#define GRACE_MS 70

struct WsRunner {
    WsResults results;
    WsCourier *courier;
    void (*changed)(void *data);
    void *data;

    WsJob *wanted; /* all that the document needed when last followed */
    WsJob *waiting;
    guint grace_timer, lag_timer;
};

static void outcome_clear(WsOutcome *outcome)
{
    g_clear_pointer(&outcome->job, ws_job_unref);
    g_clear_pointer(&outcome->solution, ws_solution_unref);
    g_clear_pointer(&outcome->study, ws_study_unref);
    g_clear_error(&outcome->error);
    g_clear_pointer(&outcome->estimate, ws_estimate_unref);
}

static void outcome_take(WsOutcome *outcome, WsNews *news)
{
    outcome_clear(outcome);
    *outcome = (WsOutcome){.job = ws_job_ref(news->job),
                           .solution = g_steal_pointer(&news->solution),
                           .study = g_steal_pointer(&news->study),
                           .error = g_steal_pointer(&news->error),
                           .estimate = g_steal_pointer(&news->estimate)};
}

static void on_lag(void *data)
{
    WsRunner *runner = data;

    runner->lag_timer = 0;
    runner->results.lagging = true;
    runner->changed(runner->data);
}

static void end_lag(WsRunner *runner)
{
    g_clear_handle_id(&runner->lag_timer, g_source_remove);
    runner->results.lagging = false;
}

/* Takes over the job. NULL leaves the worker idle. */
static void submit(WsRunner *runner, WsJob *job);

static void on_grace_over(void *data)
{
    WsRunner *runner = data;

    runner->grace_timer = 0;
    if (runner->waiting)
        submit(runner, g_steal_pointer(&runner->waiting));
}

static void submit(WsRunner *runner, WsJob *job)
{
    WsResults *results = &runner->results;

    g_clear_pointer(&runner->waiting, ws_job_unref);
    g_clear_handle_id(&runner->grace_timer, g_source_remove);
    g_clear_pointer(&results->running, ws_job_unref);
    results->running = job;
    results->stage = WS_NEWS_PROGRESS;
    results->progress = 0;
    results->stopped = false;
    ws_courier_submit(runner->courier, job);
    if (!job) {
        end_lag(runner);
        return;
    }
    if (job->minimize) {
        outcome_clear(&results->minimized);
        g_ptr_array_set_size(results->iterates, 0);
    }
    runner->grace_timer = g_timeout_add_once(GRACE_MS, on_grace_over, runner);
    if (!runner->lag_timer && !results->lagging)
        runner->lag_timer = g_timeout_add_once(WS_LAG_MS, on_lag, runner);
}

static void take_direct(WsResults *results, WsNews *news)
{
    if (news->solution)
        g_clear_pointer(&results->left_over, ws_solution_unref);
    else if (results->direct.solution)
        results->left_over = g_steal_pointer(&results->direct.solution);
    outcome_take(&results->direct, news);
}

static void take(WsRunner *runner, WsNews *news)
{
    WsResults *results = &runner->results;

    results->progress = news->progress;
    if (news->kind != WS_NEWS_PROGRESS)
        results->stage = news->kind;
    if (news->kind == WS_NEWS_DIRECT)
        take_direct(results, news);
    else if (news->kind == WS_NEWS_ITERATE)
        g_ptr_array_add(results->iterates, g_steal_pointer(&news->solution));
    else if (news->kind == WS_NEWS_MINIMIZED)
        outcome_take(&results->minimized, news);
    else if (news->kind == WS_NEWS_STUDY)
        outcome_take(&results->studies[news->job->study - WS_VIEW_SPECTRUM], news);
    else if (news->kind == WS_NEWS_DONE) {
        end_lag(runner);
        submit(runner, g_steal_pointer(&runner->waiting));
    }
}

static void deliver(const GPtrArray *all, void *data)
{
    WsRunner *runner = data;

    for (guint i = 0; i < all->len; i++)
        take(runner, all->pdata[i]);
    runner->changed(runner->data);
}

WsRunner *ws_runner_new(void (*changed)(void *data), void *data)
{
    WsRunner *runner = g_new(WsRunner, 1);

    *runner =
        (WsRunner){.courier = ws_courier_new(deliver, runner), .changed = changed, .data = data};
    runner->results.iterates = g_ptr_array_new_with_free_func((GDestroyNotify)ws_solution_unref);
    return runner;
}

void ws_runner_free(WsRunner *runner)
{
    WsResults *results = &runner->results;

    submit(runner, NULL);
    ws_courier_free(runner->courier);
    outcome_clear(&results->direct);
    outcome_clear(&results->minimized);
    for (int i = 0; i < WS_N_STUDIES; i++)
        outcome_clear(&results->studies[i]);
    g_ptr_array_unref(results->iterates);
    g_clear_pointer(&results->left_over, ws_solution_unref);
    g_clear_pointer(&runner->wanted, ws_job_unref);
    g_free(runner);
}

const WsResults *ws_runner_results(const WsRunner *runner)
{
    return &runner->results;
}

/* Whether the job asks for nothing beyond an earlier one. A study goes on after its page is left.
 */
static bool is_covered(const WsJob *job, const WsJob *earlier)
{
    return earlier && ws_parameters_equal(&job->parameters, &earlier->parameters) &&
           job->minimize == earlier->minimize &&
           (!ws_view_is_study(job->study) || ws_job_has_study(earlier, job->study, &job->settings));
}

static void leave_out_finished(WsJob *job, const WsResults *results, const WsDocument *document)
{
    WsSolution *direct = results->direct.solution;

    job->direct = !ws_outcome_answers(&results->direct, document);
    job->known = job->direct ? NULL : direct;
    if (!job->direct && (!direct || !ws_status_is_trusted(direct->verdict.status)))
        job->minimize = false;
    job->minimize &= !ws_outcome_answers(&results->minimized, document);
    if (ws_view_is_study(job->study)) {
        const WsOutcome *study = &results->studies[job->study - WS_VIEW_SPECTRUM];
        if (ws_study_answers(study, document) && (study->error || study->study->progress == 1))
            job->study = WS_VIEW_OVERVIEW;
    }
}

void ws_runner_follow(WsRunner *runner, const WsDocument *document, bool dragging)
{
    WsJob job = {document->parameters, true, document->method == WS_METHOD_MINIMIZE && !dragging,
                 dragging ? WS_VIEW_OVERVIEW : document->view.view, .settings = document->study};

    /* Dragging what changes no parameter, such as the magnification, disturbs no work. */
    if (is_covered(&job, runner->wanted) ||
        (dragging && runner->wanted &&
         ws_parameters_equal(&job.parameters, &runner->wanted->parameters)))
        return;
    g_clear_pointer(&runner->wanted, ws_job_unref);
    runner->wanted = ws_job_new(&job);

    leave_out_finished(&job, &runner->results, document);
    if (!job.direct && !job.minimize && !ws_view_is_study(job.study)) {
        submit(runner, NULL);
    } else if (dragging && runner->grace_timer && !runner->results.running->minimize) {
        g_clear_pointer(&runner->waiting, ws_job_unref);
        runner->waiting = ws_job_new(&job);
    } else {
        submit(runner, ws_job_new(&job));
    }
}

void ws_runner_restart(WsRunner *runner, const WsDocument *document)
{
    const WsJob job = {document->parameters, true, document->method == WS_METHOD_MINIMIZE,
                       document->view.view, .settings = document->study};

    g_clear_pointer(&runner->wanted, ws_job_unref);
    runner->wanted = ws_job_new(&job);
    submit(runner, ws_job_ref(runner->wanted));
}

void ws_runner_stop(WsRunner *runner)
{
    if (runner->results.running) {
        submit(runner, NULL);
        runner->results.stopped = true;
    }
}
