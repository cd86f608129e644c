/* A wall that drives: the wave that it sends, its work, and its warnings. */
#include "waves.h"

#include <math.h>

static void test_sends_its_wave(void)
{
    static const char *const models[] = {"maps=time", "maps=both", "maps=follow"};

    for (int i = 0; i < 12; i++) {
        const double impedance = pow(10, i % 4 - 1);
        g_autoptr(WsSolution) solution = solved(
            PULSE
            " %s impedance=%g frequency=8 order=4 time-order=2 n-sigma=96 n-tau=auto tension=1e12 tau-end=0.44",
            models[i / 4], impedance);
        const int last = ws_solution_rows(solution) - 1;
        const WsBalance books = ws_solution_balance(solution, WS_CHARGE_ENERGY, last);

        g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpfloat(error_against(solution, sent_pulse), <, 0.012);
        for (int charge = 0; charge < ws_solution_charges(solution); charge++)
            g_assert_cmpfloat(ws_solution_drift(solution, charge), <, 1e-12);
        /* The pulse has the energy ∫g′² dt = ω √(π/2), and the charge is ṫ₀/T times that. */
        g_assert_cmpfloat_with_epsilon(-books.taken[WS_SIDE_LEFT] * 1e12 / 2.5, 8 * sqrt(G_PI / 2),
                                       0.1);
    }
}

/* Between free walls, a drive that is the same at every y sends the string's wave. */
static void test_membrane_is_a_string(void)
{
    const char *changes = PULSE " frequency=5 n-sigma=16 n-tau=60";
    g_autoptr(WsSolution) string = solved("%s", changes);
    g_autoptr(WsSolution) membrane = solved("%s dimensions=2 top=free bottom=free", changes);

    for (int j = 0; j < membrane->problem->points; j++)
        for (WsField field = WS_FIELD_PHI; field <= WS_FIELD_T; field++)
            g_assert_cmpfloat_with_epsilon(ws_solution_value(membrane, field, false, 59, j),
                                           ws_solution_value(string, field, false, 59, j % 16),
                                           1e-12);
}

static void test_methods_agree(void)
{
    static const char *const cases[] = {
        "n-sigma=24 frequency=10 n-tau=auto tension=3000",
        "n-sigma=20 frequency=8 n-tau=auto maps=follow width=0.2 tau-end=0.3 potential=sine-gordon mass=3",
        "n-sigma=16 frequency=8 n-tau=auto maps=follow width=0.25 tau-end=0.15 order=4 time-order=4",
        "n-sigma=9 n-tau=auto maps=follow dimensions=2 width=0.3 tau-end=0.2 top=absorbing drive=t^3*sin(3*y)",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *changes = g_strconcat("left=driven ", cases[i], NULL);
        g_autoptr(WsSolution) direct = solve(changes, WS_METHOD_DIRECT);
        g_autoptr(WsSolution) minimized = solve(changes, WS_METHOD_MINIMIZE);
        g_assert_cmpint(minimized->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpint(minimized->solver, ==, WS_SOLVER_MINIMIZER);
        g_assert_cmpfloat(distance_between(direct, minimized), <, 1e-10);
        g_assert_cmpfloat(fmax(direct->charge_drift, minimized->charge_drift), <, 1e-12);
        g_assert_cmpfloat(direct->gradient_norm, <, 1e-12);
    }
}

/* At resonance the energy grows a hundredfold, which is the wall's work. Noise is still found. */
static void test_work_is_no_noise(void)
{
    const char *resonance =
        "left=driven impedance=100 frequency=6.283 amplitude=0.05 tau-end=4 tension=1e12";
    g_autoptr(WsSolution) sound = solved("%s n-tau=auto", resonance);
    g_autoptr(WsSolution) noisy = solved("%s n-tau=440", resonance);

    g_assert_cmpint(sound->verdict.status, ==, WS_STATUS_OK);
    g_assert_cmpfloat(sound->slices[sound->n_computed - 1].energy, >,
                      100 * sound->slices[0].energy);
    g_assert_cmpint(noisy->verdict.status, ==, WS_STATUS_UNSTABLE);
}

static void test_warnings(void)
{
    static const struct {
        const char *drive, *words;
    } cases[] = {{"auto", NULL},
                 {"exp(-((t-0.4)/0.1)^2)", NULL},
                 {"sin(omega*t)", "jerk"},
                 {"cos(omega*t)", "jerk"},
                 {"heaviside(t-0.2)", "jumps"}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) solution =
            solved("n-tau=auto tension=1e8 left=driven drive=%s", cases[i].drive);
        g_assert_cmpuint(g_strv_length(solution->warnings), ==, cases[i].words != NULL);
        if (cases[i].words)
            assert_contains(solution->warnings[0], cases[i].words);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drive/sends-its-wave", test_sends_its_wave);
    g_test_add_func("/drive/membrane-is-a-string", test_membrane_is_a_string);
    g_test_add_func("/drive/methods-agree", test_methods_agree);
    g_test_add_func("/drive/work-is-no-noise", test_work_is_no_noise);
    g_test_add_func("/drive/warnings", test_warnings);
    return g_test_run();
}
