#include "app/state/results.h"

bool ws_job_has_study(const WsJob *job, WsView kind, const WsStudySettings *settings)
{
    WsStudySettings relevant = job->settings;

    if (kind == WS_VIEW_SWEEP) {
        relevant.vary = settings->vary;
    } else if (kind == WS_VIEW_CONVERGENCE) {
        relevant.levels = settings->levels;
        relevant.all_orders = settings->all_orders;
    }
    return job->study == kind && ws_study_settings_equal(&job->settings, &relevant);
}

bool ws_outcome_answers(const WsOutcome *outcome, const WsDocument *document)
{
    return outcome->job && ws_parameters_equal(&outcome->job->parameters, &document->parameters);
}

bool ws_study_answers(const WsOutcome *outcome, const WsDocument *document)
{
    return ws_outcome_answers(outcome, document) &&
           ws_job_has_study(outcome->job, document->view.view, &document->study);
}

static const WsOutcome *study_of(const WsResults *results, const WsDocument *document)
{
    return &results->studies[ws_view_study(document->view.view)];
}

bool ws_results_answer(const WsResults *results, const WsDocument *document)
{
    if (ws_view_is_study(document->view.view))
        return study_of(results, document)->study &&
               ws_study_answers(study_of(results, document), document);
    return results->direct.solution && ws_outcome_answers(&results->direct, document);
}

const GError *ws_results_error(const WsResults *results, const WsDocument *document)
{
    if (ws_view_is_study(document->view.view)) {
        const WsOutcome *study = study_of(results, document);
        return ws_study_answers(study, document) ? study->error : NULL;
    }
    if (results->direct.error && ws_outcome_answers(&results->direct, document))
        return results->direct.error;
    return document->method == WS_METHOD_MINIMIZE &&
                   ws_outcome_answers(&results->minimized, document)
               ? results->minimized.error
               : NULL;
}

int ws_results_last_iterate(const WsResults *results, const WsDocument *document)
{
    return results->minimized.solution && ws_outcome_answers(&results->minimized, document)
               ? (int)results->iterates->len
               : -1;
}

void ws_results_show(const WsResults *results, const WsDocument *document, int replay,
                     WsScene *scene)
{
    const int last = ws_results_last_iterate(results, document);

    scene->view = document->view;
    scene->study =
        ws_view_is_study(document->view.view) ? study_of(results, document)->study : NULL;
    scene->solution = last >= 0 && document->method == WS_METHOD_MINIMIZE
                          ? results->minimized.solution
                      : results->direct.solution ? results->direct.solution
                                                 : results->left_over;
    if (last >= 0 && replay >= 0) {
        scene->goal = scene->solution;
        scene->solution = replay < last ? results->iterates->pdata[replay] : scene->goal;
    } else if (results->running && results->stage == WS_NEWS_ITERATE) {
        scene->iterate = results->iterates->pdata[results->iterates->len - 1];
    }
}
