/* Clocks and scales. */
#pragma once

#include <glib.h>

/* The median seconds of a call, over as many as fit in about half a second, and at least five. */
double bench_time(void (*work)(const void *data), const void *data);
/* The same for a shell command; NaN if it fails. */
double bench_time_command(const char *command);
/* The bytes by which the work raises the peak resident memory of a fresh process. */
double bench_memory(void (*work)(const void *data), const void *data);
