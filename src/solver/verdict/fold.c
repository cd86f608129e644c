#include "solver/verdict/fold.h"

#include "base/i18n.h"
#include "solver/methods/march.h"
#include "solver/verdict/forecast.h"
#include "solver/verdict/measure.h"
#include "solver/verdict/size-limits.h"

#include <math.h>

/* Point updates for one pilot: a tenth of a second or so. */
#define WORK_LIMIT 3e7
/* A part of the smallest cell at the start. */
#define ROOM 0.25

int ws_first_folded_row(const WsSolution *solution)
{
    for (int row = 0; row < solution->n_computed; row++)
        if (solution->slices[row].smallest_cell <= 0)
            return row;
    return ws_solution_rows(solution);
}

typedef enum {
    FOLDS,
    SURVIVES,
    UNDECIDED, /* it is past the limits, or would take too long */
} Fate;

/* Above order 2 the march's steps are short, so that its error in τ is as small as the run's; and
 * as it is not the same error, it must keep some room. */
static Fate fly_pilot(WsParameters parameters, const WsStop *stop)
{
    const double n_tau = ws_safe_n_tau(&parameters, ws_flat_top_frequency(&parameters)) *
                         (ws_parameters_time_order(&parameters) > 2 ? 4 : 1);

    parameters.n_tau = (int)fmin(n_tau, G_MAXINT);
    g_autoptr(WsProblem) problem = ws_problem_new(&parameters, NULL);
    if (!problem)
        return UNDECIDED;
    g_autoptr(WsMarch) march = ws_march_new(problem, NULL);
    double least = 0;
    for (int row = 0; row < parameters.n_tau; row++) {
        if (row > WORK_LIMIT / parameters.n_sigma || ws_stop_requested(stop))
            return UNDECIDED;
        const WsSlice slice = ws_measure_slopes(problem, ws_march_slopes(march));
        if (row == 0 && ws_parameters_time_order(&parameters) > 2)
            least = fmax(ROOM * slice.smallest_cell, 0);
        if (!ws_slice_is_sound(problem, &slice) || slice.smallest_cell <= least)
            return FOLDS;
        ws_march_iterate(march);
    }
    return SURVIVES;
}

/* A number of σ points that does not fold, or 0. It also tells whether a finer grid was seen to. */
static int enough_points(const WsSolution *solution, const WsStop *stop, bool *finer_folds)
{
    WsParameters finer = solution->parameters; /* borrows the shape */
    Fate fate = FOLDS;

    finer.n_tau = WS_AUTO;
    for (int times = 2; times <= 8 && fate == FOLDS; times *= 2) {
        finer.n_sigma = times * solution->parameters.n_sigma;
        fate = ws_limit_check(&finer, solution->method, NULL) ? fly_pilot(finer, stop) : UNDECIDED;
        *finer_folds |= fate == FOLDS;
    }
    return fate == SURVIVES ? finer.n_sigma : 0;
}

/* A lower refinement that does not fold, or NaN. */
static double low_enough_refinement(const WsSolution *solution, const WsStop *stop)
{
    WsParameters milder = solution->parameters; /* borrows the shape */

    for (int tenths = (int)ceil(10 * milder.refinement) - 2; tenths > -2; tenths -= 2) {
        milder.refinement = MAX(tenths, 0) / 10.0;
        if (fly_pilot(milder, stop) == SURVIVES)
            return milder.refinement;
    }
    return NAN;
}

static bool folds_between_walls(const WsSolution *solution)
{
    for (int row = 0; row < solution->n_computed; row++)
        for (int j = 1;
             solution->slices[row].smallest_cell <= 0 && j < ws_solution_columns(solution) - 1; j++)
            if (ws_solution_value(solution, WS_FIELD_CELL, false, row, j) <= 0)
                return true;
    return solution->n_computed < ws_solution_rows(solution) || solution->solver == WS_SOLVER_PILOT;
}

char *ws_explain_fold(WsSolution *solution, const WsStop *stop)
{
    WsVerdict *verdict = &solution->verdict;
    const int row = ws_first_folded_row(solution), column = ws_most_strained_point(solution, row);
    const WsNumberText t =
        ws_number_label(fmax(ws_solution_value(solution, WS_FIELD_T, false, row, column), 0), 2);
    bool finer_folds = false;
    const int n_sigma = enough_points(solution, stop, &finer_folds);
    const double refinement = low_enough_refinement(solution, stop);

    if (n_sigma == 0 && isnan(refinement) && finer_folds && !folds_between_walls(solution)) {
        verdict->status = WS_STATUS_MARGINAL;
        return g_strdup_printf(
            _("Near t = %s the string just begins to overhang at a wall, and a finer grid would show the mesh fold there. Raise Tension or lower Height."),
            t.text);
    }
    verdict->status = WS_STATUS_BREAKDOWN;
    verdict->n_valid = MAX(row, 1);
    verdict->failure_column = column;
    if (n_sigma > 0)
        verdict->cure = ws_cure_by_points(n_sigma);
    else if (isfinite(refinement))
        verdict->cure = (WsCure){N_("Lower the Refinement"), {{"refinement", refinement}}};

    if (n_sigma > 0 && isfinite(refinement))
        return g_strdup_printf(
            _("Near t = %s the mesh folds over, because its refinement is too strong for this grid. Raise Points (Nσ) to %d, or lower Refinement to %s."),
            t.text, n_sigma, ws_number_label(refinement, 2).text);
    if (isfinite(refinement))
        return g_strdup_printf(
            _("Near t = %s the mesh folds over, because its refinement is too strong for this grid. Lower Refinement to %s."),
            t.text, ws_number_label(refinement, 2).text);
    if (n_sigma > 0)
        return g_strdup_printf(
            _("Near t = %s the mesh folds over, because the wave is too steep for this grid. Raise Points (Nσ) to %d, or raise Tension."),
            t.text, n_sigma);
    if (!finer_folds)
        return g_strdup_printf(
            _("Near t = %s the mesh folds over, because the wave is too steep. Raise Tension or lower Height. A finer grid may help too, but is too large to try."),
            t.text);
    return g_strdup_printf(
        _("Near t = %s the mesh folds over, because the wave is so steep that the string overhangs. A finer grid does not help: raise Tension or lower Height."),
        t.text);
}
