/* What the tests in C share. */
#pragma once

#include "base/error.h"
#include "solver/run.h"

/* The defaults, changed by words such as "n-tau=80 tension=2000". A formula may have no spaces. */
WsParameters parameters_of(const char *changes);
/* Asserts that there is no error. */
WsSolution *solve(const char *changes, WsMethod method);

/* The minimizer's first iterate. */
WsSolution *first_iterate(const char *changes);

/* The largest difference in t, x and φ. */
double distance_between(const WsSolution *a, const WsSolution *b);

/* The largest error in φ at the points (t, x), over the largest |φ|, against d'Alembert's solution
 * of the ordinary wave equation. */
double dalembert_error(const WsSolution *solution);

/* The lines of a file under tests/, without its comments. */
GStrv read_lines(const char *name);

void assert_contains(const char *text, const char *part);
void assert_refused(const void *result, const GError *error, WsError code, const char *part);
