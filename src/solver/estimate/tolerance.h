/* A run whose grid is chosen so that its error estimate is just under the parameters' tolerance. */
#pragma once

#include "solver/estimate/estimate.h"

/* What Automatic Nσ starts with. */
#define WS_USUAL_TOLERANCE 0.01

/* The estimate holds the direct solution, on a grid that `method` can take too. If no such grid
 * meets the tolerance it is the best, and its warning and cure say what would do better. A run that
 * fails on every grid has its verdict. Errors are those of ws_solve(). */
WsEstimate *ws_solve_to_tolerance(const WsParameters *parameters, WsMethod method,
                                  const WsStop *stop, GError **error);

/* The direct solution alone: on the grid of the parameters, or on that of their tolerance.
 * `falls_short` may be NULL. */
WsSolution *ws_solve_as_asked(const WsParameters *parameters, bool *falls_short, const WsStop *stop,
                              GError **error);

/* Whether a tolerance was asked for, and is not known to be met. */
static inline bool ws_estimate_falls_short(const WsEstimate *estimate)
{
    const double tolerance = estimate->solution->parameters.tolerance;

    return tolerance > 0 && !(estimate->error <= tolerance);
}

/* Whether the parameters have a tolerance, and leave this setting to it. */
static inline bool ws_tolerance_chooses(const WsParameters *parameters, const WsSetting *setting)
{
    return parameters->tolerance > 0 &&
           (g_str_equal(setting->name, "n-sigma") || g_str_equal(setting->name, "n-tau"));
}
