/* Absorbing walls: what comes back, what they take, and that nothing grows. */
#include "waves.h"

#include <math.h>

static const char *const models[] = {"maps=time tension=1e10", "maps=both"};

static double peak_on(const WsSolution *solution, int row)
{
    double peak = 0;

    for (int j = 0; j < solution->problem->points; j++) {
        const double phi = ws_solution_value(solution, WS_FIELD_PHI, false, row, j);
        peak = fabs(phi) > fabs(peak) ? phi : peak;
    }
    return peak;
}

static void test_reflection(void)
{
    for (int i = 0; i < 18; i++) {
        const double impedance = pow(4, i % 3 - 1), returns = (1 - impedance) / (1 + impedance);
        g_autofree char *changes = g_strdup_printf(
            "%s order=%d impedance=%g n-sigma=200 n-tau=auto right=absorbing velocity=1 tau-end=0.4 formula=exp(-((s-0.5)/0.12)^2)",
            models[i / 3 % 2], 2 + 2 * (i / 6), impedance);
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        const int last = ws_solution_rows(solution) - 1;
        const WsBalance books = ws_solution_balance(solution, WS_CHARGE_ENERGY, last);

        g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpfloat_with_epsilon(peak_on(solution, last), returns, 0.01);
        g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
        g_assert_cmpfloat(books.taken[WS_SIDE_LEFT], ==, 0);
        /* The charge is ṫ₀ times the energy over T, of which 1 − returns² leaves. */
        g_assert_cmpfloat_with_epsilon(books.taken[WS_SIDE_RIGHT] * solution->parameters.tension /
                                           (2.5 * solution->slices[0].energy),
                                       1 - returns * returns, 0.02);
    }
}

static void test_nothing_grows(void)
{
    for (int i = 0; i < 18; i++) {
        const int order = 2 + 2 * (i / 6);
        g_autofree char *changes = g_strdup_printf(
            "%s order=%d impedance=%g n-sigma=%d width=0.2 n-tau=auto left=absorbing right=absorbing t-dot=100 refinement=0.3",
            models[i / 3 % 2], order, pow(10, i % 3 - 1), order == 2 ? 48 : 16);
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        const int rows = ws_solution_rows(solution);
        double middle = 0, late = 0;

        g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpfloat(solution->t_end_max, >, 49.5);
        g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
        for (int row = rows / 2; row < 3 * rows / 4; row++) {
            middle = fmax(middle, solution->slices[row].energy);
            late = fmax(late, solution->slices[row + rows / 4 - 8].energy);
        }
        g_assert_cmpfloat(late, <=, 1.02 * middle);
        g_assert_cmpfloat(late, <, 0.05 * solution->slices[0].energy);
    }
}

/* With the uniform clock half of Q − ṫ₀ stays in the ridge. With both maps all of it leaves. */
static void test_what_leaves(void)
{
    for (int i = 0; i < 2; i++) {
        g_autofree char *changes = g_strdup_printf(
            "maps=%s n-tau=auto n-sigma=96 left=absorbing right=absorbing", i ? "both" : "time");
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        const WsBalance books =
            ws_solution_balance(solution, WS_CHARGE_ENERGY, ws_solution_rows(solution) - 1);
        g_assert_cmpfloat_with_epsilon(books.excess / ws_balance_total(&books), i ? 0 : 0.5, 0.02);
        g_assert_cmpfloat_with_epsilon(books.taken[WS_SIDE_LEFT], books.taken[WS_SIDE_RIGHT],
                                       1e-13);
    }
}

/* Just past the stable limit the noise takes long to grow. Once it has, it is all that is left, and
 * yet far less than the wave once was. */
static void test_leaving_hides_no_instability(void)
{
    int caught = 0;

    for (int n_tau = 150; n_tau < 180; n_tau++) {
        g_autofree char *changes =
            g_strdup_printf("tension=1e10 right=absorbing left=absorbing n-tau=%d t-dot=%.6f",
                            n_tau, 1.08 / G_SQRT2 * 2 * (n_tau - 1) / 47);
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        const double left =
            solution->slices[solution->n_computed - 1].energy / solution->slices[0].energy;
        const bool trusted = ws_status_is_trusted(solution->verdict.status);
        g_assert_true(!trusted || left < 0.04);
        caught += !trusted && left < 1;
    }
    g_assert_cmpint(caught, >, 0);
}

/* A narrow pulse reaches the wall first with numbers that underflow. Here all of the wave does. */
static void test_faint_tails(void)
{
    for (int i = 0; i < 20; i++) {
        g_autofree char *changes = g_strdup_printf(
            "%s n-tau=auto left=absorbing impedance=0.7 amplitude=1e-300 formula=1e-%d*sin(pi*x)",
            models[i % 2], 8 + i / 2);
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        g_assert_cmpstr(ws_status_name(solution->verdict.status), ==, "ok");
    }
}

/* The bump's true tilt is 0.009. It has left by t = 1, and the clocks then run on to t = 8. */
static void test_clock_converges(void)
{
    const char *open =
        "left=absorbing right=absorbing top=absorbing bottom=absorbing clock=balanced n-tau=auto tau-end=3.2";
    static const struct {
        const char *changes;
        double most;
    } cases[] = {{"n-sigma=96", 0.02},
                 {"n-sigma=384", 0.01},
                 {"n-sigma=96 maps=follow", 0.06},
                 {"n-sigma=96 dimensions=2", 0.06}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) solution = solved("%s %s", open, cases[i].changes);
        g_test_message("%s: %g", cases[i].changes, solution->max_tilt);
        g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpfloat(solution->max_tilt, <, cases[i].most);
        g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
    }

    g_autoptr(WsSolution) fine =
        solved("left=absorbing right=absorbing tension=3000 n-sigma=1536 tau-end=0.6 n-tau=auto");
    g_assert_cmpint(fine->verdict.status, ==, WS_STATUS_OK);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/walls/reflection", test_reflection);
    g_test_add_func("/walls/nothing-grows", test_nothing_grows);
    g_test_add_func("/walls/what-leaves", test_what_leaves);
    g_test_add_func("/walls/leaving-hides-no-instability", test_leaving_hides_no_instability);
    g_test_add_func("/walls/faint-tails", test_faint_tails);
    g_test_add_func("/walls/clock-converges", test_clock_converges);
    return g_test_run();
}
