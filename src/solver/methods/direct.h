/* The direct solution on one grid, judged: the march at order 2, Newton's method above. */
#pragma once

#include "solver/numerics/modes.h"
#include "solver/solution.h"
#include "solver/verdict/forecast.h"

/* What the grids that one run tries have in common. The last two are made when first needed. */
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

typedef struct WsDirect WsDirect;

/* All arguments must outlive it. */
WsDirect *ws_direct_new(const WsParameters *parameters, const WsProblem *problem, WsShared *shared);
void ws_direct_free(WsDirect *direct);

/* Does a piece of the work. Returns NULL until it returns the solution; if stopped, that is
 * worthless. */
WsSolution *ws_direct_iterate(WsDirect *direct);
double ws_direct_progress(const WsDirect *direct);
