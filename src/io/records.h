/* Results as JSON. docs/formats.md lists the keys. A number that
 * is not finite is null. */
#pragma once

#include "io/document.h"
#include "solver/estimate/estimate.h"
#include "solver/studies/study.h"

#include <json-glib/json-glib.h>

/* What was asked for, what came of it, and what was said. All is borrowed, and all but the two
 * lists may be NULL. Without a solution or a study, the work was refused or failed. */
typedef struct {
    const WsDocument *document;
    const char *table_reading;
    bool is_of_study;
    const WsSolution *solution;
    const WsEstimate *estimate;
    const WsStudy *study;
    const char *const *warnings, *const *errors; /* translated, and ended by NULL */
} WsAccount;

JsonObject *ws_account_record(const WsAccount *account);
char *ws_account_json(const WsAccount *account);
/* Translated: about the formulas, the shape on its grid, and the error. `estimate` may be NULL. */
GStrv ws_solution_warnings(const WsSolution *solution, const WsEstimate *estimate);
