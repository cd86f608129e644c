#include "solver/verdict/forecast.h"

#include "solver/methods/march.h"
#include "solver/models/walls.h"
#include "solver/verdict/measure.h"

#include <math.h>

/* A run that breaks down gets the τ points to be stable this far. */
#define SHOWN_TILT 0.9
/* The pilot starts at the first Courant number, and goes back to it whenever it meets the second.
 */
#define PILOT_COURANT 0.6
#define HIGHEST_PILOT_COURANT 0.9
/* Point updates: a few tenths of a second, and several times the largest grid. */
#define WORK_LIMIT 6e7

WsForecast ws_forecast(const WsProblem *problem, const WsStop *stop)
{
    const double tau_end = ws_problem_tau_end(problem);
    g_autoptr(WsMarch) march = ws_march_new(problem, NULL);
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);
    const bool can_tilt = ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES);
    WsForecast forecast = {0};
    double step = INFINITY, shown_frequency = 0;

    /* A short line costs about as much as one of 32 points. */
    for (long left = lround(WORK_LIMIT / MAX(problem->points, 32)); left > 0; left--) {
        ws_march_take_slopes(march, &slopes);
        const WsSlice slice = ws_measure_slopes(problem, &slopes);

        if (!ws_slice_is_sound(problem, &slice) || (can_tilt && slice.tilt >= WS_LIGHT_CONE_TILT)) {
            forecast.breaks_down = can_tilt;
            forecast.top_frequency = shown_frequency;
            break;
        }
        forecast.top_frequency = MAX(forecast.top_frequency, slice.courant);
        if (slice.tilt < SHOWN_TILT || !can_tilt)
            shown_frequency = MAX(shown_frequency, slice.courant);

        const double remaining = tau_end - forecast.tau;
        const bool steady = !can_tilt && !ws_has_potential(problem->couplings);
        if (steady || remaining < 0.5 * MIN(step, tau_end) || ws_stop_requested(stop))
            break;
        if (slice.courant * step > HIGHEST_PILOT_COURANT) {
            step = remaining / ceil(remaining * slice.courant / PILOT_COURANT);
            ws_march_set_step(march, step);
        }
        ws_march_iterate(march);
        forecast.tau += step;
    }
    return forecast;
}

double ws_flat_top_frequency(const WsParameters *parameters)
{
    return parameters->t_dot * hypot(ws_walls_top_wave_number(parameters), parameters->mass);
}

double ws_safe_n_tau(const WsParameters *parameters, double top_frequency)
{
    const double steps = top_frequency * parameters->tau_end /
                         (WS_SAFE_COURANT * ws_sbp_top_frequency(parameters->order));

    return fmax(1 + ceil(steps), ws_sbp_fewest_points(parameters->order));
}
