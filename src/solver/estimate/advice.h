/* What to tell the user of a large error, and what would help. */
#pragma once

#include "solver/estimate/estimate.h"

/* Sets the warning and the cure; or, if there is no estimate, adds to the warning that says so. */
void ws_advise_on_error(WsEstimate *estimate);
