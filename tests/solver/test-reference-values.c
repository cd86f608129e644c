/* Both methods against an independent solver: SciPy, with sparse matrices and Newton's method. */
#include "waves.h"

#include <math.h>

static void assert_exact(const WsSolution *solution)
{
    g_assert_true(ws_status_is_trusted(solution->verdict.status));
    for (int charge = 0; charge < ws_solution_charges(solution); charge++)
        g_assert_cmpfloat(ws_solution_drift(solution, charge), <, 1e-12);
    g_assert_cmpfloat(solution->branch_gap, <, 1e-10);
    g_assert_cmpint(solution->solver == WS_SOLVER_MINIMIZER, ==,
                    solution->method == WS_METHOD_MINIMIZE);
}

#define BOOSTED "maps=both refinement=0 n-tau=94 tension=20 velocity=0.7 center=0.3"

static void test_charges(const void *method)
{
    static const struct {
        const char *changes;
        double charge, t_min, t_max;
    } runs[] = {
        {"", 2.50306453606989, 1.249359689797, 1.253962877000},
        {"order=4", 2.50320551879923, 1.248722713462, 1.254421055413},
        {"order=4 n-tau=16 n-sigma=24 t-dot=1", 1.00124324345173, 0.499578238823, 0.501829215389},
        {"order=6 n-tau=80", 2.50321199768662, 1.247924858177, 1.254638345907},
        {"n-tau=80 tension=2000", 2.51532268034947, 1.247405109893, 1.267923391451},
        {"n-tau=80 mass=10", 2.50612238726676, 1.249253752611, 1.257157336838},
        {"n-tau=80 quartic=100", 2.50414580626425, 1.249579936608, 1.254802696023},
        {"n-tau=80 velocity=1 center=0.3", 2.50207940540611, 1.248437345016, 1.250782731933},
        {"n-tau=100 left=free right=free", 2.50306453606989, 1.249116229930, 1.254048334135},
        {"clock=balanced n-tau=80 tension=2000", 2.50761196405584, 1.247154640587, 1.252365092861},
        {"maps=both refinement=0 n-tau=94", 2.50153026962451, 1.250611527644, 1.250954503531},
        {BOOSTED, 3.09720174537174, 1.488115137971, 1.626081438483},
        {"maps=both refinement=0 n-tau=70 n-sigma=32 order=4 tension=500 mass=10 quartic=50 center=0.4",
         2.55841897136477, 1.268808960256, 1.274692459049},
        {"n-tau=100 left=absorbing right=absorbing", 2.50306453606989, 1.249961352535,
         1.253523515885},
        {"n-tau=100 left=absorbing right=absorbing maps=both refinement=0 tension=100",
         2.63752756821422, 1.269205199180, 1.278143196288},
        {"n-tau=100 order=4 right=absorbing impedance=0.5 velocity=1", 2.50320551879923,
         1.248992623749, 1.251617040989},
        {"dimensions=2 n-sigma=13 n-tau=20 t-dot=1.5 width=0.2", 1.50038849829679, 0.749944925312,
         0.750547112116},
        {"dimensions=2 n-sigma=11 n-tau=24 t-dot=1.5 width=0.25 order=4 center-y=0.4 mass=5 right=free top=absorbing",
         1.50068632470439, 0.749870108863, 0.751075927053},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(runs); i++) {
        g_autoptr(WsSolution) solution = solve(runs[i].changes, GPOINTER_TO_INT(method));
        assert_exact(solution);
        g_assert_cmpfloat_with_epsilon(solution->charge, runs[i].charge, 1e-13);
        g_assert_cmpfloat_with_epsilon(solution->t_end_min, runs[i].t_min, 2e-12);
        g_assert_cmpfloat_with_epsilon(solution->t_end_max, runs[i].t_max, 2e-12);
    }
}

/* Q on the first and the last slice, and t and the largest |φ| on the last. */
static void test_own_physics(const void *method)
{
    static const struct {
        const char *changes;
        double first, last, t_min, t_max, phi;
    } runs[] = {
        {"n-tau=90 potential=m^2*(1-cos(phi)) mass=5 amplitude=1.5 rate=3*sin(2*pi*x)",
         2.508400659376, 2.508400659376, 1.247493380424, 1.259658338041, 0.864545154529},
        {"n-tau=100 maps=both refinement=0 potential=m^2*(1-cos(phi)) mass=5 rate=3*sin(2*pi*x) tension=300",
         2.579178441389, 2.579178441389, 1.279861687229, 1.290244019948, 0.526192162780},
        {"n-tau=110 order=4 amplitude=0 left=driven drive=exp(-((t-0.4)/0.12)^2) impedance=3 right=absorbing",
         2.500000000000, 2.502524164930, 1.249195543250, 1.250181388931, 0.995420349842},
        {"n-tau=110 maps=both refinement=0 amplitude=0 left=driven drive=exp(-((t-0.4)/0.12)^2) tension=1000",
         2.500000000000, 2.526097873705, 1.251623539474, 1.261222865677, 1.004666147824},
        {"n-tau=90 damping=0.1 mass=5", 2.503828998869, 2.503828998869, 1.249397797630,
         1.254537263744, 0.383576184472},
        {"n-tau=90 damping=0.1 mass=5 order=4", 2.503969981598, 2.503969981598, 1.248463887504,
         1.254815303836, 0.340506128773},
        {"n-tau=110 order=4 time-order=2", 2.503205518799, 2.503205518799, 1.248494661659,
         1.254280331038, 0.509458006010},
        {"maps=follow n-tau=130 n-sigma=40 tension=3000", 2.505041871577, 2.505041871577,
         1.248148035793, 1.251420688132, 0.473017541691},
        {"maps=follow n-tau=130 n-sigma=32 order=4 right=absorbing mass=6 velocity=0.5",
         2.502539105321, 2.500506160258, 1.246175894605, 1.254320498989, 0.233119408267},
        {"maps=follow n-tau=36 dimensions=2 n-sigma=11 t-dot=1.5 width=0.25 center-y=0.4 right=free",
         1.500185228816, 1.500185228816, 0.749891160296, 0.750110434654, 0.408334697130},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(runs); i++) {
        g_auto(WsParameters) parameters = parameters_of(runs[i].changes);
        g_auto(SwayingMesh) mesh = swaying_mesh(&parameters);
        g_autoptr(WsSolution) solution = ws_solve_on_mesh(
            &parameters, mesh.values ? mesh.lattice : NULL, GPOINTER_TO_INT(method), NULL, NULL);
        const int last = ws_solution_rows(solution) - 1;
        double phi = 0;

        g_test_message("%s: %s", runs[i].changes, solution->verdict.message);
        assert_exact(solution);
        for (int j = 0; j < solution->problem->points; j++)
            phi = fmax(phi, fabs(ws_solution_value(solution, WS_FIELD_PHI, false, last, j)));
        g_assert_cmpfloat_with_epsilon(solution->charge, runs[i].first, 2e-12);
        g_assert_cmpfloat_with_epsilon(ws_solution_charge(solution, WS_CHARGE_ENERGY, last),
                                       runs[i].last, 2e-12);
        g_assert_cmpfloat_with_epsilon(solution->t_end_min, runs[i].t_min, 2e-12);
        g_assert_cmpfloat_with_epsilon(solution->t_end_max, runs[i].t_max, 2e-12);
        g_assert_cmpfloat_with_epsilon(phi, runs[i].phi, 1e-10);
    }
}

static void test_three_charges(const void *method)
{
    g_autoptr(WsSolution) solution = solve(BOOSTED, GPOINTER_TO_INT(method));

    g_assert_cmpfloat_with_epsilon(ws_solution_charge(solution, WS_CHARGE_MOMENTUM, 0),
                                   0.533562636231407, 1e-13);
    g_assert_cmpfloat_with_epsilon(ws_solution_charge(solution, WS_CHARGE_BOOST, 0),
                                   1.43540920983841, 1e-13);
    /* On this grid the string's overhang there just shows. */
    assert_contains(solution->verdict.message, "begins to overhang");
}

/* The file's columns are the parameters, a row, a point, and then these fields, up to WS_N_FIELDS.
 */
static void check_fields(const char *file, guint count, const WsField *fields, const void *method)
{
    g_auto(GStrv) lines = read_lines(file);
    g_autoptr(WsSolution) solution = NULL;
    g_autofree char *solved = NULL;

    g_assert_cmpuint(g_strv_length(lines), ==, count);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, ",", -1);
        const int row = (int)g_ascii_strtod(cells[1], NULL),
                  column = (int)g_ascii_strtod(cells[2], NULL);
        if (!solution || g_strcmp0(solved, cells[0]) != 0) {
            g_clear_pointer(&solution, ws_solution_unref);
            g_free(solved);
            solved = g_strdup(cells[0]);
            solution = solve(solved, GPOINTER_TO_INT(method));
            assert_exact(solution);
        }
        for (int i = 0; fields[i] != WS_N_FIELDS; i++)
            g_assert_cmpfloat_with_epsilon(
                ws_solution_value(solution, fields[i], false, row, column),
                g_ascii_strtod(cells[3 + i], NULL), 1e-9);
    }
}

static void test_fields(const void *method)
{
    check_fields("solver/data/discrete.csv", 175,
                 (WsField[]){WS_FIELD_T, WS_FIELD_PHI, WS_N_FIELDS}, method);
    check_fields("solver/data/extensions.csv", 150,
                 (WsField[]){WS_FIELD_T, WS_FIELD_X, WS_FIELD_PHI, WS_N_FIELDS}, method);
}

/* Σ hσ P_t, from the public fields alone. */
static double charge_on(const WsSolution *solution, bool raw, int row)
{
    double charge = 0;

    for (int j = 0; j < ws_solution_columns(solution); j++) {
        const double t_dot = ws_solution_value(solution, WS_FIELD_T_DOT, raw, row, j);
        const double slope = ws_solution_value(solution, WS_FIELD_PHI_PRIME, raw, row, j);
        const double w =
            slope * t_dot - ws_solution_value(solution, WS_FIELD_PHI_DOT, raw, row, j) *
                                ws_solution_value(solution, WS_FIELD_T_PRIME, raw, row, j);
        charge += ws_sbp_weight(&solution->problem->sigma, j) *
                  (t_dot + w * slope / solution->parameters.tension);
    }
    return charge;
}

static void test_last_slice(const void *method)
{
    g_autoptr(WsSolution) solution = solve("", GPOINTER_TO_INT(method));

    for (int row = 0; row < 60; row++)
        g_assert_cmpfloat_with_epsilon(charge_on(solution, false, row), 2.50306453606989, 1e-13);
    g_assert_cmpfloat_with_epsilon(fabs(charge_on(solution, true, 59) - solution->charge), 0.0149,
                                   1e-4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/minimize/charges", GINT_TO_POINTER(WS_METHOD_MINIMIZE), test_charges);
    g_test_add_data_func("/minimize/fields", GINT_TO_POINTER(WS_METHOD_MINIMIZE), test_fields);
    g_test_add_data_func("/minimize/last-slice", GINT_TO_POINTER(WS_METHOD_MINIMIZE),
                         test_last_slice);
    g_test_add_data_func("/direct/charges", GINT_TO_POINTER(WS_METHOD_DIRECT), test_charges);
    g_test_add_data_func("/direct/fields", GINT_TO_POINTER(WS_METHOD_DIRECT), test_fields);
    g_test_add_data_func("/direct/last-slice", GINT_TO_POINTER(WS_METHOD_DIRECT), test_last_slice);
    g_test_add_data_func("/minimize/three-charges", GINT_TO_POINTER(WS_METHOD_MINIMIZE),
                         test_three_charges);
    g_test_add_data_func("/direct/three-charges", GINT_TO_POINTER(WS_METHOD_DIRECT),
                         test_three_charges);
    g_test_add_data_func("/direct/own-physics", GINT_TO_POINTER(WS_METHOD_DIRECT),
                         test_own_physics);
    g_test_add_data_func("/minimize/own-physics", GINT_TO_POINTER(WS_METHOD_MINIMIZE),
                         test_own_physics);
    return g_test_run();
}
