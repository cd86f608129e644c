/* The membrane against closed forms at large T, and against the string. */
#include "solver/estimate/estimate.h"
#include "support.h"

#include <math.h>

/* sin(πx) sin(2πy) has ω² = 5π² + m², here with m = 4. */
static double miss_of_mode(const WsSolution *solution)
{
    const double omega = sqrt(5 * G_PI * G_PI + 16);
    double miss = 0;

    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
    g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
    for (int row = 0; row < ws_solution_rows(solution); row++)
        for (int j = 0; j < solution->problem->points; j++)
            miss = fmax(
                miss,
                fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) -
                     sin(G_PI * ws_solution_value(solution, WS_FIELD_X, false, row, j)) *
                         sin(2 * G_PI * ws_solution_value(solution, WS_FIELD_Y, false, row, j)) *
                         cos(omega * ws_solution_value(solution, WS_FIELD_T, false, row, j))));
    return miss;
}

#define MODE "dimensions=2 n-tau=auto tension=1e10 t-dot=1.6 mass=4 formula=sin(pi*x)*sin(2*pi*y) "

static void test_mode(void)
{
    g_autoptr(WsSolution) coarse = solve(MODE "n-sigma=25", WS_METHOD_MINIMIZE);
    g_autoptr(WsSolution) fine = solve(MODE "n-sigma=49", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) fourth = solve(MODE "n-sigma=49 order=4", WS_METHOD_DIRECT);
    g_autoptr(WsEstimate) estimate = ws_estimate_new(coarse, NULL, NULL);

    g_assert_cmpfloat(miss_of_mode(fine), <, 0.01);
    g_assert_cmpfloat_with_epsilon(miss_of_mode(coarse) / miss_of_mode(fine), 4, 0.5);
    g_assert_cmpfloat(miss_of_mode(fourth), <, 0.5 * miss_of_mode(fine));
    g_assert_cmpfloat(fabs(log2(estimate->error / miss_of_mode(coarse))), <, 0.5);
}

/* Between free walls, a wave that does not depend on y is the string's, at any T. */
static void test_string_within(void)
{
    for (int order = 2; order <= 6; order += 2) {
        g_autofree char *changes = g_strdup_printf(
            "order=%d n-tau=40 n-sigma=16 t-dot=1.5 tension=500 mass=3 velocity=0.5 right=absorbing clock=balanced formula=x*exp(-((x-0.5)/0.2)^2)",
            order);
        g_autofree char *wider = g_strconcat(changes, " dimensions=2 bottom=free top=free", NULL);
        g_autoptr(WsSolution) string = solve(changes, WS_METHOD_DIRECT);
        g_autoptr(WsSolution) membrane = solve(wider, WS_METHOD_DIRECT);

        g_assert_cmpint(membrane->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpfloat_with_epsilon(ws_solution_charge(membrane, WS_CHARGE_ENERGY, 39),
                                       ws_solution_charge(string, WS_CHARGE_ENERGY, 39), 1e-13);
        for (int line = 0; line < ws_solution_lines(membrane); line += 5) {
            g_autoptr(WsSolution) cut = ws_solution_cut(membrane, line);
            g_assert_cmpfloat(distance_between(string, cut), <, 1e-11);
            g_assert_cmpfloat(ws_solution_value(cut, WS_FIELD_Y, false, 3, 7), ==, line / 15.0);
        }
    }
}

/* A ring that leaves through four walls gives each the same. */
static void test_four_walls(void)
{
    g_autoptr(WsSolution) solution = solve(
        "dimensions=2 n-tau=auto clock=balanced width=0.15 left=absorbing right=absorbing bottom=absorbing top=absorbing",
        WS_METHOD_DIRECT);
    const int last = ws_solution_rows(solution) - 1;
    const WsBalance books = ws_solution_balance(solution, WS_CHARGE_ENERGY, last);

    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
    g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
    g_assert_cmpfloat(solution->slices[last].energy, <, 0.02 * solution->slices[0].energy);
    for (int side = 0; side < WS_N_SIDES; side++)
        g_assert_cmpfloat_with_epsilon(books.taken[side] / ws_balance_total(&books), 0.25, 0.01);
}

static void test_verdicts(void)
{
    g_autoptr(WsSolution) stable = solve("dimensions=2 n-tau=100", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) unstable = solve("dimensions=2 n-tau=80", WS_METHOD_MINIMIZE);
    g_autoptr(WsSolution) broken =
        solve("dimensions=2 n-tau=auto n-sigma=24 tension=100", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) ringing =
        solve("dimensions=2 n-tau=auto n-sigma=16 formula=y*sin(pi*x)", WS_METHOD_DIRECT);

    g_assert_cmpfloat_with_epsilon(stable->local_courant, 0.92, 0.005);
    g_assert_cmpint(unstable->verdict.status, ==, WS_STATUS_UNSTABLE);
    g_assert_cmpint(unstable->verdict.stable_n_tau, >, 100);
    g_assert_cmpint(broken->verdict.status, ==, WS_STATUS_BREAKDOWN);
    g_assert_null(broken->verdict.cure.label);
    g_assert_cmpint(ABS(2 * broken->verdict.failure_line - 23), <, 8);
    g_assert_cmpuint(g_strv_length(ringing->warnings), ==, 1);
    assert_contains(ringing->warnings[0], "top wall");
}

static void test_refusals(void)
{
    static const struct {
        const char *changes, *words;
        WsError code;
    } cases[] = {
        {"dimensions=2 maps=both", "maps both", WS_ERROR_INPUT},
        {"dimensions=2 n-sigma=400 n-tau=101", "101 × 400 × 400", WS_ERROR_LIMIT},
        {"dimensions=2 n-sigma=100 order=4", "500", WS_ERROR_LIMIT},
        {"dimensions=2 n-sigma=100000 n-tau=auto", "1000", WS_ERROR_LIMIT},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(WsParameters) parameters = parameters_of(cases[i].changes);
        g_autoptr(GError) error = NULL;
        const WsSolution *solution = ws_solve(&parameters, WS_METHOD_DIRECT, NULL, &error);
        assert_refused(solution, error, cases[i].code, cases[i].words);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/membrane/mode", test_mode);
    g_test_add_func("/membrane/string-within", test_string_within);
    g_test_add_func("/membrane/four-walls", test_four_walls);
    g_test_add_func("/membrane/verdicts", test_verdicts);
    g_test_add_func("/membrane/refusals", test_refusals);
    return g_test_run();
}
