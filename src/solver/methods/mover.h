/* Moves a mesh by its rule while it is marched: dX/dt = ∇q over a relaxation time, slowed as a
 * whole to twice the speed of light. The rule is asked only every few slices. In between, the
 * velocity goes evenly to its last answer, as a jerk would part the odd slices from the even ones.
 */
#pragma once

#include "solver/problem.h"

typedef struct WsMover WsMover;

/* The mesh starts at rest. The problem must outlive it. */
WsMover *ws_mover_new(const WsProblem *problem);
void ws_mover_free(WsMover *mover);

/* Shows it the slice that a step of this length in τ has just left. */
void ws_mover_watch(WsMover *mover, const WsSites *sites, const double *psi, const double *rate,
                    double step);
/* The places one step after `now`. */
void ws_mover_place(const WsMover *mover, double step, WsPlaces now, WsPlaces next);
