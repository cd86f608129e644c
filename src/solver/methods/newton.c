#include "solver/methods/newton.h"

#include "solver/methods/action.h"

enum {
    MOST_STEPS = 25
};

#define KRYLOV_TOLERANCE 1e-3
/* From this close, one solve down to the noise is cheaper than two. */
#define LAST_REACH 1e-6
/* What a solve leaves is smooth, unlike the noise, and adds up in the charge. So it aims lower. */
#define BELOW_NOISE 0.01
/* A step this many times the size of the start has left the solution's neighborhood for good. */
#define RUNAWAY 30

struct WsNewton {
    WsJacobian *jacobian;
    double *state, *residual, *step;
    GArray *history;
    double scale, last_step, balanced_norm;
};

static void record_iterate(WsNewton *newton)
{
    const WsProblem *problem = ws_jacobian_problem(newton->jacobian);
    const double *conditions = ws_state_multipliers(problem, newton->residual);

    ws_action_residual(problem, newton->state, newton->residual);
    newton->balanced_norm = ws_jacobian_row_norm(newton->jacobian, newton->residual, 2);
    const WsIteration iteration = {
        /* Each field row stands in both branches of the doubled action. */
        sqrt(2 * ws_dot(newton->residual, newton->residual, ws_state_field_size(problem)) +
             ws_dot(conditions, conditions, ws_multiplier_count(problem))),
        NAN};
    g_array_append_val(newton->history, iteration);
}

WsNewton *ws_newton_new(WsJacobian *jacobian, double *state)
{
    const size_t size = ws_state_size(ws_jacobian_problem(jacobian));
    WsNewton *newton = g_new(WsNewton, 1);

    *newton = (WsNewton){jacobian,
                         state,
                         g_new(double, size),
                         g_new(double, size),
                         g_array_new(FALSE, FALSE, sizeof(WsIteration)),
                         ws_jacobian_norm(jacobian, state),
                         .last_step = INFINITY};
    record_iterate(newton);
    return newton;
}

void ws_newton_free(WsNewton *newton)
{
    g_free(newton->residual);
    g_free(newton->step);
    g_array_unref(newton->history);
    g_free(newton);
}

/* Steps are full, because the residual rises on the first even when all goes well. */
WsProgress ws_newton_iterate(WsNewton *newton)
{
    const size_t size = ws_state_size(ws_jacobian_problem(newton->jacobian));

    const double noise = ws_jacobian_noise(newton->jacobian, newton->scale);
    const double goal = BELOW_NOISE * noise, before = newton->balanced_norm;
    const bool last = goal > LAST_REACH * newton->balanced_norm;
    const double tolerance =
        ws_krylov_tolerance(last ? LAST_REACH : KRYLOV_TOLERANCE, goal, newton->balanced_norm);

    if (!ws_jacobian_solve(newton->jacobian, newton->state, WS_FIRST_SLICE, newton->residual,
                           tolerance, newton->step))
        return WS_GAVE_UP;

    const double step = ws_jacobian_norm(newton->jacobian, newton->step),
                 earlier = newton->last_step;
    if (!(step <= RUNAWAY * newton->scale))
        return WS_GAVE_UP;
    g_array_index(newton->history, WsIteration, newton->history->len - 1).step_norm = step;
    newton->last_step = step;
    ws_add_scaled(-1, newton->step, size, newton->state);
    record_iterate(newton);

    /* What is left after this step shrinks as the steps do, but no faster than GMRES was asked to.
     */
    const double left = step * CLAMP(step / earlier, tolerance, 1);
    if (ws_at_round_off(step, earlier, newton->scale) ||
        (isfinite(earlier) && left <= WS_ROUND_OFF * newton->scale) ||
        (tolerance * before <= 2 * goal &&
         ws_at_noise(newton->balanced_norm, noise, left, newton->scale)))
        return WS_CONVERGED;
    return newton->history->len > MOST_STEPS ? WS_GAVE_UP : WS_GOING_ON;
}

double ws_newton_progress(const WsNewton *newton)
{
    return ws_part_converged(newton->last_step * KRYLOV_TOLERANCE, newton->scale);
}

const GArray *ws_newton_history(const WsNewton *newton)
{
    return newton->history;
}
