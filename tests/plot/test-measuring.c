/* Probes, their spectrum, the ruler, and the wave's share of the books, against known waves. */
#include "drawing.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "plot/measuring/peaks.h"
#include "plot/measuring/trace.h"
#include "plot/parts/samples.h"
#include "plot/parts/wave-share.h"

#include <string.h>

static GArray *trace_of(const WsSolution *solution, WsProbe probe)
{
    return ws_trace_new(solution, probe, WS_FIELD_PHI, false,
                        ws_comb_all(ws_solution_rows(solution), 1e9));
}

static double bump(double x)
{
    return sin(G_PI * x) * exp(-pow((x - 0.5) / 0.1, 2));
}

/* Until it meets a wall, the bump is d'Alembert's two halves. */
static void test_a_probe_stays_at_its_place(void)
{
    static const char *const meshes[] = {"maps=time", "maps=both"};

    for (size_t i = 0; i < G_N_ELEMENTS(meshes); i++) {
        g_autofree char *changes = g_strconcat(
            "n-tau=auto order=4 n-sigma=80 tension=1e10 tau-end=0.16 ", meshes[i], NULL);
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        g_autoptr(GArray) trace = trace_of(solution, (WsProbe){.x = 0.683});
        for (guint k = 0; k < trace->len; k++) {
            const WsSpot point = g_array_index(trace, WsSpot, k);
            g_assert_cmpfloat_with_epsilon(
                point.y, 0.5 * (bump(0.683 - point.x) + bump(0.683 + point.x)), 0.004);
        }
    }
}

static void test_spectrum_of_two_sines(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(22);

    for (int round = 0; round < 20; round++) {
        const double slow = g_rand_double_range(random, 3, 8),
                     fast = slow + g_rand_double_range(random, 4, 12);
        g_autoptr(GArray) trace = g_array_new(FALSE, FALSE, sizeof(WsSpot));
        for (int i = 0; i < 700; i++) {
            const double t = 0.015 * i + 0.1 * sin(0.05 * i);
            const WsSpot point = {.x = t,
                                  .y = 6 + 0.3 * sin(slow * t + round) + 0.8 * cos(fast * t)};
            g_array_append_val(trace, point);
        }
        g_auto(WsTraceSpectrum) spectrum = ws_trace_spectrum(trace);
        g_assert_cmpint(spectrum.n_peaks, ==, 2);
        g_assert_cmpfloat_with_epsilon(spectrum.peaks[0].x, fast, 0.01);
        g_assert_cmpfloat_with_epsilon(spectrum.peaks[1].x, slow, 0.01);
        g_assert_cmpfloat_with_epsilon(spectrum.peaks[0].y, 0.8, 0.015);
        g_assert_cmpfloat_with_epsilon(spectrum.peaks[1].y, 0.3, 0.01);
    }
}

/* A faint echo puts ripples on a pulse's broad spectrum. */
static void test_ripples_are_no_peaks(void)
{
    g_autoptr(GArray) trace = g_array_new(FALSE, FALSE, sizeof(WsSpot));

    for (int i = 0; i < 700; i++) {
        const WsSpot point = {.x = 0.01 * i,
                              .y = exp(-pow((i - 300) / 3.0, 2)) * cos(0.8 * (i - 300)) +
                                   0.1 * exp(-pow((i - 400) / 3.0, 2)) * cos(0.8 * (i - 400))};
        g_array_append_val(trace, point);
    }
    g_auto(WsTraceSpectrum) spectrum = ws_trace_spectrum(trace);
    g_assert_cmpint(spectrum.n_peaks, ==, 1);
    g_assert_cmpfloat_with_epsilon(spectrum.peaks[0].x, 80, 20);
}

static void test_a_narrow_shape_fits_its_scale(void)
{
    g_autoptr(WsSolution) solution =
        solve("n-sigma=2001 n-tau=auto width=0.003 center=0.505 tension=1e12 tau-end=0.3",
              WS_METHOD_DIRECT);

    g_assert_cmpfloat(ws_field_range(solution, WS_FIELD_PHI, false).to, >, 0.999);
}

static void test_peaks_are_named(void)
{
    const struct {
        const char *changes, *name;
        double omega;
    } cases[] = {
        {"formula=sin(2*pi*x)+0.5*sin(pi*x)", ", mode 2; ", 2 * G_PI},
        {"formula=sin(pi*x) mass=10", ", mode 1.", hypot(G_PI, 10)},
        {"formula=sin(1.5*pi*x) right=free", ", mode 2.", 1.5 * G_PI},
        {"dimensions=2 n-sigma=21 formula=sin(pi*x)*sin(pi*y)", ", mode (1, 1).", G_SQRT2 * G_PI},
        {"amplitude=0", "no peak", 0}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *changes =
            g_strconcat("n-tau=auto tension=1e10 tau-end=4 ", cases[i].changes, NULL);
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        WsScene scene = scene_of(solution);
        scene.view.probes[scene.view.n_probes++] = (WsProbe){.x = 0.25, .y = 0.4};
        g_autofree char *text = ws_describe_figure(WS_VIEW_PROBE_SPECTRUM, &scene);
        assert_contains(text, cases[i].name);
        if (cases[i].omega > 0)
            g_assert_cmpfloat_with_epsilon(g_ascii_strtod(strchr(text, '=') + 1, NULL),
                                           cases[i].omega, 0.005 * cases[i].omega);
    }

    g_auto(WsParameters) open = parameters_of("right=absorbing"), closed = parameters_of("");
    g_assert_null(ws_name_peak(&open, G_PI, 0.1));
    g_assert_null(ws_name_peak(&closed, 1.5 * G_PI, 0.1));
    g_assert_null(ws_name_peak(&closed, 2 * G_PI, 5));
}

static void test_instruments_in_documents(void)
{
    static const char *const wrong[][2] = {{"probes", "1.5"},     {"probes", "0.1,0.2,0.3,0.4,0.5"},
                                           {"probes", "0.5:nan"}, {"probes", ":"},
                                           {"ruler", "0.5:0"},    {"ruler", "0.5,0.6"},
                                           {"ruler", "0:-1,1:1"}};
    g_autoptr(WsDocument) document = ws_document_new();

    g_assert_true(ws_document_set_key(document, "probes", "0.25, 1:0.125", NULL));
    g_assert_true(ws_document_set_key(document, "ruler", "0.75:0.5,0.5:0", NULL));
    g_autofree char *text = ws_document_format(document);
    for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(ws_document_set_key(document, wrong[i][0], wrong[i][1], &error));
        assert_contains(error->message, wrong[i][1]);
    }
    g_autoptr(WsDocument) read = ws_document_parse(text, strlen(text), NULL, NULL);
    assert_contains(text, "probes=0.25,1:0.125\n");
    g_assert_true(ws_document_equal(read, document));

    g_autoptr(WsSolution) solution = solve("", WS_METHOD_DIRECT);
    g_autofree char *reading =
        ws_describe_figure(WS_VIEW_SPACETIME, &(WsScene){.solution = solution, .view = read->view});
    assert_contains(reading, "Δt = 0.5, Δx = 0.25, speed = 0.5.");
}

/* A pulse of light has P = E and K = E x₀ until a wall takes all of both, whatever the mesh does.
 */
static void test_an_absorbed_pulse_leaves_no_momentum(void)
{
    static const char *const meshes[] = {"refinement=0 tension=2000", "refinement=0.6 tension=1e7"};

    for (size_t i = 0; i < G_N_ELEMENTS(meshes); i++) {
        g_autofree char *changes =
            g_strconcat("n-tau=auto maps=both n-sigma=128 center=0.4 velocity=1 right=absorbing ",
                        meshes[i], NULL);
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        const double energy = ws_slice_charge_excess(solution->slices);
        const int early = ws_solution_rows(solution) / 6, late = ws_solution_rows(solution) - 3;
        g_assert_cmpfloat_with_epsilon(ws_wave_share(solution, WS_CHARGE_MOMENTUM, early) / energy,
                                       1, 0.02);
        g_assert_cmpfloat_with_epsilon(ws_wave_share(solution, WS_CHARGE_BOOST, early) / energy,
                                       0.4, 0.02);
        g_assert_cmpfloat(fabs(ws_solution_charge(solution, WS_CHARGE_MOMENTUM, late)) / energy, >,
                          0.5);
        g_assert_cmpfloat(fabs(ws_wave_share(solution, WS_CHARGE_MOMENTUM, late)) / energy, <,
                          0.01);
    }
}

/* On an even mesh the grid's error in the bare part is small, so the charge less that is a check.
 */
static void test_share_of_a_massive_wave(void)
{
    g_autoptr(WsSolution) solution = solve(
        "n-tau=auto maps=both order=4 refinement=0 n-sigma=160 velocity=0.6 mass=8 quartic=50 tension=600",
        WS_METHOD_DIRECT);
    const double energy = ws_slice_charge_excess(solution->slices);

    for (int row = 0; row < ws_solution_rows(solution) - 1; row += 20) {
        const double skew = ws_solution_value(solution, WS_FIELD_T, false, row, 159) -
                            ws_solution_value(solution, WS_FIELD_T, false, row, 0);
        g_assert_cmpfloat_with_epsilon(
            ws_wave_share(solution, WS_CHARGE_MOMENTUM, row),
            ws_solution_charge(solution, WS_CHARGE_MOMENTUM, row) - 2.5 * skew, 0.01 * energy);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/measuring/ripples-are-no-peaks", test_ripples_are_no_peaks);
    g_test_add_func("/measuring/a-narrow-shape-fits-its-scale", test_a_narrow_shape_fits_its_scale);
    g_test_add_func("/measuring/a-probe-stays-at-its-place", test_a_probe_stays_at_its_place);
    g_test_add_func("/measuring/spectrum-of-two-sines", test_spectrum_of_two_sines);
    g_test_add_func("/measuring/peaks-are-named", test_peaks_are_named);
    g_test_add_func("/measuring/instruments-in-documents", test_instruments_in_documents);
    g_test_add_func("/measuring/an-absorbed-pulse-leaves-no-momentum",
                    test_an_absorbed_pulse_leaves_no_momentum);
    g_test_add_func("/measuring/share-of-a-massive-wave", test_share_of_a_massive_wave);
    return g_test_run();
}
