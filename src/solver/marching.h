/* A march, with the survey at its heels while the slices are still in the cache. */
#pragma once

#include "solver/solution.h"

typedef struct WsMarching WsMarching;

/* The problem must have order 2 in τ. If its mesh follows, the solution has a copy with the mesh
 * laid. */
WsMarching *ws_marching_new(const WsParameters *parameters, const WsProblem *problem);
void ws_marching_free(WsMarching *marching);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsMarching, ws_marching_free)

/* Goes on for at least one slice. Returns whether there is more to do. */
bool ws_marching_continue(WsMarching *marching, int slices);
double ws_marching_progress(const WsMarching *marching);
/* The solution as far as it got, not yet judged. Call it once. */
WsSolution *ws_marching_finish(WsMarching *marching, WsSolver solver);
