/* Every run starts with the direct solution, which is cheap, and gives both methods one verdict.
 * The minimizer follows only if that verdict is good, and it starts afresh: it never sees the
 * answer. */
#include "solver/run.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/progress.h"
#include "solver/direct.h"
#include "solver/methods/minimizer.h"
#include "solver/numerics/gsl-errors.h"
#include "solver/verdict/grid-search.h"
#include "solver/verdict/size-limits.h"
#include "solver/verdict/survey.h"
#include "solver/verdict/verdict.h"
#include "solver/verdict/warnings.h"

/* The minimizer may take this many times the Krylov steps that Newton's method needed. */
#define MINIMIZER_EFFORT 300
/* The direct solution's part of the time when the minimizer follows. */
#define SCREENING_SHARE 0.1
/* Of the progress that is left, since another grid may have to follow. */
#define SHARE_OF_A_TRY 0.75

typedef void (*Stage)(WsRun *run);

struct WsRun {
    WsParameters parameters; /* with the number of τ points being tried */
    WsShared shared;
    bool automatic;
    gint64 began;
    Stage stage; /* NULL when done */

    const WsLattice *mesh; /* NULL unless it is given */
    WsProblem *problem;
    WsDirect *direct;
    WsGridSearch search;
    WsJacobian *jacobian;
    WsMinimizer *minimizer;

    WsSolution *solution;
    GError *error;
};

static WsSolution *measure_minimizer(const WsRun *run)
{
    const GArray *history = ws_minimizer_history(run->minimizer);
    WsSolution *solution =
        ws_measure_doubled(&run->parameters, run->problem, ws_minimizer_state(run->minimizer));

    ws_solution_set_history(solution, &g_array_index(history, WsIteration, 0), history->len);
    solution->method = WS_METHOD_MINIMIZE;
    solution->solver = WS_SOLVER_MINIMIZER;
    solution->krylov_steps = ws_jacobian_steps(run->jacobian);
    return solution;
}

static void minimize(WsRun *run)
{
    const WsProgress progress = ws_minimizer_iterate(run->minimizer);
    if (progress == WS_GOING_ON || ws_stop_requested(run->shared.stop))
        return;

    run->solution = measure_minimizer(run);
    if (progress == WS_CONVERGED)
        ws_shared_judge(&run->shared, run->problem, run->solution);
    else
        ws_judge_not_converged(run->solution);
    run->stage = NULL;
}

static void start_minimizer(WsRun *run)
{
    const double courant = run->solution->local_courant;
    const int newton_steps = run->solution->krylov_steps;

    g_clear_pointer(&run->solution, ws_solution_unref);
    run->jacobian = ws_jacobian_new(run->problem, courant, &run->shared.modes, run->shared.stop);
    ws_jacobian_allow_steps(run->jacobian, MINIMIZER_EFFORT * MAX(newton_steps, 10));
    run->minimizer = ws_minimizer_new(run->jacobian, NULL);
    run->stage = ws_gsl_check_allocation(run->minimizer != NULL, &run->error) ? minimize : NULL;
}

static void solve_directly(WsRun *run);

static void try_grid(WsRun *run, double n_tau)
{
    const WsMethod method = run->shared.method;

    run->stage = NULL;
    if (!ws_limit_check_grid(&run->parameters, method, n_tau, &run->error))
        return;
    run->parameters.n_tau = (int)n_tau;
    if (!ws_limit_check_memory(&run->parameters, method, &run->error))
        return;

    if (run->problem->tau.count != run->parameters.n_tau) {
        g_autoptr(WsProblem) earlier = run->problem;
        run->problem = ws_problem_with_tau(earlier, earlier->tau.order, run->parameters.n_tau);
    }
    run->direct = ws_direct_new(&run->parameters, run->problem, &run->shared);
    run->stage = solve_directly;
}

static void solve_directly(WsRun *run)
{
    g_autoptr(WsSolution) solution = ws_direct_iterate(run->direct);
    if (!solution)
        return;
    g_clear_pointer(&run->direct, ws_direct_free);

    const double next = run->automatic ? ws_grid_search_next(&run->search, solution) : 0;
    if (next > 0) {
        g_clear_pointer(&solution, ws_solution_unref);
        try_grid(run, next);
        return;
    }

    run->solution =
        run->automatic ? g_steal_pointer(&run->search.best) : g_steal_pointer(&solution);
    run->stage = NULL;
    if (run->shared.method == WS_METHOD_MINIMIZE &&
        ws_status_is_trusted(run->solution->verdict.status)) {
        run->parameters.n_tau = run->solution->parameters.n_tau;
        ws_problem_unref(run->problem);
        run->problem = ws_problem_ref(run->solution->problem);
        run->stage = start_minimizer;
    }
}

static void set_up(WsRun *run)
{
    WsParameters *parameters = &run->parameters;

    run->stage = NULL;
    if (!ws_limit_check(parameters, run->shared.method, &run->error))
        return;
    if (!run->automatic && !ws_limit_check_memory(parameters, run->shared.method, &run->error))
        return;
    if (run->automatic)
        parameters->n_tau = ws_sbp_fewest_points(ws_parameters_time_order(parameters));
    run->problem = ws_problem_new_on_mesh(parameters, run->mesh, &run->error);
    if (!run->problem)
        return;
    if (!run->automatic) {
        try_grid(run, parameters->n_tau);
        return;
    }

    /* A breakdown is reported on the best grid there is, not refused for want of a better one. */
    const WsForecast *forecast = ws_shared_forecast(&run->shared, run->problem);
    const double n_tau =
        ws_safe_n_tau(parameters, forecast->top_frequency * ws_grid_margin(parameters));
    const double most = MIN(ws_limit_n_tau(parameters, run->shared.method),
                            (ws_problem_follows(run->problem) ? 100 : 10) *
                                ws_safe_n_tau(parameters, ws_flat_top_frequency(parameters)));
    try_grid(run, ws_forecast_breaks_down(forecast) ? MIN(n_tau, most) : n_tau);
}

WsRun *ws_run_new(const WsParameters *parameters, WsMethod method, const WsStop *stop)
{
    WsRun *run = g_new(WsRun, 1);

    *run = (WsRun){ws_parameters_copy(parameters), .shared = {.stop = stop, .method = method},
                   .automatic = parameters->n_tau == WS_AUTO, .began = g_get_monotonic_time(),
                   .stage = set_up};
    return run;
}

static void follow_direct(WsRun *run)
{
    run->stage = ws_limit_check(&run->parameters, WS_METHOD_MINIMIZE, &run->error) &&
                         ws_limit_check_memory(&run->parameters, WS_METHOD_MINIMIZE, &run->error)
                     ? start_minimizer
                     : NULL;
}

WsRun *ws_run_new_minimizer(const WsSolution *direct, const WsStop *stop)
{
    WsRun *run = ws_run_new(&direct->parameters, WS_METHOD_MINIMIZE, stop);

    if (ws_status_is_trusted(direct->verdict.status)) {
        run->solution = ws_solution_ref(direct);
        run->problem = ws_problem_ref(direct->problem);
        run->stage = follow_direct;
    }
    return run;
}

void ws_run_free(WsRun *run)
{
    g_clear_pointer(&run->minimizer, ws_minimizer_free);
    g_clear_pointer(&run->jacobian, ws_jacobian_free);
    g_clear_pointer(&run->direct, ws_direct_free);
    g_clear_pointer(&run->search.best, ws_solution_unref);
    g_clear_pointer(&run->solution, ws_solution_unref);
    g_clear_pointer(&run->problem, ws_problem_unref);
    g_clear_error(&run->error);
    ws_shared_clear(&run->shared);
    ws_parameters_clear(&run->parameters);
    g_free(run);
}

/* Of the grid that is being tried. */
static double part_done(const WsRun *run)
{
    const double share = run->shared.method == WS_METHOD_MINIMIZE ? SCREENING_SHARE : 1;

    if (run->minimizer)
        return share + (1 - share) * ws_minimizer_progress(run->minimizer);
    return share * (run->direct ? ws_direct_progress(run->direct) : run->solution != NULL);
}

bool ws_run_iterate(WsRun *run)
{
    const double reach = run->automatic ? SHARE_OF_A_TRY : 1, before = reach * part_done(run);

    if (run->stage)
        run->stage(run);
    ws_progress_advance((reach * part_done(run) - before) / (1 - before));
    if (ws_stop_requested(run->shared.stop) && !run->error) {
        ws_set_stopped_error(&run->error);
        run->stage = NULL;
    }
    return run->stage != NULL;
}

WsSolution *ws_run_snapshot(const WsRun *run)
{
    return run->stage == minimize ? measure_minimizer(run) : NULL;
}

WsSolution *ws_run_finish(WsRun *run, GError **error)
{
    if (run->error) {
        g_propagate_error(error, g_steal_pointer(&run->error));
        return NULL;
    }
    g_assert(run->solution);
    g_strfreev(run->solution->warnings);
    run->solution->warnings = ws_find_warnings(run->solution);
    run->solution->seconds = (double)(g_get_monotonic_time() - run->began) / G_USEC_PER_SEC;
    return g_steal_pointer(&run->solution);
}

WsSolution *ws_solve_on_mesh(const WsParameters *parameters, const WsLattice *mesh, WsMethod method,
                             const WsStop *stop, GError **error)
{
    g_autoptr(WsRun) run = ws_run_new(parameters, method, stop);

    run->mesh = mesh;
    while (ws_run_iterate(run))
        continue;
    return ws_run_finish(run, error);
}

WsSolution *ws_solve(const WsParameters *parameters, WsMethod method, const WsStop *stop,
                     GError **error)
{
    return ws_solve_on_mesh(parameters, NULL, method, stop, error);
}
