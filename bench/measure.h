/* Clocks and scales. */
#pragma once

#include <glib.h>

/* The seconds of the fastest call, of as many as fit in a second and at least three. Other work on
 * the machine only ever slows one. */
double bench_time(void (*work)(const void *data), const void *data);
/* The same for two kinds of work, taken in turn: the first time over the second. */
double bench_ratio(void (*work)(const void *data), const void *data,
                   void (*other)(const void *data), const void *other_data);
/* The seconds of a shell command; NaN if it fails. */
double bench_time_command(const char *command);
/* The bytes by which the work raises the peak resident memory of a fresh process. */
double bench_memory(void (*work)(const void *data), const void *data);
