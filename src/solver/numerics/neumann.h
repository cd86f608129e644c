/* Solves (a − b Δ) u = f on the unit line or square, with no flux through its edges. Δ has three
 * points in each direction. Along the last direction the system is tridiagonal, and on a square
 * cosines part it in the other. */
#pragma once

#include <glib.h>

typedef struct WsNeumann WsNeumann;

/* With a = 0, f must have the mean 0 under the trapezoid rule, and u is one of the solutions. */
WsNeumann *ws_neumann_new(int columns, int directions, double a, double b);
void ws_neumann_free(WsNeumann *neumann);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsNeumann, ws_neumann_free)

/* Replaces f by u. */
void ws_neumann_solve(WsNeumann *neumann, double *f);
