/* Results as JSON, and those of studies as CSV too. docs/formats.md lists the keys. A number that
 * is not finite is null, or an empty cell. */
#pragma once

#include "solver/studies/study.h"

char *ws_solution_json(const WsSolution *solution);
char *ws_study_json(const WsStudy *study);
char *ws_study_csv(const WsStudy *study);
