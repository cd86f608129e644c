/* How far the mesh figure enlarges the deformation of a time map. */
#pragma once

#include "plot/figure.h"

/* The view's or, if that is automatic, one that suits the runs that set the scales.
 * ws_mesh_magnification() is less where lines would cross, and 1 for both maps. */
double ws_wanted_magnification(const WsScene *scene);
