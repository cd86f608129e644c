#pragma once

#include "solver/parameters.h"

/* The longest that a solve takes to end after it is told to stop, over several moments in its first
 * `span` seconds. */
double bench_stopping(const char *parameters, WsMethod method, double span);
