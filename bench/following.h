/* Solitons, and the mesh that follows them. Each of these prints its part of the benchmark. */
#pragma once

void bench_solitons(void);
void bench_following(void);
