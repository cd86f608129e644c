#pragma once

#include "solver/parameters.h"

/* The longest that a solve takes to end after it is told to stop, over several moments in its first
 * `span` seconds. */
double bench_stopping(const char *parameters, WsMethod method, double span);
/* The longest from a change, made at the same moments, until the window's worker has solved the
 * published case in its place. */
double bench_takeover(const char *parameters, WsMethod method, double span);
