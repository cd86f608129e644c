/* The studies with any potential, a driven wall, damping, a lower order in τ, and a mesh that
 * follows. */
#include "solver/studies/reference.h"
#include "solver/studies/study.h"
#include "waves.h"

#include <math.h>

#define KINK "n-tau=auto tension=1e12 velocity=0.5 center=0.3 t-dot=1.2 "

/* The soliton may be NULL. */
static WsStudy *study_of(WsStudyKind kind, const Soliton *soliton, const char *changes,
                         const char *vary)
{
    g_autofree char *all =
        g_strconcat(changes, soliton ? " " : NULL, soliton ? soliton->changes : NULL, NULL);
    g_auto(WsParameters) parameters = parameters_of(all);
    g_autoptr(GError) error = NULL;
    WsStudySettings settings;

    ws_study_settings_init(&settings);
    g_assert_true(!vary || ws_sweep_range_parse(&settings.vary, vary, NULL));
    WsStudy *study = ws_study_run(kind, &parameters, &settings, NULL, &error);
    g_assert_no_error(error);
    g_assert_true(study->trusted);
    return study;
}

static void test_rates(void)
{
    static const struct {
        const Soliton *soliton;
        const char *changes;
    } cases[] = {
        {&kink, KINK "mass=25 n-sigma=97 tension=1e8"},
        {&kink, KINK "mass=30 n-sigma=49 maps=follow"},
        {&well_kink, KINK "mass=20 n-sigma=49 maps=follow tension=1e7"},
        {NULL, "n-tau=auto maps=follow n-sigma=41 t-dot=1.2"},
        {NULL, "n-tau=auto damping=0.1 rate=sin(2*pi*x) n-sigma=96"},
        {NULL, "n-tau=auto order=4 time-order=2 n-sigma=192 t-dot=0.5"},
        {NULL, "n-tau=auto maps=both potential=sine-gordon mass=5 t-dot=1.2"},
        {NULL, "n-tau=auto frequency=8 n-sigma=65 maps=both " PULSE},
        {NULL, "n-tau=auto maps=follow dimensions=2 n-sigma=17 width=0.3 t-dot=0.4"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsStudy) study =
            study_of(WS_STUDY_CONVERGENCE, cases[i].soliton, cases[i].changes, NULL);
        const WsConvergenceSeries *series = study->convergence.series;
        g_test_message("%s: %g in t, %g in φ", cases[i].changes, series->rate[WS_ERROR_IN_T],
                       series->rate[WS_ERROR_IN_PHI]);
        g_assert_cmpint(series->expected_rate, ==, 2);
        for (WsErrorKind kind = WS_ERROR_IN_T; kind <= WS_ERROR_IN_PHI; kind++) {
            g_assert_true(series->levels[2].error[kind].judged);
            g_assert_cmpfloat_with_epsilon(series->rate[kind], 2, 0.3);
        }
    }
}

/* The root of ∬ (φ − wave)² dx dτ, by the trapezoid rule. */
static double distance_from(const WsSolution *solution, TrueWave wave)
{
    const int rows = ws_solution_rows(solution), columns = ws_solution_columns(solution);
    double sum = 0;

    for (int row = 0; row < rows; row++)
        for (int j = 0; j < columns; j++) {
            const double width =
                ws_solution_value(solution, WS_FIELD_X, false, row, MIN(j + 1, columns - 1)) -
                ws_solution_value(solution, WS_FIELD_X, false, row, MAX(j - 1, 0));
            const double apart =
                ws_solution_value(solution, WS_FIELD_PHI, false, row, j) -
                wave(&solution->parameters, ws_solution_value(solution, WS_FIELD_T, false, row, j),
                     ws_solution_value(solution, WS_FIELD_X, false, row, j));
            sum += (row % (rows - 1) ? 0.5 : 0.25) * width * apart * apart;
        }
    return sqrt(sum * solution->parameters.tau_end / (rows - 1));
}

/* The reference knows nothing of the exact waves. */
static void test_distance_is_the_true_one(void)
{
    const struct {
        const char *grid, *changes;
        TrueWave wave;
    } cases[] = {
        {KINK "mass=80 n-sigma=96 maps=follow order=4", kink.changes, kink.wave},
        {KINK "mass=50 n-sigma=300 order=4 time-order=2", breather.changes, breather.wave},
        {"n-tau=auto tension=1e12 frequency=20 n-sigma=96 maps=follow", PULSE, sent_pulse},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *changes = g_strconcat(cases[i].grid, " ", cases[i].changes, NULL);
        g_autoptr(WsStudy) study = study_of(WS_STUDY_SWEEP, NULL, changes, "tension=1e12:1e13:2");
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        const WsMeasuredError error = study->sweep.runs[0].error[WS_ERROR_IN_WAVE];
        g_assert_true(error.judged);
        g_assert_cmpfloat_with_epsilon(error.value / distance_from(solution, cases[i].wave), 1,
                                       0.1);
    }
}

/* The wall sends 0.3 sin ωt, and returns r = (1 − Z)/(1 + Z) of what comes back from the fixed one.
 * So the standing wave settles at the height 0.6 / |1 + r exp(2iω)|. */
static void test_resonance(void)
{
    g_autoptr(WsStudy) study =
        study_of(WS_STUDY_SWEEP, NULL,
                 "n-tau=auto amplitude=0 left=driven impedance=3 tension=1e10 tau-end=10",
                 "frequency=2.35619449:6.28318531:6");
    const WsStudyRun *runs = study->sweep.runs;

    for (int i = 0; i < 6; i++) {
        const double omega = ws_sweep_range_value(&study->settings.vary, i);
        g_assert_cmpfloat_with_epsilon(runs[i].response * sqrt(1.25 - cos(2 * omega)), 0.6, 0.02);
        g_assert_cmpfloat(runs[i].work, >, 0);
    }
    g_assert_cmpfloat(runs[5].work, >, 5 * runs[3].work);
}

static void test_sweep_of_damping(void)
{
    g_autoptr(WsStudy) study = study_of(WS_STUDY_SWEEP, NULL, "n-tau=120", "damping=0:0.15:2");
    g_autoptr(WsSolution) damped = solved("n-tau=120 damping=0.15");

    g_assert_cmpfloat(study->sweep.runs[1].tilt, ==, damped->max_tilt);
    g_assert_cmpfloat(study->sweep.runs[0].tilt, !=, damped->max_tilt);
}

static void test_four_meshes(void)
{
    g_autoptr(WsStudy) study =
        study_of(WS_STUDY_FIXED_MESH, &kink, KINK "mass=50 n-sigma=64 maps=follow", NULL);
    const WsFixedMesh *result = &study->fixed_mesh;
    const WsCostMark fixed = result->cost[WS_MESH_FIXED].mark;

    g_assert_cmpint(result->moving_kind, ==, WS_MESH_FOLLOWING);
    g_assert_cmpint(result->fixed.run.n_tau, ==, result->moving.run.n_tau);
    g_assert_cmpfloat(result->fixed.run.error[WS_ERROR_IN_WAVE].value, >,
                      10 * result->moving.run.error[WS_ERROR_IN_WAVE].value);
    for (int mesh = 0; mesh < WS_N_MESHES; mesh++)
        g_assert_cmpint(result->cost[mesh].count, >, 0);
    g_assert_cmpfloat(result->cost[WS_MESH_FOLLOWING].mark.points, <, 0.3 * fixed.points);

    /* A grid of the marked size is 1 % off the exact kink. */
    const WsCost *level = &result->cost[WS_MESH_FIXED].level[5];
    g_autoptr(WsSolution) marked =
        solved(KINK "mass=50 %s n-sigma=%ld", kink.changes,
               lround(level->n_sigma * sqrt(fixed.points / level->points)));
    g_assert_false(fixed.extrapolated);
    g_assert_cmpfloat_with_epsilon(error_against(marked, kink.wave), 0.01, 0.002);
}

/* Order 2 has the eigenvalues i cos(kπ/(N − 1)) / Δ, and order 4 reaches beyond 1.3 / Δ. */
static void test_spectrum_of_each_order(void)
{
    g_autoptr(WsStudy) study =
        study_of(WS_STUDY_SPECTRUM, NULL, "n-tau=16 n-sigma=31 order=4 maps=follow", NULL);
    const WsEigenvalues *tau = &study->spectrum.tau.plain, *sigma = &study->spectrum.sigma.plain;

    g_assert_cmpfloat_with_epsilon(ws_largest(tau->imaginary, tau->count), 30 * cos(G_PI / 15),
                                   1e-9);
    g_assert_cmpfloat(ws_largest(sigma->imaginary, sigma->count), >, 1.3 * 30);
    assert_contains(study->note, "4 in σ and 2 in τ");
}

static void test_all_orders_keep_their_time_order(void)
{
    for (int time_order = 2; time_order <= 4; time_order += 2) {
        g_auto(WsParameters) parameters = parameters_of("n-tau=auto n-sigma=25 order=4 t-dot=1");
        parameters.time_order = time_order;
        g_autoptr(WsStudy) study =
            ws_study_run(WS_STUDY_CONVERGENCE, &parameters,
                         &(WsStudySettings){.levels = 2, .all_orders = true}, NULL, NULL);
        g_assert_true(study && study->trusted);
        for (int i = 0; i < WS_N_ORDERS; i++)
            g_assert_cmpint(study->convergence.series[i].time_order, ==,
                            time_order == 2 ? 2 : study->convergence.series[i].order);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/study-physics/rates", test_rates);
    g_test_add_func("/study-physics/distance-is-the-true-one", test_distance_is_the_true_one);
    g_test_add_func("/study-physics/resonance", test_resonance);
    g_test_add_func("/study-physics/sweep-of-damping", test_sweep_of_damping);
    g_test_add_func("/study-physics/four-meshes", test_four_meshes);
    g_test_add_func("/study-physics/spectrum-of-each-order", test_spectrum_of_each_order);
    g_test_add_func("/study-physics/all-orders", test_all_orders_keep_their_time_order);
    return g_test_run();
}
