#include "solver/verdict/survey.h"

#include "solver/methods/doubled.h"
#include "solver/methods/scan.h"
#include "solver/verdict/balance.h"
#include "solver/verdict/measure.h"

#include <math.h>

struct WsSurvey {
    WsSolution *solution;
    WsScan scan;
    double *lines; /* as many as the multipliers */
    double top_frequency;
    bool keeps_books;
    int next_equation;
    double squares; /* of the equations so far */
};

WsSurvey *ws_survey_new(const WsParameters *parameters, const WsProblem *problem, double *state)
{
    WsSolution *solution = g_atomic_rc_box_new0(WsSolution);
    WsSurvey *survey = g_new(WsSurvey, 1);

    solution->parameters = ws_parameters_copy(parameters);
    solution->problem = ws_problem_ref(problem);
    solution->state = state;
    solution->slices = g_new0(WsSlice, problem->tau.count);
    solution->end_slopes = g_new0(double, (size_t)problem->points * problem->fields);
    solution->warnings = g_new0(char *, 1);
    *survey = (WsSurvey){solution, ws_scan_new_with_forces(problem, state, 0),
                         ws_slices_new(problem, WS_N_CONDITIONS),
                         .top_frequency = ws_problem_top_frequency(problem)};
    for (int charge = 0; charge < problem->model->charges; charge++)
        if (ws_walls_take(problem, charge)) {
            solution->balance[charge] = g_new0(WsBalance, problem->tau.count);
            survey->keeps_books = true;
        }
    return survey;
}

void ws_survey_free(WsSurvey *survey)
{
    g_clear_pointer(&survey->solution, ws_solution_unref);
    ws_scan_clear(&survey->scan);
    g_free(survey->lines);
    g_free(survey);
}

/* The multipliers γ̃ push on the last slice. Adding γ̃/hτ to the momenta takes the jump out of its
 * slopes, and gives its charge the term that conserves it. */
static void correct_last_slice(WsSolution *solution, const WsSlopes *slopes, WsFieldLines momentum)
{
    const WsProblem *problem = solution->problem;
    const WsFieldLines kept = ws_slice_in(problem, solution->end_slopes, 0);
    const double weight = ws_sbp_weight(&problem->tau, problem->tau.count - 1);

    for (int j = 0; j < problem->points; j++) {
        const WsPoint point = ws_slopes_point(slopes, problem, j);
        WsValues push = {{0}};
        for (int u = 0; u < problem->fields; u++)
            push.of[u] = ws_state_multiplier(problem, solution->state, u, WS_SLOPE)[j] / weight;

        const WsSite site = ws_site_at(&slopes->sites, problem, j);
        const WsValues change = problem->model->kernels->slope_change(
            &site, &point, push, ws_values_at(problem, problem->moves, j));
        for (int u = 0; u < problem->fields; u++) {
            kept.of[u][j] = slopes->dot.of[u][j] += change.of[u];
            momentum.of[u][j] += push.of[u];
        }
    }
}

/* Returns false if the slice is not sound. */
static bool read_slice(WsSurvey *survey, int row)
{
    WsSolution *solution = survey->solution;
    const WsProblem *problem = solution->problem;

    WsFieldLines momentum = ws_scan_take(&survey->scan);
    if (row == problem->tau.count - 1) {
        /* The scan keeps the raw momenta, for the equations. */
        ws_slice_copy(problem, momentum, ws_slice_in(problem, survey->lines, 0));
        momentum = ws_slice_in(problem, survey->lines, 0);
        correct_last_slice(solution, &survey->scan.slopes, momentum);
    }

    WsSlice slice = ws_measure_slopes(problem, &survey->scan.slopes);
    slice.courant /= survey->top_frequency;
    slice.t_mean =
        problem->t_dot0 * ws_solution_tau(solution, row) +
        ws_dot(problem->weight, ws_line(ws_state_field(problem, solution->state, 0), row),
               problem->points);
    solution->max_tilt = ws_larger(slice.tilt, solution->max_tilt);
    if (row > 0 && !ws_slice_is_sound(problem, &slice))
        return false;
    solution->slices[solution->n_computed++] = slice;
    if (survey->keeps_books)
        ws_balance_add_momenta(solution, row, momentum);
    return true;
}

static void read_equations(WsSurvey *survey)
{
    const WsProblem *problem = survey->solution->problem;
    const WsFieldLines slice = ws_slice_in(problem, survey->lines, 0);

    while (survey->next_equation < problem->tau.count &&
           ws_sbp_last_column(&problem->tau, survey->next_equation) < survey->scan.next_row) {
        const int row = survey->next_equation++;
        ws_scan_row(&survey->scan, row, slice);
        if (ws_sbp_last_column(&problem->tau, row) == problem->tau.count - 1)
            ws_conditions_spread_row(problem, WS_LAST_SLICE, 1,
                                     ws_state_multipliers(problem, survey->solution->state), row,
                                     slice);
        if (survey->keeps_books)
            ws_balance_add_rows(survey->solution, row, slice, survey->scan.absorbed);
        ws_slice_hold(problem, slice);
        survey->squares +=
            ws_dot(survey->lines, survey->lines, (size_t)problem->fields * problem->points);
    }
}

bool ws_survey_read(WsSurvey *survey)
{
    if (!read_slice(survey, survey->scan.next_row))
        return false;
    read_equations(survey);
    return survey->scan.next_row < survey->solution->problem->tau.count;
}

static void summarize(WsSolution *solution)
{
    const WsProblem *problem = solution->problem;
    const int last_row = ws_solution_rows(solution) - 1;
    const WsBalance *books = solution->balance[WS_CHARGE_ENERGY];

    for (int row = 0; row < solution->n_computed; row++) {
        WsSlice *slice = &solution->slices[row];
        if (books)
            slice->field_charge = books[row].excess - slice->coordinate_excess;
        solution->local_courant = MAX(solution->local_courant, slice->courant);
    }
    solution->charge = ws_solution_charge(solution, WS_CHARGE_ENERGY, 0);
    solution->charge_drift = ws_solution_drift(solution, WS_CHARGE_ENERGY);

    const double *end = ws_line(ws_state_field(problem, solution->state, 0), last_row);
    const double flat = solution->parameters.t_dot * ws_solution_tau(solution, last_row);
    double earliest = INFINITY, latest = -INFINITY;
    for (int j = 0; solution->n_computed > last_row && j < problem->points; j++) {
        earliest = MIN(earliest, end[j]);
        latest = MAX(latest, end[j]);
    }
    solution->t_end_min = earliest <= latest ? flat + earliest : NAN;
    solution->t_end_max = earliest <= latest ? flat + latest : NAN;
}

WsSolution *ws_survey_finish(WsSurvey *survey)
{
    WsSolution *solution = g_steal_pointer(&survey->solution);
    const WsProblem *problem = solution->problem;

    solution->gradient_norm = NAN;
    if (survey->next_equation == problem->tau.count) {
        /* Each field row stands in both branches of the doubled action. */
        ws_conditions_mismatch(problem, solution->state, survey->lines);
        solution->gradient_norm = sqrt(2 * survey->squares + ws_dot(survey->lines, survey->lines,
                                                                    ws_multiplier_count(problem)));
    }
    ws_balance_close(solution);
    summarize(solution);
    solution->verdict =
        (WsVerdict){WS_STATUS_ITERATE, g_strdup(""), solution->n_computed, .failure_column = -1};
    return solution;
}

WsSolution *ws_measure(const WsParameters *parameters, const WsProblem *problem, double *state,
                       const WsStop *stop)
{
    g_autoptr(WsSurvey) survey = ws_survey_new(parameters, problem, state);

    while (ws_survey_read(survey) && !ws_stop_requested(stop))
        continue;
    return ws_survey_finish(survey);
}

WsSolution *ws_measure_doubled(const WsParameters *parameters, const WsProblem *problem,
                               const double *doubled)
{
    const double *push =
        ws_state_multiplier(problem, ws_second_branch(problem, doubled), 0, WS_SLOPE);
    WsSolution *solution = ws_measure(
        parameters, problem, g_memdup2(doubled, ws_state_size(problem) * sizeof *doubled), NULL);

    solution->slices[0].coordinate_excess +=
        ws_dot(problem->weight, push, problem->points) / ws_sbp_weight(&problem->tau, 0);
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
