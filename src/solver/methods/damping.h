/* Two forces of the doubled action that damp what a grid cannot carry. Both are linear in the rates
 * A of t and B of ψ. The rows of G gain hτ hσ f.
 *
 * **The wave.** Odd and even slices drift apart wherever the action couples them unevenly. With p
 * the order in τ, and J a cell's size,
 *
 *     f_ψ[n] = (−1)^(p/2) (ν/Δτ) J Δ^(p+1) B / 2^(p+1),   over the slices n − p/2 − 2 … n + p/2
 * − 1.
 *
 * It is of order p, and as it leaves the maps alone, every charge stays exact.
 *
 * **The clock**, beside an open wall at order 2 in σ: clock.h, from the slice before.
 *
 * At order 2 both look only back, so the march stays explicit. */
#pragma once

#include "solver/methods/slopes.h"

typedef struct WsDamper WsDamper;

static inline bool ws_problem_is_damped(const WsProblem *problem)
{
    return problem->damping > 0 || problem->steadies_clock;
}

/* NULL unless the problem is damped. It keeps what it is told of all slices, or only of the latest.
 */
WsDamper *ws_damper_new(const WsProblem *problem, bool keeps_all);
void ws_damper_free(WsDamper *damper);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsDamper, ws_damper_free)

/* For a march of order 2 with this step, which counts its slices from 0 and has no last one. */
void ws_damper_set_march(WsDamper *damper, double step);

/* Tells it the rates of a slice, or its slopes. */
void ws_damper_note_rates(WsDamper *damper, int row, const WsSites *sites, WsFieldLines rates);
void ws_damper_note(WsDamper *damper, int row, const WsSites *sites, const WsSlopes *slopes);
/* force += factor · f[row] */
void ws_damper_add(const WsDamper *damper, int row, double factor, WsFieldLines force);
/* The part of f_t[row] at an open wall's point that no other point makes up for. */
double ws_damper_leak(const WsDamper *damper, int row, int absorber);

/* For the transpose, tell it the slices of x instead. It then adds to z what acts like a momentum.
 */
void ws_damper_note_values(WsDamper *damper, int row, const WsSites *sites, WsFieldLines x);
void ws_damper_pull(const WsDamper *damper, int row, const WsSites *sites, WsFieldLines z);

/* For whole states: out += factor · W(x) or, if x `is_change`, W′x; and out += factor · W′ᵀx. */
void ws_damping_add(const WsProblem *problem, double factor, const double *x, bool is_change,
                    double *out);
void ws_damping_add_transposed(const WsProblem *problem, double factor, const double *x,
                               double *out);
