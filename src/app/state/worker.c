#include "app/state/worker.h"

#include "base/progress.h"
#include "base/ref-count.h"
#include "solver/estimate/tolerance.h"
#include "solver/run.h"

#include <pthread.h>

#define PROGRESS_INTERVAL (G_USEC_PER_SEC / 20)

/* One works, while the others may still be finishing a step of a job that has been stopped. */
#define MOST_THREADS 4

typedef struct {
    WsWorker *worker;
    pthread_t id;
    WsStop stop;
    WsJob *job; /* NULL while it is idle */
} Thread;

/* The lock is a pthread mutex, which ThreadSanitizer understands. */
struct WsWorker {
    void (*wake)(void *data);
    void *data;

    pthread_mutex_t
        lock; /* guards what follows, with every change of a thread's `stop` and `job` */
    pthread_cond_t changed;
    Thread threads[MOST_THREADS];
    int n_threads;
    WsJob *next;
    GPtrArray *news;
    bool quitting;
};

WsJob *ws_job_new(const WsJob *fields)
{
    WsJob *job = g_atomic_rc_box_new(WsJob);

    *job = *fields;
    job->parameters = ws_parameters_copy(&fields->parameters);
    if (job->known)
        ws_solution_ref(job->known);
    return job;
}

WsJob *ws_job_ref(WsJob *job)
{
    return g_atomic_rc_box_acquire(job);
}

static void clear_job(void *job)
{
    ws_parameters_clear(&((WsJob *)job)->parameters);
    g_clear_pointer(&((WsJob *)job)->known, ws_solution_unref);
}

void ws_job_unref(WsJob *job)
{
    ws_release(job, clear_job);
}

static void news_free(void *data)
{
    WsNews *news = data;

    ws_job_unref(news->job);
    g_clear_pointer(&news->solution, ws_solution_unref);
    g_clear_pointer(&news->study, ws_study_unref);
    g_clear_pointer(&news->estimate, ws_estimate_unref);
    g_clear_error(&news->error);
    g_free(news);
}

/* Takes over what the news holds. A study's newer part replaces one that is still unread. */
static void post(Thread *thread, WsNews fields)
{
    WsWorker *worker = thread->worker;
    WsNews *news = g_memdup2(&fields, sizeof fields);

    news->job = ws_job_ref(thread->job);
    pthread_mutex_lock(&worker->lock);
    GPtrArray *unread = worker->news;
    if (!ws_stop_requested(&thread->stop)) {
        if (news->kind == WS_NEWS_STUDY && unread->len > 0 &&
            ((WsNews *)unread->pdata[unread->len - 1])->kind == WS_NEWS_STUDY)
            g_ptr_array_remove_index(unread, unread->len - 1);
        g_ptr_array_add(unread, g_steal_pointer(&news));
    }
    pthread_mutex_unlock(&worker->lock);
    if (news)
        news_free(news);
    else
        worker->wake(worker->data);
}

typedef struct {
    Thread *thread;
    gint64 last_report;
} Reporter;

static void post_progress(double done, void *data)
{
    Reporter *reporter = data;

    if (g_get_monotonic_time() - reporter->last_report > PROGRESS_INTERVAL) {
        post(reporter->thread, (WsNews){.kind = WS_NEWS_PROGRESS, .progress = done});
        reporter->last_report = g_get_monotonic_time();
    }
}

/* Minimizes, given the direct solution, or else finds that. A result also goes to `found`, if
 * given. */
static void solve(Thread *thread, const WsSolution *direct, WsSolution **found)
{
    g_autoptr(WsRun) run =
        direct ? ws_run_new_minimizer(direct, &thread->stop)
               : ws_run_new(&thread->job->parameters, WS_METHOD_DIRECT, &thread->stop);
    Reporter reporter = {.thread = thread, .last_report = g_get_monotonic_time()};
    WS_WATCH_PROGRESS(post_progress, &reporter);

    while (ws_run_iterate(run)) {
        WsSolution *iterate = ws_run_snapshot(run);
        if (iterate)
            post(thread, (WsNews){.kind = WS_NEWS_ITERATE,
                                  .solution = iterate,
                                  .progress = ws_progress_now()});
    }

    WsNews news = {.kind = direct ? WS_NEWS_MINIMIZED : WS_NEWS_DIRECT};
    news.solution = ws_run_finish(run, &news.error);
    if (found && news.solution)
        *found = ws_solution_ref(news.solution);
    post(thread, news);
}

/* The grid is the direct method's. The minimizer says for itself if it is too large. */
static void solve_to_tolerance(Thread *thread, WsSolution **found)
{
    Reporter reporter = {.thread = thread, .last_report = g_get_monotonic_time()};
    WS_WATCH_PROGRESS(post_progress, &reporter);
    WsNews news = {.kind = WS_NEWS_DIRECT};

    news.estimate = ws_solve_to_tolerance(&thread->job->parameters, WS_METHOD_DIRECT, &thread->stop,
                                          &news.error);
    if (news.estimate) {
        news.solution = ws_solution_ref(news.estimate->solution);
        *found = ws_solution_ref(news.solution);
    }
    post(thread, news);
}

static void post_part(const WsStudy *part, void *thread)
{
    post(thread, (WsNews){WS_NEWS_STUDY, .study = ws_study_ref(part), .progress = part->progress});
}

static void do_job(Thread *thread)
{
    const WsJob *job = thread->job;
    g_autoptr(WsSolution) direct = job->known ? ws_solution_ref(job->known) : NULL;

    if (job->direct && job->parameters.tolerance > 0)
        solve_to_tolerance(thread, &direct);
    else if (job->direct)
        solve(thread, NULL, &direct);
    if (job->minimize && direct && ws_status_is_trusted(direct->verdict.status))
        solve(thread, direct, NULL);
    if (ws_view_is_study(job->study) && !ws_stop_requested(&thread->stop)) {
        WsNews news = {WS_NEWS_STUDY, .progress = 1};
        Reporter reporter = {.thread = thread, .last_report = g_get_monotonic_time()};
        WS_WATCH_PROGRESS(post_progress, &reporter);
        news.study =
            ws_study_run(ws_view_study(job->study), &job->parameters, &job->settings,
                         &(WsStudyObserver){&thread->stop, post_part, thread}, &news.error);
        post(thread, news);
    }
    if (job->estimate)
        post(thread, (WsNews){WS_NEWS_ESTIMATE,
                              .estimate = ws_estimate_new(job->known, &thread->stop, NULL)});
    post(thread, (WsNews){.kind = WS_NEWS_DONE});
}

static void *work(void *data)
{
    Thread *thread = data;
    WsWorker *worker = thread->worker;

    for (;;) {
        pthread_mutex_lock(&worker->lock);
        g_clear_pointer(&thread->job, ws_job_unref);
        while (!worker->next && !worker->quitting)
            pthread_cond_wait(&worker->changed, &worker->lock);
        thread->job = g_steal_pointer(&worker->next);
        ws_stop_set(&thread->stop, false);
        pthread_mutex_unlock(&worker->lock);
        if (!thread->job)
            return NULL;
        do_job(thread);
    }
}

static void add_thread(WsWorker *worker)
{
    Thread *thread = &worker->threads[worker->n_threads];

    thread->worker = worker;
    worker->n_threads += pthread_create(&thread->id, NULL, work, thread) == 0;
}

WsWorker *ws_worker_new(void (*wake)(void *data), void *data)
{
    WsWorker *worker = g_new(WsWorker, 1);

    *worker = (WsWorker){.wake = wake,
                         .data = data,
                         .lock = PTHREAD_MUTEX_INITIALIZER,
                         .changed = PTHREAD_COND_INITIALIZER,
                         .news = g_ptr_array_new_with_free_func(news_free)};
    return worker;
}

void ws_worker_submit(WsWorker *worker, WsJob *job)
{
    bool all_busy = true;

    pthread_mutex_lock(&worker->lock);
    for (Thread *thread = worker->threads; thread < worker->threads + worker->n_threads; thread++) {
        ws_stop_set(&thread->stop, true);
        all_busy &= thread->job != NULL;
    }
    if (job && all_busy && worker->n_threads < MOST_THREADS)
        add_thread(worker);
    g_clear_pointer(&worker->next, ws_job_unref);
    g_ptr_array_set_size(worker->news, 0);
    worker->next = job && worker->n_threads > 0 ? ws_job_ref(job) : NULL;
    pthread_cond_signal(&worker->changed);
    pthread_mutex_unlock(&worker->lock);

    /* A system that has no thread to spare still gets its answer. */
    if (job && worker->n_threads == 0)
        do_job(&(Thread){worker, .job = job});
}

GPtrArray *ws_worker_take_news(WsWorker *worker)
{
    pthread_mutex_lock(&worker->lock);
    GPtrArray *news = worker->news;
    worker->news = g_ptr_array_new_with_free_func(news_free);
    pthread_mutex_unlock(&worker->lock);
    return news;
}

void ws_worker_free(WsWorker *worker)
{
    ws_worker_submit(worker, NULL);
    pthread_mutex_lock(&worker->lock);
    worker->quitting = true;
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    for (int i = 0; i < worker->n_threads; i++)
        pthread_join(worker->threads[i].id, NULL);
    pthread_cond_destroy(&worker->changed);
    pthread_mutex_destroy(&worker->lock);
    g_ptr_array_unref(worker->news);
    g_free(worker);
}
