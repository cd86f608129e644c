/* The wave's own momentum and boost, on a curved slice. The charges of the string also hold the
 * bare tension's, ṫ₀∫dt and ṫ₀∫(x dx − t dt), which can dwarf the wave's and outlast it. */
#pragma once

#include "solver/solution.h"

double ws_wave_share(const WsSolution *solution, WsCharge charge, int row);
