/* W: the forces that no ordinary action holds, those of absorption.h and of damping.h. The doubled
 * action gains (u₁ − u₂)·W, taken at the mean of its branches. */
#pragma once

#include "solver/methods/absorption.h"
#include "solver/methods/damping.h"

static inline bool ws_has_forces(const WsProblem *problem)
{
    return problem->n_absorbing > 0 || ws_problem_is_damped(problem);
}

/* out += factor · W(state), W′ · change, or W′ᵀ · change. */
static inline void ws_forces_add(const WsProblem *problem, double factor, const double *state,
                                 const double *change, bool transposed, double *out)
{
    ws_absorption_add(problem, factor, state, change, transposed, out);
    if (ws_problem_is_damped(problem) && transposed)
        ws_damping_add_transposed(problem, factor, change, out);
    else if (ws_problem_is_damped(problem))
        ws_damping_add(problem, factor, change ? change : state, change != NULL, out);
}
