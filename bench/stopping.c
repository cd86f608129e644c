#include "stopping.h"

#include "app/state/worker.h"
#include "support.h"

#define MOMENTS 12

typedef struct {
    WsParameters parameters;
    WsMethod method;
    WsStop stop;
} Attempt;

static void *run(void *data)
{
    const Attempt *attempt = data;
    g_autoptr(WsSolution) solution =
        ws_solve(&attempt->parameters, attempt->method, &attempt->stop, NULL);

    return GINT_TO_POINTER(solution != NULL);
}

static void wait_for_moment(double span, int moment)
{
    g_usleep((gulong)(G_USEC_PER_SEC * span * (moment + 0.1) / MOMENTS));
}

double bench_stopping(const char *parameters, WsMethod method, double span)
{
    gint64 longest = 0;

    for (int i = 0; i < MOMENTS; i++) {
        Attempt attempt = {parameters_of(parameters), .method = method};
        GThread *thread = g_thread_new("solve", run, &attempt);
        wait_for_moment(span, i);
        const gint64 asked = g_get_monotonic_time();
        ws_stop_set(&attempt.stop, true);
        g_thread_join(thread);
        longest = MAX(longest, g_get_monotonic_time() - asked);
    }
    return (double)longest / G_USEC_PER_SEC;
}

static void ignore_news(void *data G_GNUC_UNUSED)
{
}

static bool is_done(WsWorker *worker)
{
    g_autoptr(GPtrArray) news = ws_worker_take_news(worker);

    return news->len > 0 && ((WsNews *)news->pdata[news->len - 1])->kind == WS_NEWS_DONE;
}

double bench_takeover(const char *parameters, WsMethod method, double span)
{
    WsJob fields = {parameters_of(parameters), true, .minimize = method == WS_METHOD_MINIMIZE};
    gint64 longest = 0;

    ws_study_settings_init(&fields.settings);
    g_autoptr(WsJob) slow = ws_job_new(&fields);
    g_autoptr(WsJob) quick =
        ws_job_new(&(WsJob){parameters_of(""), true, .settings = fields.settings});
    for (int i = 0; i < MOMENTS; i++) {
        WsWorker *worker = ws_worker_new(ignore_news, NULL);
        ws_worker_submit(worker, slow);
        wait_for_moment(span, i);
        const gint64 asked = g_get_monotonic_time();
        ws_worker_submit(worker, quick);
        while (!is_done(worker))
            g_usleep(200);
        longest = MAX(longest, g_get_monotonic_time() - asked);
        ws_worker_free(worker);
    }
    return (double)longest / G_USEC_PER_SEC;
}
