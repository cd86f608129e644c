/* Pilot marches, which cost far less than a solve and keep no grid. They tell how many τ points a
 * run needs, and whether any number would do. */
#pragma once

#include "base/stop.h"
#include "solver/solution.h"

/* The local Courant number that an automatic grid keeps to. */
#define WS_SAFE_COURANT 0.9
/* Signals run 1/(1 − |t′|) times as fast on a tilted slice, so no march reaches |t′| = 1 itself. */
#define WS_LIGHT_CONE_TILT 0.98

/* What ends a run, on any grid in τ. */
typedef enum {
    WS_FATE_SURVIVES,
    WS_FATE_LIGHT_CONE, /* a slice reaches it */
    WS_FATE_RUNAWAY,    /* the wave falls down a potential that has no bottom */
    WS_FATE_SLACK,      /* 1 + 2U/T reaches zero */
    WS_FATE_NOT_FINITE, /* U or a derivative of it */
    WS_FATE_FOLD,       /* of a mesh that follows */
} WsFate;

typedef struct {
    WsFate fate;
    double tau;           /* where it meets it */
    double phi;           /* and for the three fates of the potential, at which value */
    int point;            /* and for those and a fold, at which point of the slice */
    double top_frequency; /* the largest in τ; at a breakdown, until shortly before */
} WsForecast;

static inline bool ws_forecast_breaks_down(const WsForecast *forecast)
{
    return forecast->fate != WS_FATE_SURVIVES;
}

/* Follows the run with a step that stays stable. The problem's own τ grid plays no part. */
WsForecast ws_forecast(const WsProblem *problem, const WsStop *stop);

/* The same as if the problem had no damping. */
WsForecast ws_forecast_undamped(const WsProblem *problem, const WsStop *stop);

/* Whether the wave is falling without bound, on a slice whose potential is lowest at this φ. */
bool ws_runs_away(const WsProblem *problem, const WsSlice *first, const WsSlice *slice, double phi);

/* The top frequency while the mesh is flat and the wave small: a lower bound for any forecast. */
double ws_flat_top_frequency(const WsParameters *parameters);

/* The fewest τ points that follow this frequency at WS_SAFE_COURANT. It can be huge. */
double ws_safe_n_tau(const WsParameters *parameters, double top_frequency);
