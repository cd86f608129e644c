/* OpenBLAS, kept to the calling thread. It asks for a large buffer for each thread and, if a cap on
 * memory refuses that, asks again for ever. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Fails unless there is room for the buffers of this many callers at once. Call it before any
 * matrix routine. */
bool ws_blas_prepare(int callers, GError **error);
