#include "solver/studies/reference.h"
#include "solver/studies/study.h"
#include "support.h"

#include <math.h>

static WsStudy *study_of(WsStudyKind kind, const char *changes, int levels, const char *vary,
                         const WsStudyObserver *observer, GError **error)
{
    g_auto(WsParameters) parameters = parameters_of(changes);
    WsStudySettings settings;

    ws_study_settings_init(&settings);
    settings.levels = abs(levels);
    settings.all_orders = levels < 0;
    g_assert_true(!vary || ws_sweep_range_parse(&settings.vary, vary, NULL));
    return ws_study_run(kind, &parameters, &settings, observer, error);
}

static void test_continuum(void)
{
    g_auto(WsParameters) parameters = parameters_of("");
    g_autoptr(WsReference) reference = ws_reference_new(&parameters, NULL, NULL);
    const WsContinuum *continuum = reference->continuum;
    g_auto(GStrv) lines = read_lines("solver/data/continuum.csv");

    g_assert_cmpuint(g_strv_length(lines), ==, 66);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, ",", 4);
        const double tau = g_ascii_strtod(cells[0], NULL);
        const double sigma = g_ascii_strtod(cells[1], NULL);
        g_assert_cmpfloat_with_epsilon(
            2.5 * tau + ws_lattice_value(&continuum->field[0], 2 * tau, sigma, 0),
            g_ascii_strtod(cells[2], NULL), 1e-7);
        g_assert_cmpfloat_with_epsilon(
            ws_lattice_value(ws_continuum_wave(continuum), 2 * tau, sigma, 0),
            g_ascii_strtod(cells[3], NULL), 1e-7);
    }
}

/* The errors of t and φ by order and level, from the independent solvers of data/. */
static void test_error_table(void)
{
    static const double errors[WS_N_ORDERS][4][2] = {
        {{3.030e-4, 6.169e-2}, {7.533e-5, 1.780e-2}, {1.890e-5, 4.319e-3}, {4.732e-6, 1.065e-3}},
        {{2.126e-4, 2.438e-2}, {6.427e-5, 3.120e-3}, {1.039e-5, 3.922e-4}, {1.408e-6, 4.887e-5}},
        {{4.003e-4, 2.445e-2}, {1.284e-4, 4.279e-3}, {1.066e-5, 3.587e-4}, {4.639e-7, 1.496e-5}},
    };
    g_autoptr(WsStudy) study =
        study_of(WS_STUDY_CONVERGENCE, "n-tau=41 n-sigma=25", -4, NULL, NULL, NULL);

    for (int i = 0; i < WS_N_ORDERS; i++)
        for (int level = 0; level < 4; level++)
            for (int kind = 0; kind < 2; kind++) {
                const WsMeasuredError error =
                    study->convergence.series[i].levels[level].error[kind];
                g_assert_true(error.judged);
                g_assert_cmpfloat_with_epsilon(error.value / errors[i][level][kind], 1, 0.02);
            }
    g_assert_cmpfloat_with_epsilon(study->convergence.series[0].rate[WS_ERROR_IN_T], 2, 0.02);
}

static void test_other_physics_converges(void)
{
    static const char *const cases[] = {
        "mass=5 quartic=50 velocity=1 center=0.4 right=free",
        "clock=balanced tension=2000",
        "maps=both tension=100 mass=3",
        "right=absorbing impedance=3 n-sigma=192 tension=1e6 t-dot=1.6",
        "maps=both left=absorbing t-dot=1.6",
        "dimensions=2 n-sigma=17 width=0.3 t-dot=0.6 top=absorbing"};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *changes = g_strconcat("n-tau=auto ", cases[i], NULL);
        g_autoptr(WsStudy) study = study_of(WS_STUDY_CONVERGENCE, changes, 3, NULL, NULL, NULL);
        g_assert_true(study->trusted);
        g_assert_true(study->convergence.series[0].levels[2].error[WS_ERROR_IN_PHI].judged);
        g_assert_cmpfloat_with_epsilon(study->convergence.series[0].rate[WS_ERROR_IN_T], 2, 0.15);
        g_assert_cmpfloat_with_epsilon(study->convergence.series[0].rate[WS_ERROR_IN_PHI], 2, 0.15);
    }
}

/* The marched reference, which absorbing walls need, against the pulse that such a wall sends back.
 */
static void test_marched_reference(void)
{
    g_autoptr(WsSolution) run = solve(
        "n-tau=auto n-sigma=200 velocity=1 right=absorbing impedance=3 formula=exp(-((s-0.5)/0.1)^2) tension=1e8",
        WS_METHOD_DIRECT);
    g_autoptr(WsReference) wave = ws_reference_new_wave(run, 200, NULL, NULL);
    const WsContinuum *continuum = wave->continuum;

    for (int i = 0; i <= 22; i++)
        for (int j = 0; j <= 20; j++) {
            const double t = 0.05 * i, x = 0.05 * j;
            g_assert_cmpfloat_with_epsilon(
                ws_lattice_value(ws_continuum_wave(continuum), t / (2.5 * continuum->tau_end), x,
                                 0),
                exp(-pow((x - t - 0.5) / 0.1, 2)) - 0.5 * exp(-pow((1.5 - x - t) / 0.1, 2)), 1e-5);
        }
}

/* At T = 10⁴ the method's own limit is not the ordinary wave, and order 4 gets down to that. */
static void test_floor(void)
{
    g_autoptr(WsStudy) study =
        study_of(WS_STUDY_CONVERGENCE, "n-tau=41 n-sigma=25 order=4", 4, NULL, NULL, NULL);
    const WsConvergenceSeries *series = study->convergence.series;
    const WsMeasuredError finest = series->levels[3].error[WS_ERROR_IN_WAVE];

    g_assert_true(finest.at_floor && !series->levels[1].error[WS_ERROR_IN_WAVE].at_floor);
    g_assert_cmpfloat_with_epsilon(finest.value / study->convergence.wave_floor, 1, 0.05);
    g_assert_cmpfloat(series->rate[WS_ERROR_IN_WAVE], <, 2);
    g_assert_cmpfloat_with_epsilon(series->rate_above_floor, 3, 0.4);
}

static double points_for(const WsCostCurve *curve, double error)
{
    for (int i = 0; i < curve->count; i++)
        if (curve->level[i].error <= error)
            return curve->level[i].points;
    return INFINITY;
}

static void test_costs(void)
{
    g_autoptr(WsStudy) study = study_of(
        WS_STUDY_FIXED_MESH, "n-tau=auto width=0.05 tension=1e6 t-dot=1", 2, NULL, NULL, NULL);
    const WsCostCurve *cost = study->fixed_mesh.cost;
    const double fixed = points_for(&cost[WS_MESH_FIXED], 0.01);

    g_assert_true(isfinite(fixed));
    g_assert_cmpfloat_with_epsilon(points_for(&cost[WS_MESH_TIME_MAP], 0.01) / fixed, 1, 0.1);
    g_assert_cmpfloat(points_for(&cost[WS_MESH_BOTH_MAPS], 0.01), <, 0.5 * fixed);
    g_assert_cmpfloat(cost[WS_MESH_FIXED].level[0].seconds, >, 0);
}

static void test_doubts_are_said(void)
{
    g_autoptr(WsStudy) cornered = study_of(
        WS_STUDY_CONVERGENCE, "n-tau=auto n-sigma=200 tension=1e6 tau-end=0.1 formula=min(s,1-s)",
        3, NULL, NULL, NULL);
    g_autoptr(WsStudy) unstable = study_of(WS_STUDY_CONVERGENCE, "", 2, NULL, NULL, NULL);

    g_autoptr(GError) error = NULL;
    const WsStudy *broken =
        study_of(WS_STUDY_CONVERGENCE, "n-tau=auto left=free t-dot=30", 2, NULL, NULL, &error);

    assert_refused(broken, error, WS_ERROR_UNTRUSTED, "light cone");
    g_assert_false(cornered->convergence.series[0].levels[2].error[WS_ERROR_IN_PHI].judged);
    assert_contains(cornered->note, "not accurate enough");
    g_assert_false(unstable->trusted);
    assert_contains(unstable->note, "119 × 95");
    g_assert_true(isnan(unstable->convergence.series[0].rate[WS_ERROR_IN_T]));
}

static void test_sweep(void)
{
    g_autoptr(WsStudy) study =
        study_of(WS_STUDY_SWEEP, "n-tau=auto", 2, "tension=100:1e7:6:log", NULL, NULL);
    const WsStudyRun *runs = study->sweep.runs;

    g_assert_cmpint(runs[0].status, ==, WS_STATUS_BREAKDOWN);
    g_assert_true(isnan(runs[0].charge));
    assert_contains(study->note, "1 of 6");
    g_assert_cmpfloat_with_epsilon(runs[2].charge, 2.50306453606989, 1e-13);
    g_assert_cmpfloat_with_epsilon(runs[4].deformation / runs[5].deformation, 10, 0.05);
    g_assert_cmpfloat_with_epsilon(study->sweep.deformation_power, -1, 0.03);
}

/* The plain SBP121 has the eigenvalues 0 and i cos(kπ/(N − 1)) / Δ, for k = 1, …, N − 2, and 0. */
static void test_spectrum(void)
{
    g_autoptr(WsStudy) study =
        study_of(WS_STUDY_SPECTRUM, "n-tau=16 n-sigma=24", 2, NULL, NULL, NULL);
    const WsOperatorSpectrum *tau = &study->spectrum.tau;

    for (int k = 1; k <= 14; k++) {
        double nearest = INFINITY;
        for (int i = 0; i < tau->plain.count; i++)
            nearest = fmin(nearest, hypot(tau->plain.real[i],
                                          tau->plain.imaginary[i] - 30 * cos(k * G_PI / 15)));
        g_assert_cmpfloat(nearest, <, 1e-9);
    }
    g_assert_cmpint(tau->plain.n_zeros, ==, 2);
    g_assert_cmpint(tau->regularized.n_zeros + study->spectrum.sigma.regularized.n_zeros, ==, 0);
    for (int i = 1; i < 15; i++)
        g_assert_cmpfloat_with_epsilon(tau->pi_mode[i], i % 2 ? -1 : 1, 1e-12);
}

static void stop_at_first_result(const WsStudy *part, void *stop)
{
    g_assert_cmpfloat(part->progress, <, 1);
    ws_stop_set(stop, true);
}

static void test_stopping(void)
{
    for (WsStudyKind kind = WS_STUDY_CONVERGENCE; kind <= WS_STUDY_FIXED_MESH; kind++) {
        WsStop stop = {false};
        g_autoptr(GError) error = NULL;
        g_assert_null(study_of(kind, "n-tau=auto", 3, NULL,
                               &(WsStudyObserver){&stop, stop_at_first_result, &stop}, &error));
        g_assert_error(error, WS_ERROR, WS_ERROR_STOPPED);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/studies/continuum", test_continuum);
    g_test_add_func("/studies/error-table", test_error_table);
    g_test_add_func("/studies/other-physics-converges", test_other_physics_converges);
    g_test_add_func("/studies/marched-reference", test_marched_reference);
    g_test_add_func("/studies/floor", test_floor);
    g_test_add_func("/studies/costs", test_costs);
    g_test_add_func("/studies/doubts-are-said", test_doubts_are_said);
    g_test_add_func("/studies/sweep", test_sweep);
    g_test_add_func("/studies/spectrum", test_spectrum);
    g_test_add_func("/studies/stopping", test_stopping);
    return g_test_run();
}
