/* What has come back from the worker, and what of it answers a document. */
#pragma once

#include "app/state/worker.h"
#include "io/document.h"
#include "plot/scene.h"

/* The outcome of one kind of work, with the job that it answers. Any pointer may be NULL. */
typedef struct {
    WsJob *job;
    WsSolution *solution;
    WsStudy *study;
    GError *error;
    WsEstimate *estimate; /* only where a tolerance chose the grid */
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

/* Whether the outcome is that of the document's parameters and, for a study, its settings. */
bool ws_outcome_answers(const WsOutcome *outcome, const WsDocument *document);
bool ws_study_answers(const WsOutcome *outcome, const WsDocument *document);
/* Whether a job asks for this study, with the settings that matter to it. */
bool ws_job_has_study(const WsJob *job, WsView kind, const WsStudySettings *settings);

/* Whether what the document's view shows answers it. */
bool ws_results_answer(const WsResults *results, const WsDocument *document);
/* Why that view lacks its result, or NULL. */
const GError *ws_results_error(const WsResults *results, const WsDocument *document);
/* The minimizer's last iterate, which is the result; −1 while it has not finished. */
int ws_results_last_iterate(const WsResults *results, const WsDocument *document);
/* Gives the scene its view, its study and its runs: the result or, unless `replay` is −1, that
 * iterate. */
void ws_results_show(const WsResults *results, const WsDocument *document, int replay,
                     WsScene *scene);
