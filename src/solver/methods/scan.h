/* Yields G(u) = D̄ᵀ H P + dσᵀ H F + H S slice by slice. By summation by parts, D̄ᵀ hτ P is −hτ dτ P
 * plus P on the last slice, so a slice needs only the momenta that its stencil reaches, and a ring
 * holds those. */
#pragma once

#include "solver/methods/damping.h"

typedef struct {
    const WsProblem *problem;
    const double *state, *change;
    WsSlopes slopes; /* of the slice last taken */
    WsSlopes changed_slopes, scratch;
    WsLines momentum[WS_MOST_FIELDS], force[WS_MOST_FIELDS];
    int next_row;    /* whose fluxes are not yet in the ring */
    WsValues *drags; /* a ring of f at the absorbing points, or NULL if the scan leaves them out */
    WsValues *absorbed; /* W there, in the row last written: all that the walls are booked for */
    WsDamper *damper;   /* NULL if there is none, or it is left out */
} WsScan;

/* Given a `change`, it yields ∇²E · change. The rows must be asked for in order, from `first_row`.
 */
WsScan ws_scan_new(const WsProblem *problem, const double *state, const double *change,
                   int first_row);
/* Yields G + W, with the forces of forces.h. */
WsScan ws_scan_new_with_forces(const WsProblem *problem, const double *state, int first_row);
void ws_scan_clear(WsScan *scan);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsScan, ws_scan_clear)

/* Takes the slopes and fluxes of slice `next_row`, and returns its momenta. */
WsFieldLines ws_scan_take(WsScan *scan);

/* Writes slice `row` of G, taking the slices that it needs. Entries that a wall holds have the
 * force on that wall, until ws_slice_hold() sets them to zero. */
void ws_scan_row(WsScan *scan, int row, WsFieldLines out);
void ws_slice_hold(const WsProblem *problem, WsFieldLines slice);
