/* Ways to share a page among a few figures. */
#pragma once

#include "plot/drawing/geometry.h"

/* The parts for `count` figures, from 1 to 4, that have the best shapes on a page of this width
 * over height. None is larger than the first. */
const WsBox *ws_tiling(int count, double aspect);
