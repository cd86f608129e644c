/* Solves in the background. It takes the newest job, and stops and drops older ones. A job that is
 * slow to stop does so on its own thread, and holds up no other. */
#pragma once

#include "plot/view-settings.h"
#include "solver/estimate/estimate.h"

/* Immutable and reference-counted. Its parts are done in this order. */
typedef struct {
    WsParameters parameters;
    bool direct;
    bool minimize;
    WsView study; /* none unless ws_view_is_study() */
    WsStudySettings settings;
    bool estimate;
    WsSolution *known; /* without `direct`, the direct solution that the rest starts from */
} WsJob;

/* Copies the fields. */
WsJob *ws_job_new(const WsJob *fields);
WsJob *ws_job_ref(WsJob *job);
void ws_job_unref(WsJob *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsJob, ws_job_unref)

typedef enum {
    WS_NEWS_PROGRESS,
    WS_NEWS_DIRECT,    /* a solution or an error; with a tolerance, the estimate too */
    WS_NEWS_ITERATE,   /* a solution */
    WS_NEWS_MINIMIZED, /* a solution or an error */
    WS_NEWS_STUDY,     /* a study, a part of one, or an error */
    WS_NEWS_ESTIMATE,
    WS_NEWS_DONE,
} WsNewsKind;

typedef struct {
    WsNewsKind kind;
    WsJob *job;
    WsSolution *solution;
    WsStudy *study;
    WsEstimate *estimate;
    GError *error;
    double progress;
} WsNews;

typedef struct WsWorker WsWorker;

/* `wake` is called on a worker's thread when there is news. */
WsWorker *ws_worker_new(void (*wake)(void *data), void *data);
/* Stops the work, and waits for the threads. */
void ws_worker_free(WsWorker *worker);

/* Never waits. With NULL it only stops. No news of an earlier job comes after it. */
void ws_worker_submit(WsWorker *worker, WsJob *job);
/* Of WsNews, oldest first. Freeing the array frees them. */
GPtrArray *ws_worker_take_news(WsWorker *worker);
