/* Error against cost. Each mesh is refined until it is accurate or dear, and each run is held
 * against a finer one of its own kind: at a finite T they solve slightly different equations.
 */
#include "base/i18n.h"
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
#define MOST_SOLVED_POINTS 1.2e5
/* A solve that takes this long is timed well enough at once. */
#define STEADY_SECONDS 0.3
/* A larger error says too little of how fast it will fall. */
#define NEAR_THE_MARK 0.15

const WsMeshName ws_mesh_names[WS_N_MESHES] = {
    [WS_MESH_FIXED] = {.name = "fixed", .label = N_("fixed mesh")},
    [WS_MESH_TIME_MAP] = {.name = "time", .label = N_("time map")},
    [WS_MESH_BOTH_MAPS] = {.name = "both", .label = N_("both maps")},
    [WS_MESH_FOLLOWING] = {.name = "follow", .label = N_("following mesh")},
};

WsParameters ws_parameters_on_mesh(WsParameters parameters, WsMeshKind mesh)
{
    static const WsMaps maps[WS_N_MESHES] = {[WS_MESH_FIXED] = WS_MAPS_TIME,
                                             [WS_MESH_TIME_MAP] = WS_MAPS_TIME,
                                             [WS_MESH_BOTH_MAPS] = WS_MAPS_BOTH,
                                             [WS_MESH_FOLLOWING] = WS_MAPS_FOLLOW};

    /* A march is compared with marches. */
    if (ws_parameters_time_order(&parameters) == 2)
        parameters.time_order = 2;
    parameters.maps = maps[mesh];
    if (mesh == WS_MESH_FIXED)
        parameters.tension = ws_settings_find(ws_parameter_table, "tension")->maximum;
    return parameters;
}

WsMeshKind ws_mesh_of(const WsParameters *parameters)
{
    return ws_parameters_have(parameters, WS_TRAIT_FOLLOWS)         ? WS_MESH_FOLLOWING
           : ws_parameters_have(parameters, WS_TRAIT_CURVED_SLICES) ? WS_MESH_BOTH_MAPS
                                                                    : WS_MESH_TIME_MAP;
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

    for (int i = 0; i < TIMINGS && (i == 0 || seconds < STEADY_SECONDS); i++) {
        const double start = thread_seconds();
        g_autoptr(WsSolution) again = ws_solve(parameters, WS_METHOD_DIRECT, stop, NULL);
        seconds = fmin(seconds, thread_seconds() - start);
    }
    return seconds;
}

/* On the line from one grid to another, with logarithmic axes. */
static WsCostMark mark_between(const WsCost *from, const WsCost *to)
{
    const double part = log(WS_MARKED_ERROR / from->error) / log(to->error / from->error);

    return (WsCostMark){.points = from->points * pow(to->points / from->points, part),
                        .seconds = from->seconds * pow(to->seconds / from->seconds, part)};
}

/* From one grid, if the error falls as this power of the points. */
static WsCostMark mark_beyond(const WsCost *from, double power)
{
    const double factor = pow(from->error / WS_MARKED_ERROR, 1 / power);

    return (WsCostMark){
        .points = factor * from->points, .seconds = factor * from->seconds, .extrapolated = true};
}

/* The error must stay below the mark on all finer grids. */
static WsCostMark find_mark(const WsCostCurve *curve)
{
    const WsCostMark none = {.points = NAN, .seconds = NAN};
    int below = curve->count;

    while (below > 0 && curve->level[below - 1].error <= WS_MARKED_ERROR)
        below--;
    if (below > 0 && below < curve->count)
        return mark_between(&curve->level[below - 1], &curve->level[below]);
    if (curve->count < 3)
        return none;

    const WsCost *coarse = &curve->level[below == 0 ? 0 : curve->count - 3], *fine = coarse + 2;
    const WsCost *nearest = below == 0 ? coarse : fine;
    const double power = log(coarse->error / fine->error) / log(fine->points / coarse->points);
    return power > 0.25 && fabs(log(nearest->error / WS_MARKED_ERROR)) <
                               log(NEAR_THE_MARK / WS_MARKED_ERROR)
               ? mark_beyond(nearest, power)
               : none;
}

/* Returns whether a finer grid is worth trying. `slices_a_point` is Nτ/Nσ of the last one. */
static bool add_level(WsCostCurve *curve, WsParameters parameters, int level,
                      double *slices_a_point, const WsStop *stop)
{
    WS_PROGRESS_PART(1.0 / (WS_COST_LEVELS - level));
    const int directions = ws_model_of(&parameters)->directions;
    const double most =
        (ws_parameters_time_order(&parameters) == 2 ? MOST_MARCHED_POINTS : MOST_SOLVED_POINTS) /
        directions;

    parameters.n_tau = WS_AUTO;
    parameters.n_sigma =
        (int)lround(FIRST_POINTS * pow(2, (level - (directions - 1) * 2.0) / (directions + 1)));
    if (fmax(ws_safe_n_tau(&parameters, ws_flat_top_frequency(&parameters)),
             *slices_a_point * parameters.n_sigma) *
            pow(parameters.n_sigma, directions) >
        most)
        return false;

    g_autoptr(WsSolution) solution = ws_solve(&parameters, WS_METHOD_DIRECT, stop, NULL);
    g_autoptr(WsEstimate) estimate = solution ? ws_estimate_new(solution, stop, NULL) : NULL;
    if (!estimate)
        return false;
    *slices_a_point = (double)solution->parameters.n_tau / parameters.n_sigma;
    /* More points cure a fold, but not the light cone. */
    if (!(estimate->error > 0))
        return solution->verdict.status != WS_STATUS_BREAKDOWN ||
               ws_model_has(solution->problem->model, WS_TRAIT_MOVING_X);

    /* An estimate from a coarser grid is too rough for a curve. */
    if (!estimate->finer)
        return false;

    curve->level[curve->count++] = (WsCost){.n_tau = solution->parameters.n_tau,
                                            .n_sigma = parameters.n_sigma,
                                            .points = (double)ws_problem_points(solution->problem),
                                            .seconds = time_solve(&solution->parameters, stop),
                                            .error = estimate->error};
    curve->mark = find_mark(curve);
    return estimate->error > GOOD_ENOUGH || curve->count < FEWEST_LEVELS;
}

void ws_study_costs(WsStudy *draft, const WsStudyObserver *observer)
{
    /* The meshes that gather their points are mostly the cheapest, and come first. */
    for (int done = 0; done < WS_N_MESHES; done++) {
        const WsMeshKind mesh = WS_N_MESHES - 1 - done;
        WS_PROGRESS_PART(1.0 / (WS_N_MESHES - done));
        const WsParameters parameters = ws_parameters_on_mesh(draft->parameters, mesh);
        WsCostCurve *curve = &draft->fixed_mesh.cost[mesh];
        double slices_a_point = 0;

        curve->is_built = ws_parameters_check(&parameters, NULL);
        for (int level = 0; curve->is_built && level < WS_COST_LEVELS &&
                            add_level(curve, parameters, level, &slices_a_point, observer->stop);
             level++)
            ws_study_report(draft, observer);
    }
}
