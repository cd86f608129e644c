/* The direct solution on one grid, judged: the march at order 2, Newton's method above. */
#pragma once

#include "solver/shared.h"

typedef struct WsDirect WsDirect;

/* All arguments must outlive it. */
WsDirect *ws_direct_new(const WsParameters *parameters, const WsProblem *problem, WsShared *shared);
void ws_direct_free(WsDirect *direct);

/* Does a piece of the work. Returns NULL until it returns the solution; if stopped, that is
 * worthless. */
WsSolution *ws_direct_iterate(WsDirect *direct);
double ws_direct_progress(const WsDirect *direct);
