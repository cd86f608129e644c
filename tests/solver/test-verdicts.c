/* Verdicts, cures, the automatic grid and the limits. The Courant numbers and times of breakdown
 * are from an independent SciPy march. */
#include "solver/verdict/noise.h"
#include "support.h"

#include <math.h>

static void test_table(void)
{
    static const struct {
        const char *changes, *status, *words;
        double courant;
    } rows[] = {
        {"n-tau=70", "ok", "stable", 0.92},
        {"n-tau=400 tension=1e3", "ok", "stable", 0.45},
        {"", "marginal", "Raise Slices (Nτ) to 72", 1.075},
        {"tension=5e3", "unstable", "Raise Slices", 1.28},
        {"n-tau=120 n-sigma=96", "unstable", "charge stays conserved", 1.29},
        {"n-tau=56", "unstable", "Raise Slices", NAN},
        {"n-tau=4000 n-sigma=96 tension=300", "breakdown", "Near t = 0.48", NAN},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        for (WsMethod method = WS_METHOD_MINIMIZE; method <= WS_METHOD_DIRECT; method++) {
            g_autoptr(WsSolution) solution = solve(rows[i].changes, method);
            const bool failed = ws_status_is_failure(solution->verdict.status);
            g_assert_cmpstr(ws_status_name(solution->verdict.status), ==, rows[i].status);
            assert_contains(solution->verdict.message, rows[i].words);
            g_assert_cmpint(solution->verdict.n_valid < ws_solution_rows(solution), ==, failed);
            g_assert_cmpint(solution->verdict.failure_column >= 0, ==, failed);
            /* A hopeless case is not iterated on, and its charge is no warning. */
            g_assert_true(!failed || solution->iterations == 0);
            g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
            if (isfinite(rows[i].courant))
                g_assert_cmpfloat_with_epsilon(solution->local_courant, rows[i].courant, 0.01);
        }
}

/* This grid goes wrong at t = 11. Finer ones follow the tilt to the light cone at t = 16. */
static void test_late_breakdown(void)
{
    g_autoptr(WsSolution) solution = solve("n-tau=8000 n-sigma=96 t-dot=50", WS_METHOD_DIRECT);

    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_BREAKDOWN);
    g_assert_cmpfloat_with_epsilon(solution->slices[solution->verdict.n_valid - 1].t_mean, 11, 0.5);
    assert_contains(solution->verdict.message, "at t = 11");
}

static void test_higher_orders(void)
{
    g_autoptr(WsSolution) unstable = solve("order=4 n-tau=16 n-sigma=24", WS_METHOD_MINIMIZE);
    g_autoptr(WsSolution) broken = solve("order=6 n-tau=auto tension=300", WS_METHOD_MINIMIZE);
    g_autoptr(WsSolution) stuck =
        solve("order=4 n-tau=auto tension=1e6 quartic=1e4", WS_METHOD_DIRECT);

    g_assert_cmpint(unstable->verdict.status, ==, WS_STATUS_UNSTABLE);
    g_assert_cmpint(broken->verdict.status, ==, WS_STATUS_BREAKDOWN);
    assert_contains(broken->verdict.message, "pilot march");
    g_assert_cmpint(stuck->verdict.status, ==, WS_STATUS_NOT_CONVERGED);
    g_assert_cmpint(stuck->verdict.n_valid, ==, 0);
}

static void test_cures_work(void)
{
    static const char *const failures[] = {"tension=5e3", "n-sigma=96",
                                           "n-tau=56",    "order=4 n-tau=16 n-sigma=24",
                                           "left=free",   "order=6 n-tau=30"};

    for (size_t i = 0; i < G_N_ELEMENTS(failures); i++) {
        g_autoptr(WsSolution) failed = solve(failures[i], WS_METHOD_DIRECT);
        g_autofree char *changes =
            g_strdup_printf("%s n-tau=%d", failures[i], failed->verdict.stable_n_tau);
        g_autoptr(WsSolution) cured = solve(changes, WS_METHOD_DIRECT);
        g_assert_cmpint(failed->verdict.status, ==, WS_STATUS_UNSTABLE);
        g_assert_cmpint(cured->verdict.status, ==, WS_STATUS_OK);
    }
}

static void test_automatic_grid(void)
{
    static const char *const cases[] = {
        "", "order=4", "order=6", "tension=2000", "right=free mass=30", "n-sigma=96 t-dot=1"};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *automatic = g_strconcat(cases[i], " n-tau=auto", NULL);
        g_autoptr(WsSolution) chosen = solve(automatic, WS_METHOD_DIRECT);
        g_autofree char *smaller =
            g_strdup_printf("%s n-tau=%d", cases[i], chosen->parameters.n_tau - 1);
        g_autoptr(WsSolution) coarser = solve(smaller, WS_METHOD_DIRECT);
        g_assert_cmpfloat(chosen->local_courant, <=, 0.9);
        g_assert_cmpfloat(coarser->local_courant, >, 0.9);
    }
}

static void test_mild_cases_never_fail(void)
{
    static const char *const shapes[] = {"",
                                         "formula=1",
                                         "formula=1+1e-9*x",
                                         "formula=cos(pi*x)",
                                         "formula=sin(2*pi*x)^2",
                                         "formula=0",
                                         "formula=x*(1-x)"};
    g_autoptr(GRand) random = g_rand_new_with_seed(6);

    for (size_t i = 0; i < 30 * G_N_ELEMENTS(shapes); i++) {
        const size_t shape = i % G_N_ELEMENTS(shapes);
        const bool free_walls = shape >= 1 && shape <= 3;
        g_auto(WsParameters) parameters = parameters_of(shapes[shape]);

        parameters.n_tau = WS_AUTO;
        parameters.order = 2 * g_rand_int_range(random, 1, 4);
        parameters.dimensions = parameters.order == 2 && g_rand_boolean(random) ? 2 : 1;
        parameters.maps = parameters.dimensions == 1 && g_rand_boolean(random);
        parameters.clock = g_rand_boolean(random);
        parameters.n_sigma = g_rand_int_range(random, 20, 40);
        parameters.tension = pow(10, g_rand_double_range(random, 4.5, 12));
        parameters.t_dot = g_rand_double_range(random, 0.2, 3);
        parameters.amplitude = pow(10, g_rand_double_range(random, -6, 0));
        parameters.width = g_rand_double_range(random, 0.1, 0.4);
        parameters.velocity = g_rand_boolean(random) * g_rand_double_range(random, -1, 1);
        parameters.mass = g_rand_boolean(random) * g_rand_double_range(random, 0, 5);
        parameters.left = g_rand_int_range(random, free_walls, 3);
        parameters.right = g_rand_int_range(random, free_walls, 3);
        parameters.bottom = parameters.top = WS_WALL_FREE;

        g_autoptr(WsSolution) solution = ws_solve(&parameters, WS_METHOD_DIRECT, NULL, NULL);
        g_assert_cmpstr(ws_status_name(solution->verdict.status), ==, "ok");
    }
}

static void test_refusals(void)
{
    static const struct {
        const char *changes, *words;
        WsMethod method;
        WsError code;
    } cases[] = {
        {"n-tau=4001 n-sigma=4000", "16", WS_METHOD_DIRECT, WS_ERROR_LIMIT},
        {"n-tau=1001 n-sigma=500", "500", WS_METHOD_MINIMIZE, WS_ERROR_LIMIT},
        {"n-tau=1001 n-sigma=500 order=4", "500", WS_METHOD_DIRECT, WS_ERROR_LIMIT},
        {"n-tau=auto n-sigma=100000", "16", WS_METHOD_DIRECT, WS_ERROR_LIMIT},
        {"order=6 n-sigma=12", "at least 13", WS_METHOD_DIRECT, WS_ERROR_INPUT},
        {"formula=1/(width-0.2) width=0.2", "σ", WS_METHOD_DIRECT, WS_ERROR_INPUT},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(WsParameters) parameters = parameters_of(cases[i].changes);
        g_autoptr(GError) error = NULL;
        const WsSolution *solution = ws_solve(&parameters, cases[i].method, NULL, &error);
        assert_refused(solution, error, cases[i].code, cases[i].words);
    }
}

static void test_a_short_run_outruns_its_noise(void)
{
    g_autoptr(WsSolution) solution =
        solve("order=6 n-sigma=300 n-tau=16 tau-end=0.03", WS_METHOD_DIRECT);

    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_MARGINAL);
    g_assert_cmpfloat_with_epsilon(solution->local_courant, 1.802295820096, 1e-9);
}

/* On these grids GMRES runs out of steps, which must not pass for an answer. */
static void test_no_answer_without_a_solution(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);

    for (int i = 0; i < 4; i++) {
        g_autofree char *changes =
            g_strdup_printf("order=%d n-sigma=%d n-tau=%d", 4 + i % 2 * 2,
                            g_rand_int_range(random, 150, 250), g_rand_int_range(random, 80, 120));
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        g_test_message("%s", changes);
        g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_UNSTABLE);
    }
}

static void test_gives_up_soon(void)
{
    g_autoptr(WsSolution) solution = solve(
        "n-tau=auto n-sigma=20 maps=both refinement=0.31 tension=4.66 quartic=32.1 left=absorbing",
        WS_METHOD_DIRECT);

    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_UNSTABLE);
    g_assert_cmpint(solution->parameters.n_tau, <, 1000);
    g_assert_cmpstr(solution->verdict.cure.label, ==, "Turn On Damping");
}

/* Odd and even slices can drift apart at any Courant number. Fivefold energy is taken for that. */
static void test_noise_on_a_stable_grid(void)
{
    g_autoptr(WsSolution) solution = solve("maps=both n-tau=auto", WS_METHOD_DIRECT);

    solution->slices[20].energy = 4.5 * solution->slices[0].energy;
    solution->slices[40].energy = 5.5 * solution->slices[0].energy;
    g_assert_cmpint(ws_first_spoiled_row(solution), ==, 40);
}

static void test_warnings(void)
{
    static const struct {
        const char *changes, *words;
    } cases[] = {
        {"formula=1-s", "fixed left wall"},
        {"formula=s", "fixed right wall"},
        {"width=0.01", "too sharp"},
        {"formula=s right=free", NULL},
        {"formula=sin(pi*s) velocity=1 left=free", "wall at x = 1"},
        {"formula=sin(pi*s) velocity=1 left=absorbing right=free impedance=30", "wall at x = 0"},
        {"formula=sin(pi*s) velocity=1 left=absorbing right=free", NULL},
        {"velocity=1", NULL},
        {"", NULL}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) solution = solve(cases[i].changes, WS_METHOD_DIRECT);
        g_assert_cmpuint(g_strv_length(solution->warnings), ==, cases[i].words != NULL);
        if (cases[i].words)
            assert_contains(solution->warnings[0], cases[i].words);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/verdicts/table", test_table);
    g_test_add_func("/verdicts/late-breakdown", test_late_breakdown);
    g_test_add_func("/verdicts/higher-orders", test_higher_orders);
    g_test_add_func("/verdicts/a-short-run-outruns-its-noise", test_a_short_run_outruns_its_noise);
    g_test_add_func("/verdicts/no-answer-without-a-solution", test_no_answer_without_a_solution);
    g_test_add_func("/verdicts/cures-work", test_cures_work);
    g_test_add_func("/verdicts/automatic-grid", test_automatic_grid);
    g_test_add_func("/verdicts/mild-cases-never-fail", test_mild_cases_never_fail);
    g_test_add_func("/verdicts/refusals", test_refusals);
    g_test_add_func("/verdicts/warnings", test_warnings);
    g_test_add_func("/verdicts/gives-up-soon", test_gives_up_soon);
    g_test_add_func("/verdicts/noise-on-a-stable-grid", test_noise_on_a_stable_grid);
    return g_test_run();
}
