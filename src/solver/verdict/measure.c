#include "solver/verdict/measure.h"

#include "solver/methods/doubled.h"
#include "solver/verdict/survey.h"

#include <math.h>

/* Noise that grew on from cells this far inside out would cost the charge its digits. */
#define HOPELESS_FOLD 100

WsSlice ws_measure_slopes(const WsProblem *problem, const WsSlopes *slopes)
{
    const WsMeasures reading = problem->model->kernels->read(problem, slopes, 0, problem->points);

    return (WsSlice){.coordinate_excess = reading.coordinate_charge,
                     .field_charge = reading.field_charge,
                     .energy = reading.energy * problem->wave_scale * problem->wave_scale,
                     .courant = sqrt(reading.frequency_squared),
                     .tilt = sqrt(reading.tilt_squared),
                     .smallest_cell = reading.cell};
}

int ws_most_strained_point(const WsSolution *solution, int row)
{
    const WsProblem *problem = solution->problem;
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);
    double most = -INFINITY;
    int where = 0;

    ws_slopes_take(&slopes, problem, solution->state, row, false);
    for (int j = 0; j < problem->points; j++) {
        const WsMeasures here = problem->model->kernels->read(problem, &slopes, j, 1);
        const double strain = problem->model->fixed_in_space ? here.tilt_squared : -here.cell;
        where = strain > most ? j : where;
        most = MAX(most, strain);
    }
    return where;
}

bool ws_slice_is_sound(const WsProblem *problem, const WsSlice *slice)
{
    return isfinite(slice->energy + slice->courant + ws_slice_charge_excess(slice)) &&
           (problem->model->fixed_in_space ? slice->tilt < 1
                                           : slice->smallest_cell > -HOPELESS_FOLD);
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
    ws_solution_summarize(solution);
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
