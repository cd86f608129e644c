#include "solver/verdict/measure.h"

#include "solver/methods/doubled.h"

#include <math.h>

WS_VECTORIZED WsSlice ws_measure_slopes(const WsProblem *problem, const WsSlopes *slopes)
{
    const WsCouplings couplings = problem->couplings;
    const WsSlopes lines = *slopes;
    const double *weight = problem->weight, wave_number = problem->top_wave_number;
    const int columns = problem->sigma.count;
    double coordinate = 0, field = 0, energy = 0, frequency = 0, tilt = 0;

#pragma omp simd reduction(+ : coordinate, field, energy) reduction(max : frequency, tilt)
    for (int j = 0; j < columns; j++) {
        coordinate += weight[j] * lines.dot[WS_S][j];
        field += weight[j] * ws_field_momentum(couplings, ws_slopes_point(&lines, j));
        energy += weight[j] * ws_conventional_energy(couplings, ws_slopes_point(&lines, j));
        const double here =
            ws_top_frequency_squared(couplings, ws_slopes_point(&lines, j), wave_number);
        frequency = MAX(frequency, here);
        tilt = MAX(tilt, fabs(lines.prime[WS_S][j]));
    }
    return (WsSlice){.coordinate_excess = coordinate,
                     .field_charge = field,
                     .energy = energy * problem->wave_scale * problem->wave_scale,
                     .courant = sqrt(frequency),
                     .tilt = tilt};
}

int ws_most_tilted_column(const WsProblem *problem, const WsSlopes *slopes)
{
    int most = 0;

    for (int j = 1; j < problem->sigma.count; j++)
        if (fabs(slopes->prime[WS_S][j]) > fabs(slopes->prime[WS_S][most]))
            most = j;
    return most;
}

bool ws_slice_is_sound(const WsSlice *slice)
{
    return isfinite(slice->energy + slice->courant + ws_slice_charge_excess(slice)) &&
           slice->tilt < 1;
}

WS_VECTORIZED static double integrate(const WsProblem *problem, const double *line)
{
    double sum = 0;

#pragma omp simd simdlen(16) reduction(+ : sum)
    for (int j = 0; j < problem->sigma.count; j++)
        sum += problem->weight[j] * line[j];
    return sum;
}

/* The multipliers γ̃ push on the last slice. Adding γ̃/hτ to the momenta takes the jump out of its
 * slopes, and gives its charge the term that conserves it. */
static void correct_last_slopes(WsSolution *solution, const WsSlopes *slopes)
{
    const WsProblem *problem = solution->problem;
    const WsLinePair kept = ws_line_pair(problem, solution->end_slopes, 0);
    const double weight = ws_sbp_weight(&problem->tau, problem->tau.count - 1);
    const double *push_t = ws_state_multiplier(problem, solution->state, WS_S, WS_SLOPE);
    const double *push_psi = ws_state_multiplier(problem, solution->state, WS_PSI, WS_SLOPE);

    for (int j = 0; j < problem->sigma.count; j++) {
        const WsPoint change =
            ws_slope_change(problem->couplings, ws_slopes_point(slopes, j), push_t[j] / weight,
                            push_psi[j] / weight, problem->moves[j]);
        kept.of[WS_S][j] = slopes->dot[WS_S][j] += change.s_dot;
        kept.of[WS_PSI][j] = slopes->dot[WS_PSI][j] += change.psi_dot;
    }
}

static void measure_slices(WsSolution *solution, const WsStop *stop)
{
    const WsProblem *problem = solution->problem;
    const double top_frequency =
        ws_sbp_top_frequency(problem->tau.order) * problem->tau.inverse_spacing;
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);

    for (int row = 0; row < problem->tau.count; row++) {
        ws_slopes_take(&slopes, problem, solution->state, row, false);
        if (row == problem->tau.count - 1)
            correct_last_slopes(solution, &slopes);

        WsSlice slice = ws_measure_slopes(problem, &slopes);
        slice.courant /= top_frequency;
        slice.t_mean = problem->couplings.t_dot0 * ws_solution_tau(solution, row) +
                       integrate(problem, ws_state_slice(problem, solution->state, row).of[WS_S]);
        solution->max_tilt = fmax(solution->max_tilt, slice.tilt);
        if (row > 0 && (!ws_slice_is_sound(&slice) || ws_stop_requested(stop)))
            return;
        solution->slices[solution->n_computed++] = slice;
    }
}

static void summarize(WsSolution *solution)
{
    const int last_row = ws_solution_rows(solution) - 1;
    double lowest = INFINITY, highest = -INFINITY;

    for (int row = 0; row < solution->n_computed; row++) {
        const WsSlice *slice = &solution->slices[row];
        lowest = MIN(lowest, ws_slice_charge_excess(slice));
        highest = MAX(highest, ws_slice_charge_excess(slice));
        solution->local_courant = MAX(solution->local_courant, slice->courant);
    }
    solution->charge = solution->parameters.t_dot + ws_slice_charge_excess(&solution->slices[0]);
    solution->charge_drift = (highest - lowest) / fabs(solution->charge);

    solution->t_end_min = solution->t_end_max = NAN;
    for (int j = 0; solution->n_computed > last_row && j < ws_solution_columns(solution); j++) {
        const double t = ws_solution_value(solution, WS_FIELD_T, false, last_row, j);
        solution->t_end_min = fmin(solution->t_end_min, t);
        solution->t_end_max = fmax(solution->t_end_max, t);
    }
}

WsSolution *ws_measure(const WsParameters *parameters, const WsProblem *problem, double *state,
                       const WsStop *stop)
{
    WsSolution *solution = g_atomic_rc_box_new0(WsSolution);

    solution->parameters = ws_parameters_copy(parameters);
    solution->problem = ws_problem_ref(problem);
    solution->state = state;
    solution->slices = g_new0(WsSlice, problem->tau.count);
    solution->end_slopes = g_new0(double, (size_t)problem->sigma.count *WS_N_UNKNOWNS);
    solution->warnings = g_new0(char *, 1);
    measure_slices(solution, stop);
    summarize(solution);
    solution->verdict = (WsVerdict){WS_STATUS_ITERATE, g_strdup(""), solution->n_computed, -1, 0};
    return solution;
}

WsSolution *ws_measure_doubled(const WsParameters *parameters, const WsProblem *problem,
                               const double *doubled)
{
    const double *push =
        ws_state_multiplier(problem, ws_second_branch(problem, doubled), WS_S, WS_SLOPE);
    WsSolution *solution = ws_measure(
        parameters, problem, g_memdup2(doubled, ws_state_size(problem) * sizeof *doubled), NULL);

    solution->slices[0].coordinate_excess +=
        integrate(problem, push) / ws_sbp_weight(&problem->tau, 0);
    summarize(solution);
    solution->branch_gap = ws_doubled_branch_gap(problem, doubled);
    return solution;
}

void ws_solution_set_history(WsSolution *solution, const WsIteration *history, size_t count)
{
    g_free(solution->history);
    solution->history = g_memdup2(history, count * sizeof *history);
    solution->iterations = (int)count - 1;
    solution->gradient_norm = history[count - 1].gradient_norm;
}
