#include "solver/verdict/warnings.h"

#include "base/i18n.h"
#include "solver/models/mesh-rule.h"
#include "solver/verdict/forecast.h"
#include "solver/verdict/shape-check.h"

#include <math.h>

/* Parts of the drive's largest rate, and of its height. */
#define JERK 0.02
#define JUMP 0.05
/* From this many times the smallest cell on, the limit has more say than the wave. */
#define CROWDED 2

static const char *check_drive(const WsDrive *drive)
{
    if (drive && drive->jump > JUMP * drive->most.value)
        return _(
            "The drive jumps, or changes too fast for the length of the run. The wall follows only its rate, so it misses a jump. Smooth the formula, as with tanh.");
    if (drive && (drive->first.rate > JERK * drive->most.rate ||
                  drive->first.value > JUMP * drive->most.value))
        return _(
            "The drive starts with a jerk, which sends a corner into the string, and ripples after it. Let it start from rest at zero, as with a factor 1 − exp(−(t/0.1)²).");
    return NULL;
}

static const char *check_crowding(const WsSolution *solution)
{
    for (int row = 0; ws_problem_follows(solution->problem) && row < solution->verdict.n_valid;
         row++)
        if (solution->slices[row].smallest_cell < CROWDED * WS_SMALLEST_CELL)
            return _(
                "The mesh would crowd further, but is limited to cells of 1/125 of their even size. The sharpest part of the wave gets fewer points than it asks for: see the error estimate.");
    return NULL;
}

static const char *check_fall(const WsSolution *solution)
{
    const WsProblem *problem = solution->problem;
    const int last = solution->n_computed - 1;
    const double *psi =
        ws_state_slice(problem, solution->state, last).of[ws_model_wave(problem->model)];
    int highest = 0;

    for (int j = 0; j < problem->points; j++)
        highest = fabs(psi[j]) > fabs(psi[highest]) ? j : highest;
    if (ws_status_is_trusted(solution->verdict.status) &&
        ws_runs_away(problem, solution->slices, &solution->slices[last],
                     psi[highest] * problem->wave_scale))
        return _(
            "The wave is running away, down a potential that has no bottom. That is the physics, not the grid, and a longer run will break down.");
    return NULL;
}

GStrv ws_find_warnings(const WsSolution *solution)
{
    const char *const others[] = {check_drive(solution->problem->drive), check_crowding(solution),
                                  check_fall(solution)};
    GPtrArray *warnings = g_ptr_array_new();

    ws_check_shape(&solution->parameters, solution->problem, warnings);
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        if (others[i])
            g_ptr_array_add(warnings, g_strdup(others[i]));
    g_ptr_array_add(warnings, NULL);
    return (GStrv)g_ptr_array_free(warnings, FALSE);
}
