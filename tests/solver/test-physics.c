/* Against what is known in closed form at large T. */
#include "support.h"

#include <math.h>

typedef double (*Wave)(double t, double x);

static double largest_miss(const char *changes, WsMethod method, Wave expected)
{
    g_autoptr(WsSolution) solution = solve(changes, method);
    double miss = 0;

    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
    g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
    for (int row = 0; row < ws_solution_rows(solution); row++)
        for (int j = 0; j < ws_solution_columns(solution); j++)
            miss = fmax(miss, fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) -
                                   expected(ws_solution_value(solution, WS_FIELD_T, false, row, j),
                                            ws_solution_sigma(solution, j))));
    return miss;
}

/* ω² = π² + m², with m = 4. */
static double massive_mode(double t, double x)
{
    return sin(G_PI * x) * cos(sqrt(G_PI * G_PI + 16) * t);
}

static void test_massive_mode(void)
{
    for (WsMethod method = WS_METHOD_MINIMIZE; method <= WS_METHOD_DIRECT; method++) {
        g_assert_cmpfloat(
            largest_miss("n-tau=200 tension=1e10 mass=4 formula=sin(pi*s)", method, massive_mode),
            <, 3e-3);
        g_assert_cmpfloat(largest_miss("n-tau=100 tension=1e10 mass=4 formula=sin(pi*s) order=4",
                                       method, massive_mode),
                          <, 3e-4);
        g_assert_cmpfloat(largest_miss("n-tau=100 tension=1e10 mass=4 formula=sin(pi*s) order=6",
                                       method, massive_mode),
                          <, 3e-5);
    }
}

static double pulse(double x)
{
    return exp(-pow((x - 0.5) / 0.1, 2));
}

/* By the method of images. */
static double off_a_fixed_wall(double t, double x)
{
    return pulse(x - t) - pulse(2 - x - t);
}

static double off_a_free_wall(double t, double x)
{
    return pulse(x - t) + pulse(2 - x - t);
}

#define PULSE                                                                                      \
    "n-tau=auto n-sigma=96 order=4 tension=1e10 tau-end=0.4 velocity=1 formula=exp(-((s-0.5)/0.1)^2) "

static void test_reflection(void)
{
    for (WsMethod method = WS_METHOD_MINIMIZE; method <= WS_METHOD_DIRECT; method++) {
        g_assert_cmpfloat(largest_miss(PULSE, method, off_a_fixed_wall), <, 0.01);
        g_assert_cmpfloat(largest_miss(PULSE "right=free", method, off_a_free_wall), <, 0.01);
    }
}

/* Between free walls a level wave obeys φ_tt + gφ³ = 0, with the period 7.4163/√g at height 1. */
static void test_quartic_oscillator(void)
{
    g_autoptr(WsSolution) solution = solve(
        "n-tau=801 n-sigma=8 tension=1e10 quartic=100 formula=1 left=free right=free t-dot=1 tau-end=0.74163",
        WS_METHOD_DIRECT);

    for (int quarter = 0; quarter <= 4; quarter++)
        g_assert_cmpfloat_with_epsilon(
            ws_solution_value(solution, WS_FIELD_PHI, false, 200 * quarter, 3),
            cos(quarter * G_PI_2), 1e-4);
}

static double lagrangian(const WsSolution *solution, int row, int column)
{
    const double phi_t = ws_solution_value(solution, WS_FIELD_PHI_DOT, false, row, column) /
                         solution->parameters.t_dot;

    return 0.5 * (phi_t * phi_t -
                  pow(ws_solution_value(solution, WS_FIELD_PHI_PRIME, false, row, column), 2));
}

/* What the mesh view says: T (ṫ/ṫ₀ − 1) = L(t, x) − L(0, x), with L = ½φ_t² − ½φ_x². */
static void test_why_the_mesh_refines(void)
{
    g_autoptr(WsSolution) solution = solve("n-tau=800 n-sigma=400 tension=1e8", WS_METHOD_DIRECT);

    for (int row = 0; row < 800; row += 7)
        for (int j = 0; j < 400; j += 3)
            g_assert_cmpfloat_with_epsilon(
                1e8 * (ws_solution_value(solution, WS_FIELD_T_DOT, false, row, j) / 2.5 - 1),
                lagrangian(solution, row, j) - lagrangian(solution, 0, j), 0.5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/physics/massive-mode", test_massive_mode);
    g_test_add_func("/physics/reflection", test_reflection);
    g_test_add_func("/physics/quartic-oscillator", test_quartic_oscillator);
    g_test_add_func("/physics/why-the-mesh-refines", test_why_the_mesh_refines);
    return g_test_run();
}
