/* What to say of a run that its potential ends, or whose following mesh folds. */
#pragma once

#include "solver/verdict/forecast.h"

/* Translated. It sets the cure, if one is known. */
char *ws_explain_fate(const WsParameters *parameters, const WsForecast *forecast, WsCure *cure);
