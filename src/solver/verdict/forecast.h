/* Pilot marches, which cost far less than a solve and keep no grid. They tell how many τ points a
 * run needs, and whether any number would do. */
#pragma once

#include "base/stop.h"
#include "solver/problem.h"

/* The local Courant number that an automatic grid keeps to. */
#define WS_SAFE_COURANT 0.9
/* Signals run 1/(1 − |t′|) times as fast on a tilted slice, so no march reaches |t′| = 1 itself. */
#define WS_LIGHT_CONE_TILT 0.98

typedef struct {
    bool breaks_down;     /* a slice reaches the light cone */
    double tau;           /* where it does */
    double top_frequency; /* the largest in τ; at a breakdown, until shortly before */
} WsForecast;

/* Follows the run with a step that stays stable. The problem's own τ grid plays no part. */
WsForecast ws_forecast(const WsProblem *problem, const WsStop *stop);

/* The top frequency while the mesh is flat and the wave small: a lower bound for any forecast. */
double ws_flat_top_frequency(const WsParameters *parameters);

/* The fewest τ points that follow this frequency at WS_SAFE_COURANT. It can be huge. */
double ws_safe_n_tau(const WsParameters *parameters, double top_frequency);
