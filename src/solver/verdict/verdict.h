/* Decides whether a solution can be trusted, and says why not. */
#pragma once

#include "solver/solution.h"
#include "solver/verdict/forecast.h"

/* Whether ws_judge() needs a forecast to tell an unstable grid from a breakdown. */
bool ws_verdict_needs_forecast(const WsSolution *solution);

/* Sets the verdict of a critical point, or of a pilot that stands in for one that was not found.
 * `forecast` may be NULL unless it is needed. */
void ws_judge(WsSolution *solution, const WsForecast *forecast, const WsStop *stop);

/* Sets the verdict of a solver that gave up although the grid is stable. */
void ws_judge_not_converged(WsSolution *solution);
