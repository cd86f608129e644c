/* The doubled action against finite differences, at random states. */
#include "solver/methods/doubled.h"
#include "waves.h"

#include <math.h>

#define STEP 1e-6

static const char *const cases[] = {
    "n-tau=7 n-sigma=6 tension=10",
    "n-tau=10 n-sigma=11 order=4 tension=10 mass=3 quartic=2 velocity=0.5 left=free",
    "n-tau=13 n-sigma=14 order=6 tension=10 mass=1 quartic=1 left=free right=free",
    "n-tau=7 n-sigma=6 tension=10 left=absorbing impedance=2 clock=balanced",
    "n-tau=7 n-sigma=8 tension=10 maps=both width=0.3",
    "n-tau=10 n-sigma=11 order=4 tension=10 maps=both width=0.3 refinement=0.2 mass=3 quartic=2 velocity=0.5 right=absorbing",
    "n-tau=6 n-sigma=5 tension=10 dimensions=2 width=0.3 mass=2 left=absorbing top=absorbing bottom=free",
    "n-tau=9 n-sigma=9 order=4 tension=10 dimensions=2 width=0.3 quartic=2 right=free",
    "n-tau=9 n-sigma=7 tension=10 potential=sine-gordon mass=2 left=driven right=absorbing frequency=3 impedance=2 damping=0.1",
    "n-tau=11 n-sigma=9 order=4 tension=10 maps=both width=0.3 refinement=0.2 potential=double-well mass=1 left=driven frequency=3 damping=0.1",
    "n-tau=14 n-sigma=13 order=6 tension=10 damping=0.1 rate=sin(pi*x)",
    "n-tau=9 n-sigma=7 tension=10 maps=follow mass=2 left=driven frequency=3 right=free",
    "n-tau=11 n-sigma=9 order=4 time-order=4 tension=10 maps=follow quartic=2 right=absorbing",
    "n-tau=8 n-sigma=6 tension=10 dimensions=2 maps=follow width=0.3 mass=2 left=driven drive=t^2*sin(3*y) top=absorbing right=free",
};

static WsProblem *problem_of(const char *changes)
{
    g_auto(WsParameters) parameters = parameters_of(changes);
    g_auto(SwayingMesh) mesh = swaying_mesh(&parameters);

    return ws_problem_new_on_mesh(&parameters, mesh.values ? mesh.lattice : NULL, NULL);
}

/* A field and its multipliers stay zero where a wall holds it. */
static double *random_state(const WsProblem *problem, GRand *random)
{
    const size_t points = ws_problem_points(problem), columns = problem->points;
    double *state = g_new(double, ws_doubled_size(problem));

    for (size_t i = 0; i < ws_doubled_size(problem); i++) {
        const size_t k = i % ws_state_size(problem);
        const size_t field = k < ws_state_field_size(problem)
                                 ? k / points
                                 : (k - ws_state_field_size(problem)) / (WS_N_CONDITIONS * columns);
        state[i] = g_rand_double_range(random, -0.02, 0.02) * problem->moves.of[field][k % columns];
    }
    return state;
}

static double *moved(const WsProblem *problem, const double *state, double step,
                     const double *direction)
{
    double *sum = g_new(double, ws_doubled_size(problem));

    for (size_t i = 0; i < ws_doubled_size(problem); i++)
        sum[i] = state[i] + step * direction[i];
    return sum;
}

static void check_derivatives(const WsProblem *problem, GRand *random)
{
    const size_t size = ws_doubled_size(problem);
    g_autofree double *state = random_state(problem, random),
                      *direction = random_state(problem, random);
    g_autofree double *ahead = moved(problem, state, STEP, direction),
                      *behind = moved(problem, state, -STEP, direction);
    g_autofree double *block = g_new(double, 4 * size);
    double *gradient = block, *product = block + size, *gradient_ahead = block + 2 * size,
           *gradient_behind = block + 3 * size;
    double slope = 0;

    ws_doubled_derivative(problem, state, NULL, gradient);
    ws_doubled_derivative(problem, state, direction, product);
    ws_doubled_derivative(problem, ahead, NULL, gradient_ahead);
    ws_doubled_derivative(problem, behind, NULL, gradient_behind);
    for (size_t i = 0; i < size; i++) {
        slope += gradient[i] * direction[i];
        g_assert_cmpfloat_with_epsilon(product[i],
                                       (gradient_ahead[i] - gradient_behind[i]) / (2 * STEP),
                                       1e-8 * (1 + fabs(product[i])));
    }
    g_assert_cmpfloat(fabs(slope), >, 1e-5);
    g_assert_cmpfloat_with_epsilon(
        slope, (ws_doubled_value(problem, ahead) - ws_doubled_value(problem, behind)) / (2 * STEP),
        1e-8);
}

static void test_gradient_and_hessian(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (size_t i = 0; i < 8 * G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsProblem) problem = problem_of(cases[i % G_N_ELEMENTS(cases)]);
        check_derivatives(problem, random);
    }
}

/* The symmetry behind the charge. */
static void test_shift_of_time(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsProblem) problem = problem_of(cases[i]);
        if (problem->drive)
            continue; /* its motor has a clock, and does work */
        g_autofree double *state = random_state(problem, random);
        const double before = ws_doubled_value(problem, state), shift = 0.375;

        for (size_t k = 0; k < ws_problem_points(problem); k++) {
            state[k] += shift;
            ws_second_branch(problem, state)[k] += shift;
        }
        g_assert_cmpfloat(fabs(ws_doubled_value(problem, state) - before), >, 1e-4);
        for (int j = 0; j < problem->points; j++)
            problem->initial[WS_VALUE].of[0][j] += shift;
        g_assert_cmpfloat_with_epsilon(ws_doubled_value(problem, state), before, 1e-13);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/action/gradient-and-hessian", test_gradient_and_hessian);
    g_test_add_func("/action/shift-of-time", test_shift_of_time);
    return g_test_run();
}
