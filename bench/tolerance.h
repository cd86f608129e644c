/* The search for a tolerance's grid, against the last solve with its estimate. */
#pragma once

void bench_tolerance(void);
