/* Steadies the clock beside an open wall at order 2 in σ. There the one-sided difference and M book
 * a little energy wrongly, which leaves ṫ off by O(Δσ) at the wall, so the tilt would grow for ever
 * on any grid. With A the rate of t, δ² the second difference in a direction of σ, and s = ṫ₀ δ²A,
 *
 *     f_t = −ε hσ⁻¹ δ²ᵀ s,    and at the wall's point also    −κ s[1] / Δσ.
 *
 * The first spreads the offset and conserves the charge. The second draws the wall's ṫ to the line
 * through its neighbors, and is booked to the wall. Away from the wall, t stays of second order. */
#pragma once

#include "solver/problem.h"

/* Writes f_t, and its second part at each absorbing point. `scratch` is a line. */
void ws_clock_force(const WsProblem *problem, const WsSites *sites, const double *rate,
                    double *scratch, double *force, double *leaks);
/* z += factor · f′ᵀ x, with the transpose taken under hσ. */
void ws_clock_pull(const WsProblem *problem, const WsSites *sites, double factor, const double *x,
                   double *scratch, double *z);
