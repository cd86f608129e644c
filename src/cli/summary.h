/* Results for a person at a terminal. Programs should ask for JSON or CSV. */
#pragma once

#include "solver/estimate/estimate.h"
#include "solver/studies/study.h"

/* `estimate` may be NULL. */
char *ws_solution_summary(const WsSolution *solution, const WsEstimate *estimate);
char *ws_study_summary(const WsStudy *study);
