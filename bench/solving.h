/* The solvers' speed and memory. Each of these prints its part of the benchmark. */
#pragma once

/* `baseline` is a command that solves the published case and takes --order, or NULL. */
void bench_published(const char *baseline);
void bench_march(void);
void bench_growth(void);
void bench_memory_growth(void);
void bench_both_maps(void);
void bench_walls(void);
