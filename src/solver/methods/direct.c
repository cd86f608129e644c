#include "solver/methods/direct.h"

#include "solver/methods/action.h"
#include "solver/methods/march.h"
#include "solver/methods/newton.h"
#include "solver/methods/start.h"
#include "solver/verdict/measure.h"
#include "solver/verdict/survey.h"
#include "solver/verdict/verdict.h"

#include <string.h>

/* Points marched in one piece: a few milliseconds. */
#define PIECE 1000000
/* Krylov steps for a run that its pilot survives. */
#define MOST_KRYLOV_STEPS 4000
/* Krylov steps times points for one that it does not: a few tenths of a second. */
#define LONG_SHOT_WORK 2e6
#define FEWEST_USEFUL_STEPS 30
/* From this tilt on, a march is a better first guess than the decoupled wave. */
#define STRONG_TILT 0.3

/* A march, and the survey at its heels, which owns the state. */
typedef struct {
    const WsProblem *problem;
    double *state;
    WsMarch *march;
    WsSurvey *survey;
    int row;
} Marching;

static void marching_clear(Marching *marching)
{
    g_clear_pointer(&marching->march, ws_march_free);
    g_clear_pointer(&marching->survey, ws_survey_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Marching, marching_clear)

struct WsDirect {
    const WsParameters *parameters;
    const WsProblem *problem;
    WsShared *shared;

    double *state;
    Marching marching;
    WsSolution *pilot; /* what is shown if Newton's method fails */
    WsJacobian *jacobian;
    WsNewton *newton;
};

const WsForecast *ws_shared_forecast(WsShared *shared, const WsProblem *problem)
{
    if (!shared->forecast) {
        shared->forecast = g_new(WsForecast, 1);
        *shared->forecast = ws_forecast(problem, shared->stop);
    }
    return shared->forecast;
}

void ws_shared_judge(WsShared *shared, const WsProblem *problem, WsSolution *solution)
{
    ws_judge(solution,
             ws_verdict_needs_forecast(solution) ? ws_shared_forecast(shared, problem) : NULL,
             shared->stop);
}

void ws_shared_clear(WsShared *shared)
{
    ws_mode_cache_clear(&shared->modes);
    g_clear_pointer(&shared->forecast, g_free);
}

WsDirect *ws_direct_new(const WsParameters *parameters, const WsProblem *problem, WsShared *shared)
{
    WsDirect *direct = g_new(WsDirect, 1);

    *direct = (WsDirect){parameters, problem, shared, .state = ws_state_new(problem)};
    return direct;
}

void ws_direct_free(WsDirect *direct)
{
    marching_clear(&direct->marching);
    g_clear_pointer(&direct->pilot, ws_solution_unref);
    g_clear_pointer(&direct->newton, ws_newton_free);
    g_clear_pointer(&direct->jacobian, ws_jacobian_free);
    g_free(direct->state);
    g_free(direct);
}

static WsSolution *made_by(const WsDirect *direct, WsSolver solver, WsSolution *solution)
{
    solution->solver = solver;
    solution->method = direct->shared->method;
    return solution;
}

static Marching marching_new(const WsDirect *direct, const WsProblem *problem, double *state)
{
    return (Marching){problem, state, ws_march_new(problem, state),
                      ws_survey_new(direct->parameters, problem, state), 0};
}

/* Goes on for at least one slice. Returns whether there is more to do. */
static bool marching_continue(Marching *marching, int slices)
{
    const int last_row = marching->problem->tau.count - 1;

    do {
        if (marching->row < last_row)
            ws_march_iterate(marching->march);
        if (++marching->row == last_row)
            ws_action_connect(marching->problem, marching->state);
        if (!ws_survey_read(marching->survey))
            return false;
    } while (--slices > 0);
    return true;
}

static WsSolution *marching_finish(const WsDirect *direct, Marching *marching, WsSolver solver)
{
    WsSolution *solution = ws_survey_finish(marching->survey);
    const WsIteration only = {solver == WS_SOLVER_MARCH ? solution->gradient_norm : NAN, NAN};

    ws_solution_set_history(solution, &only, 1);
    return made_by(direct, solver, solution);
}

static WsSolution *judged(const WsDirect *direct, WsSolution *solution)
{
    ws_shared_judge(direct->shared, direct->problem, solution);
    return solution;
}

static WsSolution *continue_march(WsDirect *direct)
{
    if (!direct->marching.march)
        direct->marching = marching_new(direct, direct->problem, g_steal_pointer(&direct->state));
    if (marching_continue(&direct->marching, PIECE / MAX(direct->problem->points, 32)))
        return NULL;
    return judged(direct, marching_finish(direct, &direct->marching, WS_SOLVER_MARCH));
}

/* A march with the run's σ operator and Courant number, which fails much as the run does. */
static WsSolution *fly_pilot(const WsDirect *direct)
{
    const WsSbp *tau = &direct->problem->tau;
    const int n_tau = 1 + (int)lround((tau->count - 1) * ws_sbp_top_frequency(tau->order));
    g_autoptr(WsProblem) problem = ws_problem_with_tau(direct->problem, 2, n_tau);
    g_auto(Marching) pilot = marching_new(direct, problem, ws_state_new(problem));

    marching_continue(&pilot, n_tau);
    return marching_finish(direct, &pilot, WS_SOLVER_PILOT);
}

static WsSolution *give_up(WsDirect *direct)
{
    WsSolution *pilot = g_steal_pointer(&direct->pilot);

    if (pilot->local_courant > 1 || ws_first_spoiled_row(pilot) < ws_solution_rows(pilot))
        return judged(direct, pilot);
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
        (!survived && ws_shared_forecast(direct->shared, direct->problem)->breaks_down))
        return false;

    direct->jacobian = ws_jacobian_new(direct->problem, pilot->local_courant,
                                       &direct->shared->modes, direct->shared->stop);
    ws_jacobian_allow_steps(direct->jacobian, steps);
    if (survived && (ws_flat_misses_much(direct->problem) ||
                     (direct->problem->model->fixed_in_space && pilot->max_tilt > STRONG_TILT)))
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
    WsSolution *solution =
        made_by(direct, WS_SOLVER_NEWTON,
                ws_measure(direct->parameters, direct->problem, g_steal_pointer(&direct->state),
                           direct->shared->stop));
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
    return direct->newton ? ws_newton_progress(direct->newton)
                          : (double)direct->marching.row / direct->problem->tau.count;
}
