/* Results as JSON, and those of studies as CSV too. docs/formats.md lists the keys. A number that
 * is not finite is null, or an empty cell. */
#pragma once

#include "solver/estimate/estimate.h"
#include "solver/studies/study.h"

/* `estimate` may be NULL. */
char *ws_solution_json(const WsSolution *solution, const WsEstimate *estimate);
/* Translated: about the formula, the shape on its grid, and the error. */
GStrv ws_solution_warnings(const WsSolution *solution, const WsEstimate *estimate);
char *ws_study_json(const WsStudy *study);
char *ws_study_csv(const WsStudy *study);
