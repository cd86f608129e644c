/* Noise shows as growth of the conventional energy. The charge is no guide: it stays conserved
 * while noise destroys the wave. */
#pragma once

#include "solver/solution.h"

/* The first slice spoiled by noise or not computed; the number of slices if there is none. */
int ws_first_spoiled_row(const WsSolution *solution);
