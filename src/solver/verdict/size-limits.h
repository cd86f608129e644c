/* How large a grid each solver takes. */
#pragma once

#include "solver/parameters.h"

#define WS_MARCH_POINT_LIMIT 16000000
#define WS_SOLVER_POINT_LIMIT 500000
/* Above order 2 the preconditioner holds a dense Nσ × Nσ matrix. */
#define WS_SOLVER_COLUMN_LIMIT 2000
/* The work needs room for some twenty slices, however few the grid has. */
#define WS_MEMBRANE_COLUMN_LIMIT 1000

/* As in "100 × 48 × 48". */
char *ws_grid_name(const WsParameters *parameters, double n_tau);

/* The most τ points that go with the other parameters. */
int ws_limit_n_tau(const WsParameters *parameters, WsMethod method);

/* Fails with a message that names the limit. */
bool ws_limit_check_grid(const WsParameters *parameters, WsMethod method, double n_tau,
                         GError **error);

/* Checks the parameters and the size of the grid, at no cost. An automatic grid may still turn out
 * too large. */
bool ws_limit_check(const WsParameters *parameters, WsMethod method, GError **error);

/* Fails unless the memory for this grid can be had now, so that no allocation aborts later. */
bool ws_limit_check_memory(const WsParameters *parameters, WsMethod method, GError **error);
