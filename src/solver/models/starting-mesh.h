/* Where both maps put the points of the first slice. Their density is 1 − R + R m(x), with R the
 * refinement, and m the shape's |slope|, smoothed and scaled to mean 1. The mesh does not depend on
 * the grid, so a finer grid has the same points and more between them. */
#pragma once

#include "solver/parameters.h"

/* x₀ at rising σ. Fails only if the shape does. */
bool ws_starting_mesh(const WsParameters *parameters, const double *sigma, int count, double *x,
                      GError **error);

/* The width of the shape's features, which is the bump's own; 1 if it is flat or fails. */
double ws_feature_width(const WsParameters *parameters);
