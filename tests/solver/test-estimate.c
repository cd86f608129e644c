/* The error estimate against the true error, which at large T is that from d'Alembert's solution.
 */
#include "solver/estimate/estimate.h"
#include "waves.h"

#include <math.h>

static WsEstimate *estimate_of(const char *changes, WsMethod method)
{
    g_autoptr(WsSolution) solution = solve(changes, method);

    return ws_estimate_new(solution, NULL, NULL);
}

static WsParameters random_parameters(GRand *random, int order)
{
    WsParameters parameters = parameters_of("n-tau=auto tension=1e12");

    parameters.order = order;
    parameters.maps = g_rand_boolean(random);
    parameters.refinement = g_rand_double_range(random, 0, 0.7);
    parameters.n_sigma = g_rand_int_range(random, 20, order == 2 ? 160 : 44);
    parameters.t_dot = g_rand_double_range(random, 0.5, order == 2 ? 6 : 3);
    parameters.center = g_rand_double_range(random, 0.42, 0.58);
    parameters.width = 0.13 * pow(10, g_rand_double_range(random, -1, 0));
    parameters.velocity = g_rand_double_range(random, -1, 1);
    parameters.left = g_rand_int_range(random, 0, 3);
    parameters.right = g_rand_int_range(random, 0, 3);
    parameters.impedance = pow(10, g_rand_double_range(random, -1, 1));
    return parameters;
}

static void test_against_the_truth(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    int small = 0, large = 0;

    for (int i = 0; i < 120; i++) {
        g_auto(WsParameters) parameters = random_parameters(random, i % 4 ? 2 : i % 8 ? 4 : 6);
        g_autoptr(WsSolution) solution = ws_solve(&parameters, WS_METHOD_DIRECT, NULL, NULL);
        g_autoptr(WsEstimate) estimate = ws_estimate_new(solution, NULL, NULL);
        if (!ws_status_is_trusted(solution->verdict.status)) {
            g_assert_true(isnan(estimate->error));
            continue;
        }

        const double truth = dalembert_error(solution);
        if (truth <= 0.3)
            g_assert_cmpfloat(fabs(log2(estimate->error / truth)), <, 1);
        else
            g_assert_cmpfloat(estimate->error, >, 0.2);
        g_assert_cmpint(estimate->warning != NULL, ==, estimate->error > 0.2);
        small += truth <= 0.3;
        large += truth > 0.3;
    }
    g_assert_cmpint(MIN(small, large), >, 20);
}

/* The two runs are apart by 1 − 2⁻ᵖ of the error, with p = 2, 3 and 4. */
static void test_rates(void)
{
    static const char *const grids[] = {"order=2 n-sigma=97", "order=4 n-sigma=65",
                                        "order=6 n-sigma=65"};

    for (size_t i = 0; i < G_N_ELEMENTS(grids); i++) {
        g_autoptr(WsSolution) solution = solved("%s n-tau=auto tension=1e12 tau-end=0.1", grids[i]);
        g_autoptr(WsEstimate) estimate = ws_estimate_new(solution, NULL, NULL);
        const WsSolution *finer = estimate->finer;
        double apart = 0;

        g_assert_cmpint(ws_solution_rows(finer), ==, 2 * ws_solution_rows(solution) - 1);
        for (int row = 0; row < ws_solution_rows(solution); row++)
            for (int j = 0; j < ws_solution_columns(solution); j++)
                apart = fmax(apart,
                             fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) -
                                  ws_solution_value(finer, WS_FIELD_PHI, false, 2 * row, 2 * j)));
        g_assert_cmpfloat_with_epsilon(apart / estimate->height / estimate->error,
                                       ((double[]){0.75, 0.875, 0.9375})[i], 1e-6);
        g_assert_cmpfloat(fabs(log2(estimate->error / dalembert_error(solution))), <, 0.6);
    }
}

/* Doubling the published grid would make it unstable. */
static void test_marginal_grid(void)
{
    g_autoptr(WsEstimate) estimate = estimate_of("", WS_METHOD_MINIMIZE);
    double largest = 0;

    g_assert_cmpint(estimate->finer->verdict.status, ==, WS_STATUS_OK);
    g_assert_cmpfloat(fabs(log2(estimate->error / dalembert_error(estimate->solution))), <, 1);
    for (int row = 0; row < 60; row++)
        for (int j = 0; j < 48; j++)
            largest = fmax(largest, fabs(ws_estimate_at(estimate, row, j)));
    g_assert_cmpfloat_with_epsilon(largest, estimate->error, 1e-7);
    g_assert_cmpfloat_with_epsilon(ws_estimate_at(estimate, 0, 20), 0, 1e-12);
}

static void test_cures(void)
{
    static const struct {
        const char *changes, *label;
    } cases[] = {
        {"width=0.03 n-sigma=96 n-tau=auto tension=1e6", "Use Both Maps"},
        {"n-sigma=20 n-tau=auto", "Refine the Grid"},
        {"width=0.05 mass=30 n-sigma=32 n-tau=auto tension=1e6", "Refine the Grid"},
        {"left=driven amplitude=0 n-tau=auto", "Refine the Grid"},
        {"potential=double-well mass=50 formula=tanh(m*(x-0.3)/0.9165) velocity=0.4 left=free right=free tension=1e12 n-sigma=64 n-tau=auto",
         "Follow the Wave"},
        {PULSE " frequency=33 order=4 time-order=2 n-sigma=64 tension=1e12 n-tau=auto tau-end=0.6",
         "Follow the Wave"}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsEstimate) poor = estimate_of(cases[i].changes, WS_METHOD_DIRECT);
        g_auto(WsParameters) changed = ws_parameters_copy(&poor->solution->parameters);
        g_assert_cmpint(poor->solution->verdict.status, ==, WS_STATUS_OK);
        assert_contains(poor->warning, "too coarse");
        g_assert_cmpstr(poor->cure.label, ==, cases[i].label);

        ws_cure_apply(&poor->cure, &changed);
        g_autoptr(WsSolution) cured = ws_solve(&changed, WS_METHOD_DIRECT, NULL, NULL);
        g_autoptr(WsEstimate) better = ws_estimate_new(cured, NULL, NULL);
        g_assert_cmpfloat(better->error, <, 0.1);
    }
}

/* A finer grid would have more than the 2,000 σ points that order 4 takes. */
static void test_past_the_limits(void)
{
    g_autoptr(WsEstimate) coarser = estimate_of(
        "order=4 n-sigma=1001 n-tau=25 tau-end=0.008 width=0.01 tension=1e12", WS_METHOD_DIRECT);
    g_autoptr(WsEstimate) none = estimate_of(
        "n-sigma=50001 n-tau=9 tau-end=0.0001 t-dot=1 formula=sin(25000*pi*s) tension=1e16",
        WS_METHOD_DIRECT);

    g_assert_null(coarser->finer);
    g_assert_cmpfloat(fabs(log2(coarser->error / dalembert_error(coarser->solution))), <, 1);
    g_assert_true(isnan(none->error));
    assert_contains(none->warning, "no error estimate");
}

static void test_nothing_to_judge(void)
{
    g_autoptr(WsEstimate) still = estimate_of("amplitude=0", WS_METHOD_DIRECT);
    g_autoptr(WsEstimate) failed = estimate_of("n-tau=56", WS_METHOD_DIRECT);
    g_autoptr(GError) error = NULL;
    WsStop stop = {false};

    g_assert_cmpfloat(still->error, ==, 0);
    g_assert_true(isnan(failed->error) && !failed->warning);
    ws_stop_set(&stop, true);
    g_assert_null(ws_estimate_new(still->solution, &stop, &error));
    g_assert_error(error, WS_ERROR, WS_ERROR_STOPPED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/estimate/against-the-truth", test_against_the_truth);
    g_test_add_func("/estimate/marginal-grid", test_marginal_grid);
    g_test_add_func("/estimate/cures", test_cures);
    g_test_add_func("/estimate/past-the-limits", test_past_the_limits);
    g_test_add_func("/estimate/nothing-to-judge", test_nothing_to_judge);
    g_test_add_func("/estimate/rates", test_rates);
    return g_test_run();
}
