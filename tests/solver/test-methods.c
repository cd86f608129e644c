/* The minimizer and the direct solvers find one critical point, each by itself. */
#include "solver/methods/doubled.h"
#include "solver/methods/minimizer.h"
#include "solver/methods/start.h"
#include "solver/methods/strip.h"
#include "solver/verdict/survey.h"
#include "support.h"

#include <string.h>

static WsParameters random_parameters(GRand *random, int order)
{
    WsParameters parameters = parameters_of("n-tau=auto");

    parameters.order = order;
    parameters.n_sigma = g_rand_int_range(random, 16, 36);
    parameters.tension = pow(10, g_rand_double_range(random, 3.8, 7));
    parameters.t_dot = g_rand_double_range(random, 0.5, 3);
    parameters.tau_end = g_rand_double_range(random, 0.1, 0.4);
    parameters.amplitude = g_rand_double_range(random, -1, 1);
    parameters.center = g_rand_double_range(random, 0.3, 0.7);
    parameters.width = g_rand_double_range(random, 0.1, 0.25);
    parameters.velocity = g_rand_double_range(random, -1, 1);
    parameters.mass = g_rand_boolean(random) * g_rand_double_range(random, 0, 10);
    parameters.quartic = g_rand_boolean(random) * g_rand_double_range(random, 0, 100);
    parameters.left = g_rand_boolean(random) ? WS_WALL_FREE : WS_WALL_FIXED;
    parameters.right = g_rand_boolean(random) ? WS_WALL_FREE : WS_WALL_FIXED;
    return parameters;
}

/* The same with another model or walls. */
static WsParameters random_extension(GRand *random, int order, WsModelKind model)
{
    WsParameters parameters = random_parameters(random, order);

    parameters.maps = model == WS_MODEL_BOTH_MAPS;
    parameters.refinement = g_rand_double_range(random, 0, 0.6);
    parameters.clock = g_rand_boolean(random);
    parameters.impedance = pow(10, g_rand_double_range(random, -2, 2));
    parameters.left = g_rand_int_range(random, 0, 3);
    parameters.right = g_rand_int_range(random, 0, 3);
    parameters.top = g_rand_int_range(random, 0, 3);
    if (model == WS_MODEL_MEMBRANE) {
        parameters.dimensions = 2;
        parameters.n_sigma = ws_sbp_fewest_points(order) + (order == 2 ? 12 : 0);
        parameters.tau_end /= 2;
    }
    return parameters;
}

static double largest_gradient(const WsSolution *solution)
{
    const WsProblem *problem = solution->problem;
    g_autofree double *doubled = g_new(double, ws_doubled_size(problem)),
                      *gradient = g_new(double, ws_doubled_size(problem));
    double largest = 0;

    memcpy(doubled, solution->state, ws_state_size(problem) * sizeof *doubled);
    ws_doubled_take_physical_limit(problem, doubled);
    ws_doubled_derivative(problem, doubled, NULL, gradient);
    for (size_t i = 0; i < ws_doubled_size(problem); i++)
        largest = fabs(gradient[i]) <= largest ? largest : fabs(gradient[i]);
    return largest;
}

static void test_agreement(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);

    for (int i = 0; i < 63; i++) {
        g_auto(WsParameters) parameters =
            i < 36 ? random_parameters(random, 2 + 2 * (i % 3))
                   : random_extension(random, 2 + 2 * (i % 3), i / 3 % WS_N_MODELS);
        g_autoptr(WsSolution) direct = ws_solve(&parameters, WS_METHOD_DIRECT, NULL, NULL);
        g_autoptr(WsSolution) minimized = ws_solve(&parameters, WS_METHOD_MINIMIZE, NULL, NULL);

        g_assert_cmpint(direct->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpint(minimized->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpint(minimized->solver, ==, WS_SOLVER_MINIMIZER);
        g_assert_cmpfloat(distance_between(direct, minimized), <, 1e-9);
        for (size_t k = ws_state_field_size(direct->problem); k < ws_state_size(direct->problem);
             k++)
            g_assert_cmpfloat_with_epsilon(direct->state[k], minimized->state[k], 1e-9);
        g_assert_cmpfloat(largest_gradient(direct), <, 1e-13);
        for (int charge = 0; charge < ws_solution_charges(direct); charge++)
            g_assert_cmpfloat(
                MAX(ws_solution_drift(direct, charge), ws_solution_drift(minimized, charge)), <,
                1e-12);
    }
}

static void test_branches_that_start_apart(const void *changes)
{
    g_autoptr(WsSolution) answer = solve(changes, WS_METHOD_DIRECT);
    const WsProblem *problem = answer->problem;
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    g_auto(WsModeCache) modes = {0};
    WsJacobian *jacobian = ws_jacobian_new(problem, answer->local_courant, &modes, NULL);
    g_autofree double *start = g_new(double, ws_doubled_size(problem));
    WsProgress progress = WS_GOING_ON;

    ws_jacobian_allow_steps(jacobian, 100000);
    ws_start_decoupled(jacobian, start);
    ws_doubled_take_physical_limit(problem, start);
    for (size_t i = 0; i < ws_state_field_size(problem); i++)
        ws_second_branch(problem, start)[i] +=
            g_rand_double_range(random, -1e-6, 1e-6) *
            problem->moves.of[i / ws_problem_points(problem)][i % problem->points] /
            (i < ws_problem_points(problem) ? 1 : problem->wave_scale);
    g_assert_cmpfloat(ws_doubled_branch_gap(problem, start), >, 0.9e-6);

    WsMinimizer *minimizer = ws_minimizer_new(jacobian, start);
    while (progress == WS_GOING_ON)
        progress = ws_minimizer_iterate(minimizer);
    g_autoptr(WsSolution) found =
        ws_measure_doubled(&answer->parameters, problem, ws_minimizer_state(minimizer));
    g_assert_cmpint(progress, ==, WS_CONVERGED);
    g_assert_cmpfloat(found->branch_gap, <, 1e-10);
    g_assert_cmpfloat(distance_between(found, answer), <, 1e-9);
    ws_minimizer_free(minimizer);
    ws_jacobian_free(jacobian);
}

static void test_start_is_the_flat_mesh(void)
{
    g_autoptr(WsSolution) first = first_iterate("");

    g_assert_cmpint(first->iterations, ==, 0);
    g_assert_cmpint(first->verdict.status, ==, WS_STATUS_ITERATE);
    g_assert_cmpfloat_with_epsilon(first->t_end_max, 1.25, 1e-14);
    g_assert_cmpfloat(first->charge_drift, >, 1e-4);
}

static void test_minimizer_after_direct(void)
{
    g_autoptr(WsSolution) direct = solve("n-tau=auto order=4", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) afresh = solve("n-tau=auto order=4", WS_METHOD_MINIMIZE);
    g_autoptr(WsRun) run = ws_run_new_minimizer(direct, NULL);

    while (ws_run_iterate(run))
        continue;
    g_autoptr(WsSolution) after = ws_run_finish(run, NULL);
    g_assert_cmpint(after->solver, ==, WS_SOLVER_MINIMIZER);
    g_assert_cmpint(after->iterations, ==, afresh->iterations);
    g_assert_cmpfloat(distance_between(after, afresh), ==, 0);
}

/* Past the Courant number that the strip takes, the flat operator steps in. */
static void test_high_courant(void)
{
    static const char *const cases[] = {
        "order=4 n-tau=9 t-dot=0.8", "order=6 n-tau=13 t-dot=0.6 left=free",
        "order=6 n-tau=13 t-dot=0.6 maps=both refinement=0.2 mass=2",
        "order=4 n-tau=9 t-dot=1.6 dimensions=2 n-sigma=16 top=free"};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *changes = g_strconcat("tension=1e8 formula=sin(pi*x)^8 ", cases[i], NULL);
        g_autoptr(WsSolution) direct = solve(changes, WS_METHOD_DIRECT);
        g_assert_cmpfloat(direct->local_courant, >,
                          ws_strip_highest_courant(direct->parameters.order));
        g_assert_cmpint(direct->solver, ==, WS_SOLVER_NEWTON);
        g_assert_cmpfloat(largest_gradient(direct), <, 1e-12);
    }
}

static void test_stopping(void)
{
    g_auto(WsParameters) parameters = parameters_of("order=4");

    for (int steps = 0; steps < 12; steps++) {
        WsStop stop = {false};
        g_autoptr(WsRun) run = ws_run_new(&parameters, WS_METHOD_MINIMIZE, &stop);
        g_autoptr(GError) error = NULL;
        for (int i = 0; i < steps; i++)
            g_assert_true(ws_run_iterate(run));
        ws_stop_set(&stop, true);
        g_assert_false(ws_run_iterate(run));
        g_assert_null(ws_run_finish(run, &error));
        g_assert_error(error, WS_ERROR, WS_ERROR_STOPPED);
    }
}

static void test_a_replay_starts_flat(void)
{
    g_auto(WsParameters) parameters = parameters_of("clock=balanced n-tau=80 tension=2000");
    g_autoptr(WsRun) run = ws_run_new(&parameters, WS_METHOD_MINIMIZE, NULL);
    g_autoptr(WsSolution) start = NULL;

    while (!start && ws_run_iterate(run))
        start = ws_run_snapshot(run);
    g_assert(start);
    g_assert_cmpint(start->iterations, ==, 0);
    g_assert_cmpfloat(start->t_end_min, ==, start->t_end_max);
    g_assert_cmpfloat_with_epsilon(start->t_end_min, 1.25, 1e-15);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/methods/agreement", test_agreement);
    g_test_add_data_func("/methods/branches-apart/order-2", "", test_branches_that_start_apart);
    g_test_add_data_func("/methods/branches-apart/order-4", "order=4",
                         test_branches_that_start_apart);
    g_test_add_data_func("/methods/branches-apart/absorbing",
                         "n-tau=100 left=absorbing impedance=3", test_branches_that_start_apart);
    g_test_add_data_func("/methods/branches-apart/both-maps",
                         "n-tau=auto maps=both mass=5 right=absorbing",
                         test_branches_that_start_apart);
    g_test_add_func("/methods/minimizer-after-direct", test_minimizer_after_direct);
    g_test_add_func("/methods/high-courant", test_high_courant);
    g_test_add_func("/methods/start-is-the-flat-mesh", test_start_is_the_flat_mesh);
    g_test_add_func("/methods/stopping", test_stopping);
    g_test_add_func("/methods/a-replay-starts-flat", test_a_replay_starts_flat);
    return g_test_run();
}
