#include "solver/verdict/noise.h"

#include <math.h>

/* The conventional energy of a sound run swings by a fifth or so. Growth past these factors is
 * noise: the first holds once the Courant number has passed 1, the second before. */
#define UNSTABLE_GROWTH 1.5
#define RUNAWAY_GROWTH 5
/* What is left once a wave has gone is ripples, with up to the first of these parts of its energy;
 * or the second, which holds while the Courant number has not passed 1. */
#define LAST_RIPPLES 0.02
#define LAST_STABLE_RIPPLES 0.2
/* The energy follows what the walls take within this many slices. */
#define LEAVING_SLICES 8
/* Noise that is this small a part of the wave's height is round-off, even if the wave is at rest.
 */
#define HARMLESS_NOISE 1e-7
/* A part of the potential, which it may lose to round-off. */
#define HARMLESS_OFFSET 1e-12

/* The conventional energy that the walls have taken up to a slice; less than 0 if they have given.
 */
static double energy_lost(const WsSolution *solution, int row)
{
    const WsBalance balance =
        ws_solution_balance(solution, WS_CHARGE_ENERGY, CLAMP(row, 0, solution->n_computed - 1));

    return (ws_balance_total(&balance) - balance.excess) * solution->parameters.tension /
           solution->parameters.t_dot;
}

int ws_first_spoiled_row(const WsSolution *solution)
{
    const WsProblem *problem = solution->problem;
    const double height =
        fmax(problem->wave_scale *
                 ws_largest(problem->initial[WS_VALUE].of[ws_model_wave(problem->model)],
                            problem->points),
             problem->drive ? problem->drive->most.value : 0);
    const double harmless = pow(HARMLESS_NOISE * height * problem->top_wave_number, 2);
    const double first = solution->slices[0].energy;
    /* Energy counts from the bottom of the potential, as far as the wave has seen it. */
    double bottom = ws_potential_at(problem->potential, 1, 0).value;
    double courant = 0, tilt = 0, highest = first;

    bottom = isfinite(bottom) ? bottom : INFINITY;
    for (int row = 0, ahead = 0; row < solution->n_computed; row++) {
        const WsSlice *slice = &solution->slices[row];
        courant = MAX(courant, slice->courant);
        /* A tilted slice meets more of a wave than a level one, by up to 1/(1 − |t′|). */
        if (courant <= 1 && ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES))
            tilt = MAX(tilt, slice->tilt);
        for (; ahead < MIN(row + LEAVING_SLICES, solution->n_computed); ahead++)
            bottom = ws_smaller(solution->slices[ahead].lowest_potential, bottom);

        const double growth = (slice->energy - bottom) * (1 - tilt) /
                              (courant > 1 ? UNSTABLE_GROWTH : RUNAWAY_GROWTH);
        double left = first - energy_lost(solution, row - LEAVING_SLICES);
        if (problem->drive) {
            left = fmax(left, first - energy_lost(solution, row + LEAVING_SLICES));
            highest = fmax(highest, left);
        }
        const double expected =
            fmax(fmin(left, highest) - bottom,
                 (courant > 1 ? LAST_RIPPLES : LAST_STABLE_RIPPLES) * (highest - bottom));
        if ((growth > harmless + HARMLESS_OFFSET * fabs(bottom) && growth > expected) ||
            (courant > 1 && slice->smallest_cell <= 0))
            return row;
    }
    return solution->n_computed;
}
