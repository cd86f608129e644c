/* Any potential: its solitons, and how it ends a run. */
#include "solver/estimate/estimate.h"
#include "waves.h"

#include <math.h>

static void test_solitons_converge(void)
{
    static const Soliton *const solitons[] = {&kink, &collision, &breather, &well_kink};

    for (size_t i = 0; i < 2 * G_N_ELEMENTS(solitons); i++) {
        const int order = i % 2 ? 4 : 2, cells = i % 2 ? 160 : 320;
        double errors[2];
        for (int level = 0; level < 2; level++) {
            /* At order 4 the steps in τ shrink fourfold, so that the order in σ shows. */
            g_autoptr(WsSolution) solution = solved(
                "%s mass=36 velocity=0.15 center=0.47 tension=1e16 tau-end=%g order=%d time-order=2 n-sigma=%d n-tau=%d",
                solitons[i / 2]->changes, 0.04, order, 1 + (cells << level),
                1 + (order == 2 ? 64 << level : 64 << 2 * level));
            g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
            g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
            errors[level] = error_against(solution, solitons[i / 2]->wave);
        }
        g_test_message("%zu: %g, %g", i, errors[0], errors[1]);
        g_assert_cmpfloat_with_epsilon(log2(errors[0] / errors[1]), order, 0.1 * order);
    }
}

/* At order 2, the first points beside an open wall converge more slowly. */
static void test_time_converges(void)
{
    static const char *const cases[] = {
        "potential=sine-gordon mass=8 amplitude=2 width=0.2 rate=5*sin(2*pi*x)^3",
        "amplitude=0 left=driven right=absorbing frequency=10 mass=3",
        "amplitude=0 left=driven right=absorbing frequency=10 mass=3 order=4 time-order=2",
        "width=0.2 maps=follow refinement=0.3 mass=5 damping=0.1",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) coarse = solved("%s tau-end=0.3 n-sigma=61 n-tau=201", cases[i]);
        const WsProblem *problem = coarse->problem;
        const WsLattice *mesh = problem->mesh ? (WsLattice[]){ws_mesh_lattice(problem, 0)} : NULL;
        g_auto(WsParameters) finer = ws_parameters_copy(&coarse->parameters);

        finer.n_sigma = 121;
        finer.n_tau = 401;
        g_autoptr(WsSolution) middle = ws_solve_on_mesh(&finer, mesh, WS_METHOD_DIRECT, NULL, NULL);
        finer.n_sigma = 241;
        finer.n_tau = 801;
        g_autoptr(WsSolution) fine = ws_solve_on_mesh(&finer, mesh, WS_METHOD_DIRECT, NULL, NULL);
        g_test_message("%s: %g, %g", cases[i], time_apart(coarse, middle),
                       time_apart(middle, fine));
        g_assert_cmpint(fine->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpfloat(log2(time_apart(coarse, middle) / time_apart(middle, fine)), >,
                          problem->steadies_clock ? 1 : 1.75);
    }
}

static void test_formula_is_the_polynomial(void)
{
    for (int i = 0; i < 4; i++) {
        static const char *const models[] = {"maps=time", "maps=both", "maps=follow",
                                             "dimensions=2 n-sigma=16 width=0.3"};
        g_autoptr(WsSolution) plain = solved("%s n-tau=300 mass=7 quartic=30", models[i]);
        g_autoptr(WsSolution) typed =
            solved("%s n-tau=300 mass=7 quartic=30 potential=(m*phi)^2/2+g*phi^4/4", models[i]);
        g_assert_cmpfloat(distance_between(plain, typed), <, 1e-11);
    }
}

static void test_fates(void)
{
    static const struct {
        const char *changes, *words;
    } cases[] = {
        {"potential=-100*phi^4 amplitude=2 width=0.2", "runs away"},
        {"potential=-100*phi^4 amplitude=2 width=0.2 tension=1e12", "runs away"},
        {"potential=-100*phi^2 tension=1e10", "runs away"},
        {"potential=-100*exp(phi) tension=1e12", "runs away"},
        {"potential=phi^4-300*phi^2", "goes slack"},
        {"potential=sqrt(4-phi^2) rate=60*sin(pi*x) tension=1e8", "not finite"},
    };
    static const char *const grids[] = {"n-tau=auto", "n-tau=auto maps=both", "n-tau=200 order=4",
                                        "n-tau=auto maps=follow"};

    for (size_t i = 0; i < G_N_ELEMENTS(cases) * G_N_ELEMENTS(grids); i++) {
        g_autoptr(WsSolution) solution = solved("%s %s", cases[i / 4].changes, grids[i % 4]);
        g_test_message("%s %s", cases[i / 4].changes, grids[i % 4]);
        assert_contains(solution->verdict.message, cases[i / 4].words);
        g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_BREAKDOWN);
        g_assert_cmpint(solution->verdict.stable_n_tau, ==, 0);
    }
}

static void test_no_start(void)
{
    static const struct {
        const char *changes, *words;
    } cases[] = {{"potential=log(phi)", "not a finite number at φ = 0"},
                 {"potential=-6000", "slack"},
                 {"potential=-6000 maps=follow", "slack"},
                 {"rate=200*sin(pi*x) clock=balanced", "faster than light"},
                 {"rate=200*sin(pi*x) maps=both", "faster than light"},
                 {"left=driven drive=sqrt(t)", "not a finite number at t = 0"},
                 {"left=driven drive=t*y", "only a membrane"},
                 {"order=4 time-order=6", "not built"}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(WsParameters) parameters = parameters_of(cases[i].changes);
        g_autoptr(GError) error = NULL;
        g_autoptr(WsSolution) solution = ws_solve(&parameters, WS_METHOD_DIRECT, NULL, &error);
        assert_refused(solution, error, WS_ERROR_INPUT, cases[i].words);
    }
}

/* Energy that comes out of the potential is no noise. */
static void test_sound_falls(void)
{
    static const struct {
        const char *changes, *warning;
    } cases[] = {{"potential=1000+10*phi amplitude=0", NULL},
                 {"potential=-1000", NULL},
                 {"potential=double-well mass=10 amplitude=1e-3 width=0.3 tension=1e8", NULL},
                 {"potential=-30*phi^2 tension=1e16", "running away"},
                 {"rate=1 amplitude=1", "holds it back"}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) solution = solved("n-tau=auto %s", cases[i].changes);
        g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpuint(g_strv_length(solution->warnings), ==, cases[i].warning != NULL);
        if (cases[i].warning)
            assert_contains(solution->warnings[0], cases[i].warning);
    }
}

static void test_damping_cures_both_maps(void)
{
    g_autoptr(WsSolution) apart =
        solved("maps=both mass=30 width=0.2 tension=1000 n-sigma=201 n-tau=auto");
    g_autoptr(WsEstimate) poor = ws_estimate_new(apart, NULL, NULL);
    g_auto(WsParameters) changed = ws_parameters_copy(&apart->parameters);

    g_assert_cmpfloat(poor->error, >, 1);
    assert_contains(poor->warning, "Damping");
    ws_cure_apply(&poor->cure, &changed);
    g_autoptr(WsSolution) cured = ws_solve(&changed, WS_METHOD_DIRECT, NULL, NULL);
    g_autoptr(WsEstimate) better = ws_estimate_new(cured, NULL, NULL);
    g_assert_cmpfloat(better->error, <, 0.015);
    for (int charge = 0; charge < WS_N_CHARGES; charge++)
        g_assert_cmpfloat(ws_solution_drift(cured, charge), <, 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/potentials/solitons-converge", test_solitons_converge);
    g_test_add_func("/potentials/time-converges", test_time_converges);
    g_test_add_func("/potentials/formula-is-the-polynomial", test_formula_is_the_polynomial);
    g_test_add_func("/potentials/fates", test_fates);
    g_test_add_func("/potentials/no-start", test_no_start);
    g_test_add_func("/potentials/sound-falls", test_sound_falls);
    g_test_add_func("/potentials/damping-cures-both-maps", test_damping_cures_both_maps);
    return g_test_run();
}
