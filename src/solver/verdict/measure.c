#include "solver/verdict/measure.h"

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
                     .smallest_cell = reading.cell,
                     .lowest_potential =
                         reading.potential * problem->wave_scale * problem->wave_scale};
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
        const double strain =
            ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES) ? here.tilt_squared : -here.cell;
        where = strain > most ? j : where;
        most = MAX(most, strain);
    }
    return where;
}

bool ws_slice_is_sound(const WsProblem *problem, const WsSlice *slice)
{
    return isfinite(slice->energy + slice->courant + ws_slice_charge_excess(slice)) &&
           ws_slice_stiffness(problem, slice) > 0 &&
           (ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES)
                ? slice->tilt < 1 && slice->smallest_cell > 0
                : slice->smallest_cell > -HOPELESS_FOLD);
}
