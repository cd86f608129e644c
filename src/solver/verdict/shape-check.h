/* Warnings about an initial shape that does not suit its walls or its grid. */
#pragma once

#include "solver/problem.h"

/* Translated sentences that say what was done and what would help; never NULL. */
GStrv ws_shape_warnings(const WsParameters *parameters, const WsProblem *problem);
