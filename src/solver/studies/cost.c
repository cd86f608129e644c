/* Error against cost. Each mesh is refined until it is accurate or dear, and each run is held
 * against a finer one of its own kind: at a finite T the three solve slightly different equations.
 */
#include "base/progress.h"
#include "solver/estimate/estimate.h"
#include "solver/run.h"
#include "solver/studies/study-private.h"
#include "solver/verdict/forecast.h"

#include <math.h>
#include <time.h>

enum {
    FIRST_POINTS = 24,
    FEWEST_LEVELS = 5,
    TIMINGS = 3,
};

#define GOOD_ENOUGH 3e-3
/* Of a run; its error estimate takes several times as many. */
#define MOST_MARCHED_POINTS 3.5e6
#define MOST_SOLVED_POINTS 4e4

WsParameters ws_parameters_on_mesh(WsParameters parameters, WsMeshKind mesh)
{
    parameters.maps = mesh == WS_MESH_BOTH_MAPS ? WS_MAPS_BOTH : WS_MAPS_TIME;
    if (mesh == WS_MESH_FIXED)
        parameters.tension = ws_settings_find(ws_parameter_table, "tension")->maximum;
    return parameters;
}

/* The processor's time, which other work on the machine does not stretch. */
static double thread_seconds(void)
{
    struct timespec now;

    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Of one solve on a known grid, so without the search for it. */
static double time_solve(const WsParameters *parameters, const WsStop *stop)
{
    double seconds = INFINITY;

    for (int i = 0; i < TIMINGS; i++) {
        const double start = thread_seconds();
        g_autoptr(WsSolution) again = ws_solve(parameters, WS_METHOD_DIRECT, stop, NULL);
        seconds = fmin(seconds, thread_seconds() - start);
    }
    return seconds;
}

/* Returns whether a finer grid is worth trying. */
static bool add_level(WsCostCurve *curve, WsParameters parameters, int level, const WsStop *stop)
{
    WS_PROGRESS_PART(1.0 / (WS_COST_LEVELS - level));
    const int directions = ws_model_of(&parameters)->directions;
    const double most =
        (parameters.order == 2 ? MOST_MARCHED_POINTS : MOST_SOLVED_POINTS) / directions;

    parameters.n_tau = WS_AUTO;
    parameters.n_sigma =
        (int)lround(FIRST_POINTS * pow(2, (level - (directions - 1) * 2.0) / (directions + 1)));
    if (ws_safe_n_tau(&parameters, ws_flat_top_frequency(&parameters)) *
            pow(parameters.n_sigma, directions) >
        most)
        return false;

    g_autoptr(WsSolution) solution = ws_solve(&parameters, WS_METHOD_DIRECT, stop, NULL);
    g_autoptr(WsEstimate) estimate = solution ? ws_estimate_new(solution, stop, NULL) : NULL;
    if (!estimate)
        return false;
    /* More points cure a fold, but not the light cone. */
    if (!(estimate->error > 0))
        return solution->verdict.status != WS_STATUS_BREAKDOWN ||
               ws_model_has(solution->problem->model, WS_TRAIT_CURVED_SLICES);

    curve->level[curve->count++] =
        (WsCost){solution->parameters.n_tau, parameters.n_sigma,
                 (double)ws_problem_points(solution->problem),
                 time_solve(&solution->parameters, stop), estimate->error};
    return estimate->error > GOOD_ENOUGH || curve->count < FEWEST_LEVELS;
}

void ws_study_costs(WsStudy *draft, const WsStudyObserver *observer)
{
    /* Both maps are the cheapest, and come first. */
    for (int done = 0; done < WS_N_MESHES; done++) {
        const WsMeshKind mesh = WS_N_MESHES - 1 - done;
        WS_PROGRESS_PART(1.0 / (WS_N_MESHES - done));
        const WsParameters parameters = ws_parameters_on_mesh(draft->parameters, mesh);
        if (!ws_parameters_check(&parameters, NULL))
            continue;
        for (int level = 0; level < WS_COST_LEVELS && add_level(&draft->fixed_mesh.cost[mesh],
                                                                parameters, level, observer->stop);
             level++)
            ws_study_report(draft, observer);
    }
}
