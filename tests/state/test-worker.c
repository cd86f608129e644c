/* The hand-over between the threads. It also runs under ThreadSanitizer. */
#include "app/state/worker.h"
#include "support.h"

static void count_wake(void *count)
{
    atomic_fetch_add((atomic_int *)count, 1);
}

/* Returns whether the job is done. All news must be of this job, and fit its parameters. */
static bool read_news(WsWorker *worker, const WsJob *job, int *results)
{
    g_autoptr(GPtrArray) all = ws_worker_take_news(worker);
    bool done = false;

    for (guint i = 0; i < all->len; i++) {
        const WsNews *news = all->pdata[i];
        g_assert_true(job && news->job == job);
        g_assert_no_error(news->error);
        if (news->solution)
            g_assert_cmpfloat_with_epsilon(news->solution->slices[0].field_charge *
                                               job->parameters.tension,
                                           30.6453606989, 1e-6);
        if (news->study)
            g_assert_cmpfloat(news->study->parameters.tension, ==, job->parameters.tension);
        *results += news->kind == WS_NEWS_DIRECT || news->kind == WS_NEWS_MINIMIZED ||
                    (news->study && news->study->progress == 1);
        done |= news->kind == WS_NEWS_DONE;
    }
    return done;
}

static void test_newest_job_wins(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    atomic_int wakes = 0;
    WsWorker *worker = ws_worker_new(count_wake, &wakes);
    WsJob fields = {parameters_of("n-tau=80"), .direct = true};

    ws_study_settings_init(&fields.settings);
    g_assert_true(ws_sweep_range_parse(&fields.settings.vary, "mass=0:1:3", NULL));
    for (int i = 1; i <= 300; i++) {
        fields.parameters.tension = g_rand_double_range(random, 1e4, 1e6);
        fields.minimize = g_rand_boolean(random);
        fields.study = i % 3 ? WS_VIEW_OVERVIEW : WS_VIEW_SWEEP;
        g_autoptr(WsJob) job = i % 7 ? ws_job_new(&fields) : NULL;
        int results = 0;

        ws_worker_submit(worker, job);
        g_usleep(g_rand_int_range(random, 0, 3000));
        const bool awaited = job && i % 50 < 2;
        while (!read_news(worker, job, &results) && awaited)
            g_usleep(500);
        if (awaited)
            g_assert_cmpint(results, ==, 1 + fields.minimize + ws_view_is_study(fields.study));
    }
    ws_worker_free(worker);
    g_assert_cmpint(atomic_load(&wakes), >, 20);
}

typedef struct {
    atomic_bool entered, released;
} Gate;

/* Stands for a step of a solve that cannot be cut short. */
static bool sample_at_gate(const WsShape *shape, const WsShapeQuery *query, double *values,
                           GError **error G_GNUC_UNUSED)
{
    Gate *gate = shape->data;

    atomic_store(&gate->entered, true);
    while (!atomic_load(&gate->released))
        g_usleep(500);
    for (int i = 0; i < query->count; i++)
        values[i] = 0;
    return true;
}

static void test_a_job_that_will_not_stop_holds_up_no_other(void)
{
    atomic_int wakes = 0;
    Gate gate = {false, false};
    WsWorker *worker = ws_worker_new(count_wake, &wakes);
    WsJob fields = {parameters_of("n-tau=80"), .direct = true};
    g_autoptr(WsJob) quick = ws_job_new(&fields);
    g_autoptr(WsShape) shape = ws_shape_new(
        &(WsShape){WS_SHAPE_TABLE, g_strdup(""), .sample = sample_at_gate, .data = &gate});
    int results = 0;

    fields.parameters.shape = shape;
    g_autoptr(WsJob) stuck = ws_job_new(&fields);
    ws_worker_submit(worker, stuck);
    while (!atomic_load(&gate.entered))
        g_usleep(500);
    ws_worker_submit(worker, quick);
    while (!read_news(worker, quick, &results))
        g_usleep(500);
    g_assert_cmpint(results, ==, 1);
    atomic_store(&gate.released, true);
    ws_worker_free(worker);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/worker/newest-job-wins", test_newest_job_wins);
    g_test_add_func("/worker/a-job-that-will-not-stop-holds-up-no-other",
                    test_a_job_that_will_not_stop_holds_up_no_other);
    return g_test_run();
}
