/* At order 2 in τ the critical point can be marched:
 *
 *     u[1] = u[0] + Δτ u̇[0]      u[n+1] = u[n−1] + 2Δτ u̇[n]
 *     P[1] = P[0] + Δτ R[0]      P[n+1] = P[n−1] + 2Δτ R[n]
 *
 * with u̇ found from P at each point. At an absorbing wall, P[n+1] gains Δτ (f[n−1] + f[n+1])/hσ,
 * and P[1] the second of these: a small implicit solve. The σ operator may have any order.
 *
 * A mesh that follows is moved by mover.h, unless it is laid already. Then the march must keep the
 * problem's own steps. */
#pragma once

#include "solver/methods/slopes.h"

typedef struct WsMarch WsMarch;

/* Starts on the first slice. The march fills the fields of `state`; without one it keeps only its
 * newest slices. The problem and the state must outlive it. */
WsMarch *ws_march_new(const WsProblem *problem, double *state);
/* The same, and it lays the mesh of a problem that follows and has none, as far as it gets. */
WsMarch *ws_march_new_laying(WsProblem *problem, double *state);
void ws_march_free(WsMarch *march);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsMarch, ws_march_free)

/* Advances by one slice. */
void ws_march_iterate(WsMarch *march);
/* Goes on from the current slice with another step, as if it were the first. */
void ws_march_set_step(WsMarch *march, double step);
WsFieldLines ws_march_slice(const WsMarch *march);
/* Of the current slice, until the march goes on. */
const WsSlopes *ws_march_slopes(WsMarch *march);
