/* Each study as one list of rows, which is its CSV and the heart of its JSON. */
#pragma once

#include "solver/studies/study.h"

#include <json-glib/json-glib.h>

void ws_record_set_study(JsonObject *record, const WsStudy *study);
/* A missing number is an empty cell. */
char *ws_study_csv(const WsStudy *study);
