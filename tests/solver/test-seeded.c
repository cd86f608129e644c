/* Hundreds of seeded runs: the error estimate against known waves, and any settings at all. */
#include "solver/estimate/estimate.h"
#include "waves.h"

#include <math.h>

#define PICK(random, list) (list)[g_rand_int_range(random, 0, G_N_ELEMENTS(list))]

static double spread(GRand *random, double from, double to)
{
    return from * pow(to / from, g_rand_double(random));
}

/* A soliton that stays clear of the walls, or a pulse that a wall sends. */
static WsSolution *known_run(GRand *random, const char *grid, TrueWave *wave)
{
    static const Soliton *const solitons[] = {&kink, &collision, &breather, &well_kink, NULL};
    const Soliton *soliton = PICK(random, solitons);
    const double first = g_rand_double(random), second = g_rand_double(random),
                 third = g_rand_double(random);

    *wave = soliton ? soliton->wave : sent_pulse;
    if (!soliton)
        return solved(PULSE " %s frequency=%g impedance=%g tau-end=%g", grid, 8 + 12 * first,
                      pow(10, 2 * second - 1), 0.3 + 0.3 * third);
    return solved("%s %s mass=%g velocity=%g center=%g tau-end=%g", soliton->changes, grid,
                  45 + 25 * first, 0.1 + 0.3 * second, soliton == &collision ? 0.5 : 0.42,
                  0.08 + 0.2 * third);
}

static void check_estimates(int count, bool follows, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    double lowest = INFINITY, highest = 0;
    int small = 0;

    for (int i = 0; i < count; i++) {
        const int order = 2 + 2 * g_rand_int_range(random, 0, 3);
        const int n_sigma =
            (int)(spread(random, 50, 110) * (order == 2 ? 1.6 : 1) * (follows ? 0.8 : 3));
        const double refinement = follows ? g_rand_double_range(random, 0.3, 0.7) : 0;
        g_autofree char *grid = g_strdup_printf(
            "tension=1e16 n-tau=auto time-order=2 order=%d n-sigma=%d refinement=%g maps=%s", order,
            n_sigma, refinement,
            follows ? "follow"
            : i % 3 ? "time"
                    : "both");
        TrueWave wave = NULL;
        g_autoptr(WsSolution) solution = known_run(random, grid, &wave);
        g_autoptr(WsEstimate) estimate = ws_estimate_new(solution, NULL, NULL);
        if (!ws_status_is_trusted(solution->verdict.status) || isnan(estimate->error)) {
            g_test_message("%d has no estimate: %s %s", i, solution->verdict.message,
                           estimate->warning);
            g_assert_true(!ws_status_is_trusted(solution->verdict.status) || estimate->warning);
            continue;
        }

        const double truth = error_against(solution, wave);
        if (truth > 0.3) {
            g_assert_cmpfloat(estimate->error, >, WS_LARGE_ERROR);
            continue;
        }
        if (fabs(log2(estimate->error / truth)) >= 1)
            g_test_message("%d: %s m=%g: %g for %g", i, grid, solution->parameters.mass,
                           estimate->error, truth);
        lowest = fmin(lowest, estimate->error / truth);
        highest = fmax(highest, estimate->error / truth);
        small++;
    }
    g_test_message("%d runs within 30 %%: the estimate is %.2f to %.2f times the error", small,
                   lowest, highest);
    g_assert_cmpfloat(lowest, >, 0.5);
    g_assert_cmpfloat(highest, <, 2);
    g_assert_cmpint(small, >, count * 85 / 100);
}

static void test_estimate_of_own_physics(void)
{
    check_estimates(200, false, 20);
}

static void test_estimate_when_following(void)
{
    check_estimates(300, true, 21);
}

static char *any_settings(GRand *random)
{
    static const char *const potentials[] = {"polynomial",  "polynomial", "sine-gordon",
                                             "double-well", "-g*phi^4",   "m*abs(phi)",
                                             "log(2+phi)"};
    static const char *const shapes[] = {
        "", "", "formula=x>0.5", "formula=tanh((x-center)/width)", "formula=0", "rate=9*sin(40*x)"};
    static const char *const walls[] = {"fixed", "free", "absorbing"}, *const left_walls[] = {
                                                                           "fixed", "free",
                                                                           "absorbing", "driven"};
    const bool plane = g_rand_int_range(random, 0, 4) == 0;
    GString *text = g_string_new(plane ? "maps=follow dimensions=2" : "maps=follow");

    g_string_append_printf(text, " order=%d", 2 + 2 * g_rand_int_range(random, 0, 3));
    g_string_append_printf(text, " n-sigma=%d", g_rand_int_range(random, 13, plane ? 18 : 60));
    g_string_append_printf(text, " potential=%s", PICK(random, potentials));
    g_string_append_printf(text, " %s", PICK(random, shapes));
    g_string_append_printf(text, " left=%s", PICK(random, left_walls));
    g_string_append_printf(text, " right=%s", PICK(random, walls));
    g_string_append_printf(text, " top=%s", PICK(random, walls));
    g_string_append_printf(text, " tension=%g", spread(random, 10, 1e14));
    g_string_append_printf(text, " width=%g", spread(random, 0.005, 0.5));
    g_string_append_printf(text, " mass=%g", spread(random, 1, 100));
    g_string_append_printf(text, " quartic=%g", spread(random, 0.1, 100));
    g_string_append_printf(text, " impedance=%g", spread(random, 0.01, 100));
    g_string_append_printf(text, " tau-end=%g", spread(random, 0.02, 0.5));
    g_string_append_printf(text, " velocity=%g", g_rand_double_range(random, -1, 1));
    g_string_append_printf(text, " refinement=%g", g_rand_double_range(random, 0, 0.9));
    g_string_append_printf(text, " damping=%g", 0.05 * g_rand_int_range(random, 0, 3));
    g_string_append(text, g_rand_int_range(random, 0, 4) ? " n-tau=auto" : " n-tau=150");
    return g_string_free(text, FALSE);
}

static void test_any_settings(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(22);
    int trusted = 0, failed = 0;

    for (int i = 0; i < 300; i++) {
        g_autofree char *changes = any_settings(random);
        g_auto(WsParameters) parameters = parameters_of(changes);
        g_autoptr(GError) error = NULL;
        g_autoptr(WsSolution) solution = ws_solve(&parameters, WS_METHOD_DIRECT, NULL, &error);
        g_test_message("%s: %s", changes, solution ? solution->verdict.message : error->message);
        if (!solution)
            continue;
        for (int row = 0; row < solution->verdict.n_valid; row += 7)
            for (int j = 0; j < solution->problem->points; j++) {
                g_assert_true(isfinite(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) +
                                       ws_solution_value(solution, WS_FIELD_T, false, row, j)));
                g_assert_cmpfloat(ws_solution_value(solution, WS_FIELD_CELL, false, row, j), >,
                                  ws_status_is_trusted(solution->verdict.status) ? 0 : -INFINITY);
            }
        if (ws_status_is_trusted(solution->verdict.status))
            g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
        trusted += ws_status_is_trusted(solution->verdict.status);
        failed += ws_status_is_failure(solution->verdict.status);
    }
    g_test_message("%d trusted, %d failed", trusted, failed);
    g_assert_cmpint(trusted, >, 150);
    g_assert_cmpint(failed, >, 20);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/seeded/estimate-of-own-physics", test_estimate_of_own_physics);
    g_test_add_func("/seeded/estimate-when-following", test_estimate_when_following);
    g_test_add_func("/seeded/any-settings", test_any_settings);
    return g_test_run();
}
