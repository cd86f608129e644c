/* Warnings about an initial shape that does not suit its walls or its grid. */
#pragma once

#include "solver/problem.h"

/* Adds translated sentences that say what was done and what would help. */
void ws_check_shape(const WsParameters *parameters, const WsProblem *problem, GPtrArray *warnings);
