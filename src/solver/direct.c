#include "solver/direct.h"

#include "solver/marching.h"
#include "solver/methods/newton.h"
#include "solver/methods/start.h"
#include "solver/verdict/noise.h"
#include "solver/verdict/survey.h"
#include "solver/verdict/verdict.h"

/* Points marched in one piece: a few milliseconds. */
#define PIECE 1000000
/* Krylov steps for a run that its pilot survives. */
#define MOST_KRYLOV_STEPS 4000
/* Krylov steps times points for one that it does not: a few tenths of a second. */
#define LONG_SHOT_WORK 2e6
#define FEWEST_USEFUL_STEPS 30
/* From this tilt on, a march is a better first guess than the decoupled wave. */
#define STRONG_TILT 0.3

struct WsDirect {
    const WsParameters *parameters;
    const WsProblem *problem;
    WsShared *shared;

    double *state;
    WsMarching *marching;
    WsSolution *pilot;  /* what is shown if Newton's method fails */
    WsProblem *on_mesh; /* the problem with the pilot's mesh, if that follows */
    WsJacobian *jacobian;
    WsNewton *newton;
};

WsDirect *ws_direct_new(const WsParameters *parameters, const WsProblem *problem, WsShared *shared)
{
    WsDirect *direct = g_new(WsDirect, 1);

    *direct = (WsDirect){.parameters = parameters, .problem = problem, .shared = shared};
    return direct;
}

void ws_direct_free(WsDirect *direct)
{
    g_clear_pointer(&direct->marching, ws_marching_free);
    g_clear_pointer(&direct->pilot, ws_solution_unref);
    g_clear_pointer(&direct->newton, ws_newton_free);
    g_clear_pointer(&direct->jacobian, ws_jacobian_free);
    g_clear_pointer(&direct->on_mesh, ws_problem_unref);
    g_free(direct->state);
    g_free(direct);
}

static WsSolution *judged(const WsDirect *direct, WsSolution *solution)
{
    solution->method = direct->shared->method;
    ws_shared_judge(direct->shared, direct->problem, solution);
    return solution;
}

static WsSolution *continue_march(WsDirect *direct)
{
    if (!direct->marching)
        direct->marching = ws_marching_new(direct->parameters, direct->problem);
    if (ws_marching_continue(direct->marching, PIECE / MAX(direct->problem->points, 32)))
        return NULL;
    return judged(direct, ws_marching_finish(direct->marching, WS_SOLVER_MARCH));
}

/* A march with the run's σ operator and Courant number, which fails much as the run does. */
static WsSolution *fly_pilot(const WsDirect *direct)
{
    const WsSbp *tau = &direct->problem->tau;
    const int n_tau =
        1 + (int)lround((tau->count - 1) *
                        ws_sbp_damped_frequency(tau->order, direct->problem->damping) /
                        ws_sbp_damped_frequency(2, direct->problem->damping));
    g_autoptr(WsProblem) problem = ws_problem_with_tau(direct->problem, 2, n_tau);
    g_autoptr(WsMarching) pilot = ws_marching_new(direct->parameters, problem);

    ws_marching_continue(pilot, n_tau);
    return ws_marching_finish(pilot, WS_SOLVER_PILOT);
}

static WsSolution *give_up(WsDirect *direct)
{
    WsSolution *pilot = g_steal_pointer(&direct->pilot);

    if (pilot->local_courant > 1 || ws_first_spoiled_row(pilot) < ws_solution_rows(pilot))
        return judged(direct, pilot);
    pilot->method = direct->shared->method;
    ws_judge_not_converged(pilot);
    return pilot;
}

/* Returns false if the run is hopeless or stopped. */
static bool start_newton(WsDirect *direct)
{
    const WsSolution *pilot = direct->pilot = fly_pilot(direct);
    const bool survived = ws_first_spoiled_row(pilot) == ws_solution_rows(pilot);
    const int steps = survived
                          ? MOST_KRYLOV_STEPS
                          : (int)MIN(LONG_SHOT_WORK / ws_problem_points(direct->problem), 1000);

    if (ws_stop_requested(direct->shared->stop) || steps < FEWEST_USEFUL_STEPS ||
        (!survived && ws_forecast_breaks_down(ws_shared_forecast(direct->shared, direct->problem))))
        return false;
    if (ws_problem_follows(direct->problem) && !direct->problem->mesh) {
        if (!survived)
            return false;
        direct->problem = direct->on_mesh = ws_problem_with_tau(
            pilot->problem, direct->problem->tau.order, direct->problem->tau.count);
    }

    direct->state = ws_state_new(direct->problem);
    direct->jacobian = ws_jacobian_new(direct->problem, pilot->local_courant,
                                       &direct->shared->modes, direct->shared->stop);
    ws_jacobian_allow_steps(direct->jacobian, steps);
    if (survived && (ws_flat_misses_much(direct->problem) ||
                     (ws_model_has(direct->problem->model, WS_TRAIT_LEVEL_SLICES) &&
                      pilot->max_tilt > STRONG_TILT)))
        ws_start_marched(direct->problem, direct->state);
    else
        ws_start_decoupled(direct->jacobian, direct->state);
    direct->newton = ws_newton_new(direct->jacobian, direct->state);
    return true;
}

static WsSolution *continue_newton(WsDirect *direct)
{
    if (!direct->newton)
        return start_newton(direct) || ws_stop_requested(direct->shared->stop) ? NULL
                                                                               : give_up(direct);

    const WsProgress progress = ws_newton_iterate(direct->newton);
    if (progress == WS_GOING_ON || ws_stop_requested(direct->shared->stop))
        return NULL;
    if (progress == WS_GAVE_UP)
        return give_up(direct);

    const GArray *history = ws_newton_history(direct->newton);
    WsSolution *solution = ws_measure(direct->parameters, direct->problem,
                                      g_steal_pointer(&direct->state), direct->shared->stop);
    solution->solver = WS_SOLVER_NEWTON;
    ws_solution_set_history(solution, &g_array_index(history, WsIteration, 0), history->len);
    solution->krylov_steps = ws_jacobian_steps(direct->jacobian);
    return judged(direct, solution);
}

WsSolution *ws_direct_iterate(WsDirect *direct)
{
    return direct->problem->tau.order == 2 ? continue_march(direct) : continue_newton(direct);
}

double ws_direct_progress(const WsDirect *direct)
{
    if (direct->newton)
        return ws_newton_progress(direct->newton);
    return direct->marching ? ws_marching_progress(direct->marching) : 0;
}
