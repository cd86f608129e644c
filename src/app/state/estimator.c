#include "app/state/estimator.h"

#include "app/state/courier.h"

struct WsEstimator {
    WsEstimation state;
    WsCourier *courier;
    void (*changed)(void *data);
    void *data;

    WsSolution *solution; /* the newest */
    bool behind;          /* an older one is being estimated */
    guint lag_timer;
};

static bool is_answered(const WsEstimator *estimator)
{
    return estimator->state.estimate && estimator->state.estimate->solution == estimator->solution;
}

static void drop_outdated(WsEstimator *estimator)
{
    if (!is_answered(estimator))
        g_clear_pointer(&estimator->state.estimate, ws_estimate_unref);
}

static void on_lag(void *data);

static void set_running(WsEstimator *estimator, bool running)
{
    g_autoptr(WsJob) job =
        running ? ws_job_new(&(WsJob){.estimate = true, .known = estimator->solution}) : NULL;

    g_clear_handle_id(&estimator->lag_timer, g_source_remove);
    estimator->state.running = running;
    estimator->state.lagging = estimator->behind = false;
    if (running)
        estimator->lag_timer = g_timeout_add_once(WS_LAG_MS, on_lag, estimator);
    ws_courier_submit(estimator->courier, job);
}

static void on_lag(void *data)
{
    WsEstimator *estimator = data;

    estimator->lag_timer = 0;
    drop_outdated(estimator);
    if (estimator->behind)
        set_running(estimator, true);
    else
        estimator->state.lagging = true;
    estimator->changed(estimator->data);
}

static void deliver(const GPtrArray *all, void *data)
{
    WsEstimator *estimator = data;

    for (guint i = 0; i < all->len; i++) {
        WsNews *news = all->pdata[i];
        if (news->kind != WS_NEWS_ESTIMATE)
            continue;
        g_clear_pointer(&estimator->state.estimate, ws_estimate_unref);
        estimator->state.estimate = g_steal_pointer(&news->estimate);
        set_running(estimator, estimator->behind);
        estimator->changed(estimator->data);
    }
}

WsEstimator *ws_estimator_new(void (*changed)(void *data), void *data)
{
    WsEstimator *estimator = g_new(WsEstimator, 1);

    *estimator =
        (WsEstimator){.courier = ws_courier_new(deliver, estimator), changed, .data = data};
    return estimator;
}

void ws_estimator_free(WsEstimator *estimator)
{
    ws_estimator_follow(estimator, NULL, false);
    ws_courier_free(estimator->courier);
    g_free(estimator);
}

const WsEstimation *ws_estimator_state(const WsEstimator *estimator)
{
    return &estimator->state;
}

void ws_estimator_follow(WsEstimator *estimator, WsSolution *solution, bool wanted)
{
    WsEstimation *state = &estimator->state;

    if (solution != estimator->solution) {
        g_clear_pointer(&estimator->solution, ws_solution_unref);
        estimator->solution = solution ? ws_solution_ref(solution) : NULL;
        estimator->behind = state->running;
        state->stopped = false;
    }
    if (!wanted || state->stopped || !solution || !ws_status_is_trusted(solution->verdict.status)) {
        drop_outdated(estimator);
        if (state->running)
            set_running(estimator, false);
    } else if (state->running ? estimator->behind && state->lagging : !is_answered(estimator)) {
        set_running(estimator, true);
    }
}

void ws_estimator_adopt(WsEstimator *estimator, const WsEstimate *estimate)
{
    ws_estimator_follow(estimator, estimate->solution, false);
    if (!estimator->state.estimate)
        estimator->state.estimate = ws_estimate_ref(estimate);
}

void ws_estimator_stop(WsEstimator *estimator)
{
    estimator->state.stopped = !is_answered(estimator);
    ws_estimator_follow(estimator, estimator->solution, false);
}
