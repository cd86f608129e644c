/* Results for a person at a terminal. Programs should ask for JSON or CSV. */
#pragma once

#include "solver/studies/study.h"

char *ws_solution_summary(const WsSolution *solution);
char *ws_study_summary(const WsStudy *study);
