#pragma once

#include <glib.h>
#include <stdbool.h>

/* Makes GSL return its errors rather than abort. Call before using it, from any thread. */
void ws_gsl_return_errors(void);

/* Passes on whether GSL got the memory that it asked for, and sets the error if not. */
bool ws_gsl_check_allocation(bool allocated, GError **error);
