/* Keeps results in step with a document: it decides what the worker does, and holds what came back.
 */
#pragma once

#include "app/model/worker.h"
#include "io/document.h"

/* The outcome of one kind of work, with the job that it answers. Any pointer may be NULL. */
typedef struct {
    WsJob *job;
    WsSolution *solution;
    WsStudy *study;
    GError *error;
} WsOutcome;

enum {
    WS_N_STUDIES = WS_N_VIEWS - WS_VIEW_SPECTRUM
};

typedef struct {
    WsOutcome direct;
    WsOutcome minimized;
    WsOutcome studies[WS_N_STUDIES];
    GPtrArray *iterates;   /* of the minimizer's last run, from its start */
    WsSolution *left_over; /* the last direct solution, while an error stands in its place */
    WsJob *running;        /* or NULL */
    WsNewsKind stage;      /* the last news of it */
    double progress;
    bool stopped; /* by the user */
    bool lagging; /* no result has come for so long that the eye would notice */
} WsResults;

typedef struct WsRunner WsRunner;

/* `changed` is called on the main context when the results have changed; `visibly` unless only
 * their progress has. */
WsRunner *ws_runner_new(void (*changed)(bool visibly, void *data), void *data);
/* Stops the work at once, and does not wait for it. */
void ws_runner_free(WsRunner *runner);

const WsResults *ws_runner_results(const WsRunner *runner);

/* Starts whatever the document still lacks. While `dragging`, that is only the direct solution. */
void ws_runner_follow(WsRunner *runner, const WsDocument *document, bool dragging);
/* Solves again, whatever is there already. */
void ws_runner_restart(WsRunner *runner, const WsDocument *document);
void ws_runner_stop(WsRunner *runner);

/* Whether the outcome is that of the document's parameters and, for a study, its settings. */
bool ws_outcome_answers(const WsOutcome *outcome, const WsDocument *document);
bool ws_study_answers(const WsOutcome *outcome, const WsDocument *document);
