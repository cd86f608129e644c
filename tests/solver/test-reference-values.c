/* Both methods against an independent solver: SciPy, with sparse matrices and Newton's method. */
#include "support.h"

#include <math.h>

static void assert_exact(const WsSolution *solution)
{
    g_assert_true(ws_status_is_trusted(solution->verdict.status));
    g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
    g_assert_cmpfloat(solution->branch_gap, <, 1e-10);
    g_assert_cmpint(solution->solver == WS_SOLVER_MINIMIZER, ==,
                    solution->method == WS_METHOD_MINIMIZE);
}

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
    };

    for (size_t i = 0; i < G_N_ELEMENTS(runs); i++) {
        g_autoptr(WsSolution) solution = solve(runs[i].changes, GPOINTER_TO_INT(method));
        assert_exact(solution);
        g_assert_cmpfloat_with_epsilon(solution->charge, runs[i].charge, 1e-13);
        g_assert_cmpfloat_with_epsilon(solution->t_end_min, runs[i].t_min, 2e-12);
        g_assert_cmpfloat_with_epsilon(solution->t_end_max, runs[i].t_max, 2e-12);
    }
}

static void test_fields(const void *method)
{
    g_auto(GStrv) lines = read_lines("solver/data/discrete.csv");
    g_autoptr(WsSolution) solution = NULL;
    g_autofree char *solved = NULL;

    g_assert_cmpuint(g_strv_length(lines), ==, 175);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, ",", 5);
        const int row = (int)g_ascii_strtod(cells[1], NULL),
                  column = (int)g_ascii_strtod(cells[2], NULL);
        if (!solution || g_strcmp0(solved, cells[0]) != 0) {
            g_clear_pointer(&solution, ws_solution_unref);
            g_free(solved);
            solved = g_strdup(cells[0]);
            solution = solve(solved, GPOINTER_TO_INT(method));
            assert_exact(solution);
        }
        g_assert_cmpfloat_with_epsilon(ws_solution_value(solution, WS_FIELD_T, false, row, column),
                                       g_ascii_strtod(cells[3], NULL), 1e-9);
        g_assert_cmpfloat_with_epsilon(
            ws_solution_value(solution, WS_FIELD_PHI, false, row, column),
            g_ascii_strtod(cells[4], NULL), 1e-9);
    }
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
    return g_test_run();
}
