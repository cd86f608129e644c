#include "solver/methods/minimizer.h"

#include "solver/methods/doubled.h"
#include "solver/methods/objective.h"
#include "solver/methods/start.h"
#include "solver/numerics/gsl-errors.h"

#include <gsl/gsl_multimin.h>
#include <string.h>

enum {
    ITERATIONS_PER_ANCHOR = 5,
    MOST_ANCHORS = 60,
};

#define LINE_TOLERANCE 0.1
/* A new anchor gains more than further iterations once √(2f) has fallen by the first factor, or a
 * later iteration has left more than the second. */
#define FALL_PER_ANCHOR 1e-3
#define SLOW_FALL 0.9

struct WsMinimizer {
    WsJacobian *jacobian;
    WsObjective *objective;
    gsl_multimin_function_fdf function;
    gsl_multimin_fdfminimizer *bfgs;
    gsl_vector *origin;
    double *state;
    GArray *history;

    double scale;
    double distance;        /* √(2f), now */
    double anchor_distance; /* and at the anchor */
    int anchors, iterations_here;
    bool needs_anchor;
};

static double value(const gsl_vector *y, void *objective)
{
    return ws_objective_value(objective, y->data);
}

static void gradient(const gsl_vector *y, void *objective, gsl_vector *out)
{
    ws_objective_gradient(objective, y->data, out->data);
}

static void value_and_gradient(const gsl_vector *y, void *objective, double *f, gsl_vector *out)
{
    *f = value(y, objective);
    gradient(y, objective, out);
}

static void record_iterate(WsMinimizer *minimizer)
{
    const WsIteration iteration = {ws_objective_plain_norm(minimizer->objective),
                                   minimizer->distance};
    g_array_append_val(minimizer->history, iteration);
}

static void anchor(WsMinimizer *minimizer)
{
    ws_objective_set_anchor(minimizer->objective, minimizer->state);
    minimizer->distance = sqrt(2 * value(minimizer->origin, minimizer->objective));
    minimizer->anchor_distance = minimizer->distance;
    minimizer->anchors++;
    minimizer->iterations_here = 0;
    minimizer->needs_anchor = false;
    if (!ws_objective_failed(minimizer->objective))
        gsl_multimin_fdfminimizer_set(minimizer->bfgs, &minimizer->function, minimizer->origin,
                                      minimizer->distance, LINE_TOLERANCE);
}

WsMinimizer *ws_minimizer_new(WsJacobian *jacobian, const double *start)
{
    const WsProblem *problem = ws_jacobian_problem(jacobian);
    const size_t size = ws_doubled_size(problem);
    WsObjective *objective = ws_objective_new(jacobian);
    WsMinimizer *minimizer = g_new(WsMinimizer, 1);

    ws_gsl_return_errors();
    *minimizer = (WsMinimizer){
        jacobian,
        objective,
        {value, gradient, value_and_gradient, size, objective},
        gsl_multimin_fdfminimizer_alloc(gsl_multimin_fdfminimizer_vector_bfgs2, size),
        gsl_vector_calloc(size),
        g_new(double, size),
        .history = g_array_new(FALSE, FALSE, sizeof(WsIteration)),

    };
    if (!minimizer->bfgs || !minimizer->origin) {
        ws_minimizer_free(minimizer);
        return NULL;
    }
    if (start) {
        memcpy(minimizer->state, start, size * sizeof *start);
    } else {
        ws_start_flat(jacobian, minimizer->state);
        ws_doubled_take_physical_limit(problem, minimizer->state);
    }
    anchor(minimizer);
    minimizer->scale = fmax(ws_jacobian_norm(jacobian, minimizer->state), minimizer->distance);
    record_iterate(minimizer);
    return minimizer;
}

void ws_minimizer_free(WsMinimizer *minimizer)
{
    gsl_multimin_fdfminimizer_free(minimizer->bfgs);
    gsl_vector_free(minimizer->origin);
    ws_objective_free(minimizer->objective);
    g_array_unref(minimizer->history);
    g_free(minimizer->state);
    g_free(minimizer);
}

/* GSL_ENOPROG can mean success or failure, so only the distance decides. */
static WsProgress judge(const WsMinimizer *minimizer)
{
    if (ws_objective_failed(minimizer->objective))
        return WS_GAVE_UP;
    if (ws_at_noise(ws_objective_balanced_norm(minimizer->objective),
                    ws_jacobian_noise(minimizer->jacobian, minimizer->scale), minimizer->distance,
                    minimizer->scale) ||
        ws_at_round_off(minimizer->distance,
                        minimizer->needs_anchor ? minimizer->anchor_distance : INFINITY,
                        minimizer->scale))
        return WS_CONVERGED;
    return minimizer->needs_anchor && minimizer->anchors >= MOST_ANCHORS ? WS_GAVE_UP : WS_GOING_ON;
}

WsProgress ws_minimizer_iterate(WsMinimizer *minimizer)
{
    if (judge(minimizer) != WS_GOING_ON)
        return judge(minimizer);
    if (minimizer->needs_anchor) {
        /* Without the physical limit, the branches wander apart and hard cases stall. */
        ws_doubled_take_physical_limit(ws_jacobian_problem(minimizer->jacobian), minimizer->state);
        anchor(minimizer);
        if (ws_objective_failed(minimizer->objective))
            return WS_GAVE_UP;
    }

    const int status = gsl_multimin_fdfminimizer_iterate(minimizer->bfgs);
    const gsl_vector *y = gsl_multimin_fdfminimizer_x(minimizer->bfgs);
    const double distance = sqrt(2 * value(y, minimizer->objective));
    if (ws_objective_failed(minimizer->objective))
        return WS_GAVE_UP;

    ws_objective_state(minimizer->objective, y->data, minimizer->state);
    const bool slow = minimizer->iterations_here > 0 && distance > SLOW_FALL * minimizer->distance;
    minimizer->distance = distance;
    minimizer->needs_anchor = status != GSL_SUCCESS || slow ||
                              ++minimizer->iterations_here >= ITERATIONS_PER_ANCHOR ||
                              distance < FALL_PER_ANCHOR * minimizer->anchor_distance;
    record_iterate(minimizer);
    return judge(minimizer);
}

double ws_minimizer_progress(const WsMinimizer *minimizer)
{
    return ws_part_converged(minimizer->distance, minimizer->scale);
}

const double *ws_minimizer_state(const WsMinimizer *minimizer)
{
    return minimizer->state;
}

const GArray *ws_minimizer_history(const WsMinimizer *minimizer)
{
    return minimizer->history;
}
