/* What to say of a tolerance that the limits forbid. */
#pragma once

#include "solver/estimate/estimate.h"

/* Sets the warning and the cure of an estimate that nobody else holds yet. */
void ws_advise_on_shortfall(WsEstimate *estimate, WsMethod method, const WsStop *stop);
