/* A mesh that moves in space folds where the area of its cells, ṫx′ − ẋt′, is no longer positive.
 * Either the grid cannot carry its refinement, or the string really hangs over. */
#pragma once

#include "base/stop.h"
#include "solver/solution.h"

/* The first folded slice; the number of slices if there is none. */
int ws_first_folded_row(const WsSolution *solution);

/* Sets the status of a folded run, where it fails, and its cure. Returns the message. The run is
 * only marginal if the string overhangs at no point but a wall. */
char *ws_explain_fold(WsSolution *solution, const WsStop *stop);
