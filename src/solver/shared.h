/* What the grids that one run tries have in common. */
#pragma once

#include "solver/numerics/modes.h"
#include "solver/solution.h"
#include "solver/verdict/forecast.h"

/* The last two are made when first needed. */
typedef struct {
    const WsStop *stop;
    WsMethod method;
    WsModeCache modes;
    WsForecast *forecast;
} WsShared;

const WsForecast *ws_shared_forecast(WsShared *shared, const WsProblem *problem);
/* Sets the verdict of a solution of this problem, or of its pilot. */
void ws_shared_judge(WsShared *shared, const WsProblem *problem, WsSolution *solution);
void ws_shared_clear(WsShared *shared);
