/* The search for the fewest τ points with a local Courant number of at most WS_SAFE_COURANT. */
#pragma once

#include "solver/solution.h"

typedef struct {
    WsSolution *best; /* the safe solution with the fewest points so far; owned */
    int too_few;      /* the most points known not to be safe */
    int rounds, failures;
} WsGridSearch;

/* The factor by which a number of points to try should exceed the one that is thought enough. */
double ws_grid_margin(const WsParameters *parameters);

/* Learns from a direct solution. Returns the next number of points to try, or 0 once `best` is the
 * answer; that is a failed run if more points would not help. */
double ws_grid_search_next(WsGridSearch *search, const WsSolution *solution);
