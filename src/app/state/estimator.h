/* Keeps an error estimate in step with a solution, on threads of its own, so that no picture waits
 * for it. When solutions come faster than their estimates, as in a drag, it finishes one and then
 * takes the newest. */
#pragma once

#include "solver/estimate/estimate.h"

typedef struct {
    /* Of the solution or, for less time than the eye notices, of the one before; or NULL. */
    WsEstimate *estimate;
    bool running;
    bool lagging; /* it has run for longer than that */
    bool stopped; /* by the user, until another solution comes */
} WsEstimation;

typedef struct WsEstimator WsEstimator;

/* `changed` is called on the main context when an estimate has come, or is late. */
WsEstimator *ws_estimator_new(void (*changed)(void *data), void *data);
void ws_estimator_free(WsEstimator *estimator);

const WsEstimation *ws_estimator_state(const WsEstimator *estimator);

/* The solution may be NULL. Unless its estimate is `wanted`, none is begun or goes on. */
void ws_estimator_follow(WsEstimator *estimator, WsSolution *solution, bool wanted);
/* Follows a solution that came with its estimate. */
void ws_estimator_adopt(WsEstimator *estimator, const WsEstimate *estimate);
void ws_estimator_stop(WsEstimator *estimator);
