/* The physical times at which fields are written. */
#pragma once

#include "solver/solution.h"

/* Reads rising times and ranges between commas, as in "0.5,1" or "0:1:11". Gives doubles. */
GArray *ws_times_parse(const char *text, GError **error);
/* Fails, and names the last time that the run reaches, if it ends before the last of them. */
bool ws_times_check(const GArray *times, const WsSolution *solution, GError **error);
