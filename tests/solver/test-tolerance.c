/* The grid that a tolerance chooses, against waves whose true course is known. */
#include "solver/estimate/refinement.h"
#include "solver/estimate/tolerance.h"
#include "solver/studies/study.h"
#include "solver/verdict/size-limits.h"
#include "waves.h"

#include <math.h>

#define IDEAL "tension=1e12 "

static WsEstimate *meet(const char *changes, WsMethod method)
{
    g_auto(WsParameters) parameters = parameters_of(changes);
    g_autoptr(GError) error = NULL;
    WsEstimate *estimate = ws_solve_to_tolerance(&parameters, method, NULL, &error);

    g_assert_no_error(error);
    return estimate;
}

/* A membrane that is free at its bottom and top carries a wave of the string along x. */
static WsParameters random_run(GRand *random, int index, TrueWave *wave)
{
    const Soliton *const solitons[] = {&kink, &well_kink, &breather};
    const Soliton sent = {.changes = PULSE, .wave = sent_pulse}, bump = {.changes = ""};
    const bool is_plane = index % 20 >= 18;
    const Soliton *known = is_plane        ? &kink
                           : index % 5 < 2 ? &bump
                           : index % 5 < 4 ? solitons[index % 3]
                                           : &sent;
    g_autofree char *changes =
        g_strconcat(IDEAL "bottom=free top=free", *known->changes ? " " : "", known->changes, NULL);
    WsParameters parameters = parameters_of(changes);

    *wave = known->wave;
    parameters.tolerance = pow(10, g_rand_double_range(random, is_plane ? -1.8 : -2.4, -1));
    parameters.dimensions = 1 + is_plane;
    parameters.order = 2 * g_rand_int_range(random, 1, 4);
    parameters.time_order = index % 7 || is_plane ? 2 : WS_AUTO;
    parameters.maps = is_plane ? WS_MAPS_FOLLOW * (index % 2) : g_rand_int_range(random, 0, 3);
    parameters.t_dot = g_rand_double_range(random, 0.4, is_plane ? 0.6 : 1.2);
    parameters.center = g_rand_double_range(random, 0.45, 0.55);
    if (known == &bump) {
        parameters.width = g_rand_double_range(random, 0.04, 0.12);
        parameters.velocity = g_rand_double_range(random, -1, 1);
        parameters.left = g_rand_int_range(random, 0, 3);
        parameters.right = g_rand_int_range(random, 0, 3);
        parameters.t_dot *= 2;
    } else if (known == &sent) {
        parameters.frequency = g_rand_double_range(random, 7, 14);
        parameters.t_dot += 1;
    } else {
        parameters.mass = g_rand_double_range(random, 25, 40);
        parameters.velocity = g_rand_double_range(random, -0.25, 0.25);
    }
    return parameters;
}

static void test_against_the_truth(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(23);
    const int runs = 200;
    int tries = 0, smallest = 0;

    for (int i = 0; i < runs; i++) {
        TrueWave wave = NULL;
        g_auto(WsParameters) parameters = random_run(random, i, &wave);
        g_auto(WsRefinement) found = {0};
        g_assert_true(ws_refine(&found, &parameters,
                                (WsAllowance){.method = WS_METHOD_DIRECT, .share = 1}, NULL, NULL));

        const WsSolution *solution = found.best->solution;
        const double ratio = (wave ? error_against(solution, wave) : dalembert_error(solution)) /
                             parameters.tolerance;
        const bool is_smallest = solution->parameters.n_sigma == WS_FEWEST_CHOSEN_POINTS;
        g_test_message("run %d: maps %d, order %d, %d x %d in %d tries: estimate %.2f, true %.2f",
                       i, parameters.maps, parameters.order, solution->parameters.n_tau,
                       solution->parameters.n_sigma, found.tries,
                       found.best->error / parameters.tolerance, ratio);
        g_assert_false(ws_estimate_falls_short(found.best));
        g_assert_cmpfloat(ratio, <, 1.5);
        g_assert_true(ratio > 0.2 || is_smallest);
        tries += found.tries;
        smallest += is_smallest;
    }
    g_assert_cmpint(tries, <, 4 * runs);
    g_assert_cmpint(smallest, <, runs / 10);
}

static void test_nothing_to_resolve(void)
{
    g_autoptr(WsEstimate) still = meet("amplitude=0 tolerance=1e-6 order=6", WS_METHOD_DIRECT);

    g_assert_cmpint(still->solution->parameters.n_sigma, ==, WS_FEWEST_CHOSEN_POINTS);
    g_assert_false(ws_estimate_falls_short(still));
}

/* The first grids would have no point on the spike. */
static void test_narrow_feature(void)
{
    g_autoptr(WsEstimate) estimate =
        meet(IDEAL "tolerance=0.05 t-dot=0.2 formula=sin(pi*s)+0.5*exp(-((s-0.4125)/0.004)^2)",
             WS_METHOD_DIRECT);

    g_assert_cmpfloat(dalembert_error(estimate->solution), <, 0.075);
}

/* What the advice promises must come true. */
static void test_past_the_limits(void)
{
    static const struct {
        const char *changes, *advice;
        WsMethod method;
    } cases[] = {
        {IDEAL "tolerance=2e-4", "The direct method should meet it.", WS_METHOD_MINIMIZE},
        {IDEAL "tolerance=2e-3 width=0.005", "both maps should meet it.", WS_METHOD_DIRECT},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsEstimate) poor = meet(cases[i].changes, cases[i].method);
        WsParameters grid = poor->solution->parameters; /* borrows the shape */
        g_assert_true(ws_estimate_falls_short(poor));
        assert_contains(poor->warning, "is not met");
        assert_contains(poor->warning, cases[i].advice);
        g_assert_cmpfloat_with_epsilon((double)grid.n_tau / ws_limit_n_tau(&grid, cases[i].method),
                                       0.9, 0.1);

        ws_cure_apply(&poor->cure, &grid);
        g_autoptr(WsEstimate) cured = ws_solve_to_tolerance(&grid, WS_METHOD_DIRECT, NULL, NULL);
        g_assert_false(ws_estimate_falls_short(cured));
    }
}

static void test_failures(void)
{
    g_autoptr(WsEstimate) broken = meet("tolerance=0.01 tension=100", WS_METHOD_DIRECT);
    g_auto(WsParameters) endless = parameters_of("tolerance=0.01 t-dot=1000 tau-end=1000");
    g_auto(WsParameters) usual = parameters_of("tolerance=0.01");
    g_autoptr(GError) limit = NULL, stopped = NULL;
    WsStop stop = {false};

    g_assert_cmpint(broken->solution->verdict.status, ==, WS_STATUS_BREAKDOWN);
    g_assert_true(ws_estimate_falls_short(broken));
    g_assert_null(ws_solve_to_tolerance(&endless, WS_METHOD_DIRECT, NULL, &limit));
    g_assert_error(limit, WS_ERROR, WS_ERROR_LIMIT);
    ws_stop_set(&stop, true);
    g_assert_null(ws_solve_to_tolerance(&usual, WS_METHOD_DIRECT, &stop, &stopped));
    g_assert_error(stopped, WS_ERROR, WS_ERROR_STOPPED);
}

static void test_studies(void)
{
    g_auto(WsParameters) parameters = parameters_of("tolerance=0.05");
    g_autoptr(WsEstimate) chosen = meet("tolerance=0.05", WS_METHOD_DIRECT);
    const int n_sigma = chosen->solution->parameters.n_sigma;
    WsStudySettings settings = {.levels = 2};

    g_autoptr(WsStudy) levels =
        ws_study_run(WS_STUDY_CONVERGENCE, &parameters, &settings, NULL, NULL);
    g_assert_cmpint(levels->convergence.series[0].levels[0].n_sigma, ==, n_sigma);
    g_assert_cmpint(levels->convergence.series[0].levels[1].n_sigma, ==, 2 * n_sigma - 1);

    g_assert_true(ws_sweep_range_parse(&settings.vary, "width=0.1:0.07:2", NULL));
    g_autoptr(WsStudy) widths = ws_study_run(WS_STUDY_SWEEP, &parameters, &settings, NULL, NULL);
    g_assert_cmpint(widths->sweep.runs[0].n_sigma, ==, n_sigma);
    g_assert_cmpint(widths->sweep.runs[1].n_sigma, >, n_sigma);

    g_assert_true(ws_sweep_range_parse(&settings.vary, "n-sigma=20:30:2", NULL));
    g_autoptr(WsStudy) grids = ws_study_run(WS_STUDY_SWEEP, &parameters, &settings, NULL, NULL);
    g_assert_cmpint(grids->sweep.runs[1].n_sigma, ==, 30);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tolerance/against-the-truth", test_against_the_truth);
    g_test_add_func("/tolerance/nothing-to-resolve", test_nothing_to_resolve);
    g_test_add_func("/tolerance/narrow-feature", test_narrow_feature);
    g_test_add_func("/tolerance/past-the-limits", test_past_the_limits);
    g_test_add_func("/tolerance/failures", test_failures);
    g_test_add_func("/tolerance/studies", test_studies);
    return g_test_run();
}
