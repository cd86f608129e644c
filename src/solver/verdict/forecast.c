#include "solver/verdict/forecast.h"

#include "solver/methods/march.h"
#include "solver/models/mesh-rule.h"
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
/* The clock races where 1 + 2U/T falls, so slices tilt onto the light cone before it reaches zero.
 * The potential is to blame once it has fallen to this part of what it was. */
#define SLACKENED 0.5
/* No potential is finite at a φ that noise has blown up. */
#define OVERFLOWN 1e30
/* A wave runs away once it has drawn this many times its first energy from the potential. */
#define RELEASED 10
/* A mesh that follows has lost its way when a cell is this much smaller than its rule wants any. */
#define PINCHED 0.2
/* Curved slices have the same top frequency throughout, but for the potential's part. If it grows
 * so much, noise has taken over, and shorter steps would only follow that. */
#define NOISY_FREQUENCY 20
/* Such a mesh changes slowly from slice to slice, and costs more to measure. */
#define FOLLOWING_STRIDE 4

static int lowest_of(const double *line, int count)
{
    int lowest = 0;

    for (int j = 0; j < count; j++)
        lowest = line[j] < line[lowest] ? j : lowest;
    return lowest;
}

/* The first point at which a finite wave has no finite potential, or −1. */
static int first_undefined(const WsProblem *problem, const WsSlopes *slopes)
{
    double *const *v = slopes->sites.potential;

    for (int j = 0; j < problem->points; j++)
        if (isfinite(slopes->wave[j]) && !isfinite(v[0][j] + v[1][j] + v[2][j]))
            return j;
    return -1;
}

bool ws_runs_away(const WsProblem *problem, const WsSlice *first, const WsSlice *slice, double phi)
{
    const double drawn = first->lowest_potential - slice->lowest_potential;

    return drawn > RELEASED * (first->energy - first->lowest_potential) && drawn > 0 &&
           ws_potential_is_bottomless(problem->potential, phi);
}

static bool slackens(const WsProblem *problem, const WsSlice *first, const WsSlice *slice)
{
    return ws_slice_stiffness(problem, slice) < SLACKENED * ws_slice_stiffness(problem, first);
}

/* Sets the fate that the potential gives a slice, if any. `is_last` if the pilot cannot go on. */
static void blame_potential(WsForecast *forecast, const WsProblem *problem, const WsSlopes *slopes,
                            const WsSlice *first, const WsSlice *slice, bool is_last)
{
    const int undefined = first_undefined(problem, slopes);
    const bool slack = slackens(problem, first, slice);

    forecast->point =
        undefined >= 0 ? undefined : lowest_of(slopes->sites.potential[0], problem->points);
    forecast->phi = slopes->wave[forecast->point] * problem->wave_scale;
    if (slice->lowest_potential == -INFINITY ||
        ws_runs_away(problem, first, slice, forecast->phi) ||
        (slack && ws_potential_is_bottomless(problem->potential, forecast->phi)))
        forecast->fate = WS_FATE_RUNAWAY;
    else if (undefined >= 0 && fabs(forecast->phi) < OVERFLOWN)
        forecast->fate = WS_FATE_NOT_FINITE;
    else if (slack && is_last)
        forecast->fate = WS_FATE_SLACK;
}

/* Whether the pilot ends on this slice. It then sets the fate, unless that is only noise. */
static bool meets_fate(WsForecast *forecast, const WsProblem *problem, const WsSlopes *slopes,
                       const WsSlice *first, const WsSlice *slice)
{
    const bool can_tilt = ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES);
    const bool pinched = can_tilt && slice->smallest_cell < PINCHED * WS_SMALLEST_CELL;
    const bool is_last = !ws_slice_is_sound(problem, slice) || pinched ||
                         (can_tilt ? slice->tilt >= WS_LIGHT_CONE_TILT
                                   : slice->courant > NOISY_FREQUENCY * first->courant);

    if (problem->potential && (is_last || slackens(problem, first, slice)))
        blame_potential(forecast, problem, slopes, first, slice, is_last);
    if (ws_forecast_breaks_down(forecast))
        return true;
    if (pinched) {
        forecast->fate = WS_FATE_FOLD;
        forecast->point = lowest_of(slopes->sites.area, problem->points);
    } else if (is_last && can_tilt) {
        forecast->fate = WS_FATE_LIGHT_CONE;
    }
    return is_last;
}

static WsForecast fly(const WsProblem *problem, const WsStop *stop)
{
    const double tau_end = ws_problem_tau_end(problem),
                 limit = ws_sbp_damped_frequency(2, problem->damping);
    g_autoptr(WsMarch) march = ws_march_new(problem, NULL);
    const bool can_tilt = ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES);
    const int stride =
        ws_problem_follows(problem) ? MIN(problem->sigma.count / 32 + 1, FOLLOWING_STRIDE) : 1;
    WsForecast forecast = {0};
    WsSlice first = {0};
    double step = INFINITY, shown_frequency = 0;

    /* A short line costs about as much as one of 32 points. */
    for (long left = lround(WORK_LIMIT / MAX(problem->points, 32)); left > 0;) {
        const WsSlopes *slopes = ws_march_slopes(march);
        const WsSlice slice = ws_measure_slopes(problem, slopes);

        first = forecast.tau == 0 ? slice : first;
        if (meets_fate(&forecast, problem, slopes, &first, &slice)) {
            forecast.top_frequency = shown_frequency;
            break;
        }
        forecast.top_frequency = MAX(forecast.top_frequency, slice.courant);
        if (slice.tilt < SHOWN_TILT || !can_tilt)
            shown_frequency = MAX(shown_frequency, slice.courant);

        const double remaining = tau_end - forecast.tau;
        const bool steady = !can_tilt && !problem->potential;
        if (steady || remaining < 0.5 * MIN(step, tau_end) || ws_stop_requested(stop))
            break;
        if (slice.courant * step > HIGHEST_PILOT_COURANT * limit) {
            step = remaining / ceil(remaining * slice.courant / (PILOT_COURANT * limit));
            ws_march_set_step(march, step);
        }
        for (int k = 0; k < stride && tau_end - forecast.tau >= 0.5 * step; k++, left--) {
            ws_march_iterate(march);
            forecast.tau += step;
        }
    }
    return forecast;
}

WsForecast ws_forecast(const WsProblem *problem, const WsStop *stop)
{
    g_autoptr(WsProblem) free_to_step =
        problem->mesh ? ws_problem_without_mesh(problem) : ws_problem_ref(problem);

    return fly(free_to_step, stop);
}

WsForecast ws_forecast_undamped(const WsProblem *problem, const WsStop *stop)
{
    g_autoptr(WsProblem) undamped = problem->mesh
                                        ? ws_problem_without_mesh(problem)
                                        : ws_problem_with_tau(problem, 2, problem->tau.count);

    undamped->damping = 0;
    return fly(undamped, stop);
}

double ws_flat_top_frequency(const WsParameters *parameters)
{
    return parameters->t_dot *
           hypot(ws_walls_top_wave_number(parameters), ws_lowest_frequency(parameters));
}

double ws_safe_n_tau(const WsParameters *parameters, double top_frequency)
{
    const int order = ws_parameters_time_order(parameters);
    const double steps =
        top_frequency * parameters->tau_end /
        (WS_SAFE_COURANT * ws_sbp_damped_frequency(order, ws_parameters_damping(parameters)));

    return fmax(1 + ceil(steps), ws_sbp_fewest_points(order));
}
