/* How near the mesh that follows comes to waves that are known. Each limit is 1.5 times the error
 * of an independent prototype of the same rule. */
#include "solver/estimate/estimate.h"
#include "solver/numerics/lattice.h"
#include "waves.h"

#include <math.h>

#define FOLLOWING "maps=follow n-tau=auto tension=1e12 "

static void assert_within(const WsSolution *solution, const char *name, double error, double limit)
{
    g_test_message("%s, order %d: %.3g %% on %d slices", name, solution->parameters.order,
                   100 * error, ws_solution_rows(solution));
    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
    g_assert_cmpfloat(solution->charge_drift, <, 1e-12);
    g_assert_cmpfloat(error, <, limit);
}

static void test_solitons(void)
{
    static const struct {
        const Soliton *soliton;
        const char *changes;
        double prototype[2];
    } runs[] = {
        {&kink, "mass=50 velocity=0.5 center=0.25 tau-end=0.4", {0.0048, 0.00005}},
        {&collision, "mass=60 velocity=0.4 tau-end=0.48", {0.14, 0.0045}},
        {&breather, "mass=60 velocity=0.3 center=0.35 tau-end=0.4", {1.1, 0.032}},
    };

    for (size_t i = 0; i < 2 * G_N_ELEMENTS(runs); i++) {
        g_autoptr(WsSolution) solution =
            solved(FOLLOWING "n-sigma=96 order=%d %s %s", i % 2 ? 4 : 2,
                   runs[i / 2].soliton->changes, runs[i / 2].changes);
        assert_within(solution, runs[i / 2].changes,
                      error_against(solution, runs[i / 2].soliton->wave),
                      1.5 * runs[i / 2].prototype[i % 2]);
    }
}

static void test_light_pulses(void)
{
    for (int order = 2; order <= 4; order += 2) {
        g_autoptr(WsSolution) solution = solved(FOLLOWING "n-sigma=96 width=0.03 order=%d", order);
        assert_within(solution, "light pulse", dalembert_error(solution),
                      1.5 * (order == 2 ? 0.15 : 0.0056));
    }

    g_autoptr(WsSolution) sent =
        solved(FOLLOWING PULSE " n-sigma=96 order=4 frequency=33.333 tau-end=0.7");
    assert_within(sent, "sent pulse", error_against(sent, sent_pulse), 0.02);
}

/* The largest error against φ on a lattice in t and one coordinate: x, or the distance from the
 * middle. */
static double error_against_lattice(const WsSolution *solution, const WsLattice *lattice,
                                    double t_end)
{
    double error = 0;

    for (int row = 0; row < solution->n_computed; row += 3)
        for (int j = 0; j < solution->problem->points; j++) {
            const double x = ws_solution_value(solution, WS_FIELD_X, false, row, j);
            const double place =
                solution->parameters.dimensions == 1
                    ? x
                    : hypot(x - 0.5, ws_solution_value(solution, WS_FIELD_Y, false, row, j) - 0.5);
            const double exact = ws_lattice_value(
                lattice, ws_solution_value(solution, WS_FIELD_T, false, row, j) / t_end, place, 0);
            error =
                fmax(error, fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) - exact));
        }
    return error / ws_largest(lattice->values, (size_t)lattice->rows * lattice->columns);
}

typedef struct {
    double (*force)(double phi);
    double (*start)(double t, double x);
    double t_end;
    bool radial;
} Problem;

enum {
    FINE = 2000,
    KEPT_ROWS = 401,
    STEPS_PER_ROW = 15
};

/* Plain leapfrog between free ends, which shares nothing with the program. For g_free(). */
static double *leapfrog(const Problem *problem)
{
    const double step = problem->t_end / ((KEPT_ROWS - 1) * STEPS_PER_ROW),
                 ratio = pow(step * FINE, 2);
    double *kept = g_new0(double, (size_t)KEPT_ROWS *(FINE + 1));
    g_autofree double *block = g_new0(double, 2 * (FINE + 1));
    double *now = block, *other = block + FINE + 1;

    for (int j = 0; j <= FINE; j++) {
        now[j] = problem->start(0, (double)j / FINE);
        other[j] = 0.5 * (problem->start(step, (double)j / FINE) -
                          problem->start(-step, (double)j / FINE));
    }
    for (int n = 0; n <= (KEPT_ROWS - 1) * STEPS_PER_ROW; n++) {
        for (int j = 0; j <= FINE; j++) {
            const double left = now[ABS(j - 1)], right = now[j < FINE ? j + 1 : j - 1];
            const double bend = left - 2 * now[j] + right;
            const double push = ratio * (bend + (!problem->radial ? 0
                                                 : j              ? 0.5 * (right - left) / j
                                                                  : bend)) -
                                step * step * problem->force(now[j]);
            other[j] = n == 0 ? now[j] + other[j] + 0.5 * push : 2 * now[j] - other[j] + push;
            if (n % STEPS_PER_ROW == 0)
                kept[(size_t)(n / STEPS_PER_ROW) * (FINE + 1) + j] = now[j];
        }
        double *next = other;
        other = now;
        now = next;
    }
    return kept;
}

static WsLattice lattice_of(const double *values)
{
    return (WsLattice){
        .values = values, .rows = KEPT_ROWS, .columns = FINE + 1, .directions = 1, .stencil = 4};
}

static double well_force(double phi)
{
    return 2 * 2500 * phi * (phi * phi - 1);
}

static double two_kinks(double t, double x)
{
    const double k = 50 / sqrt(0.91);

    return tanh(k * (x - 0.3 - 0.3 * t)) - tanh(k * (x - 0.7 + 0.3 * t)) - 1;
}

static void test_double_well(void)
{
    g_autofree double *values =
        leapfrog(&(Problem){.force = well_force, .start = two_kinks, .t_end = 1.5});
    const WsLattice exact = lattice_of(values);
    g_autoptr(WsSolution) solution = solved(
        FOLLOWING
        "n-sigma=96 order=4 tau-end=0.6 potential=double-well mass=50 left=free right=free "
        "formula=tanh(m*(x-0.3)/sqrt(0.91))-tanh(m*(x-0.7)/sqrt(0.91))-1 "
        "rate=-0.3*m/sqrt(0.91)*(sech(m*(x-0.3)/sqrt(0.91))^2+sech(m*(x-0.7)/sqrt(0.91))^2)");

    assert_within(solution, "double well", error_against_lattice(solution, &exact, 1.5),
                  1.5 * 0.09);
}

static double ring_force(double phi)
{
    return 1600 * sin(phi);
}

static double ring(double t G_GNUC_UNUSED, double r)
{
    return 4 * atan(exp(40 * (0.3 - r)));
}

/* The walls return only faint radiation, which the solution in r lacks. */
static void test_ring(void)
{
    g_autofree double *values =
        leapfrog(&(Problem){.force = ring_force, .start = ring, .t_end = 0.6, .radial = true});
    const WsLattice exact = lattice_of(values);

    for (int order = 2; order <= 4; order += 2) {
        g_autoptr(WsSolution) solution = solved(
            FOLLOWING
            "dimensions=2 n-sigma=64 order=%d tau-end=0.24 potential=sine-gordon mass=40 "
            "left=free right=free top=free bottom=free formula=4*atan(exp(m*(0.3-sqrt((x-0.5)^2+(y-0.5)^2))))",
            order);
        assert_within(solution, "ring", error_against_lattice(solution, &exact, 0.6),
                      1.5 * (order == 2 ? 0.2 : 0.035));
    }
}

enum {
    MODES = 32 /* the odd ones, up to 63 */
};

/* The bump between fixed walls, as a sum of standing waves. */
static double ripple_error(const WsSolution *solution)
{
    double amplitude[MODES] = {0}, error = 0;

    for (int k = 0; k < MODES; k++)
        for (int j = 0; j < 400; j++) {
            const double x = j / 400.0;
            amplitude[k] +=
                sin(G_PI * x) * exp(-pow((x - 0.5) / 0.04, 2)) * sin((2 * k + 1) * G_PI * x) / 200;
        }
    for (int row = 0; row < solution->n_computed; row += 11) {
        double in_time[MODES][MODES];
        for (int k = 0; k < MODES * MODES; k++) {
            const int a = k / MODES, b = k % MODES;
            in_time[a][b] = amplitude[a] * amplitude[b] *
                            cos(G_PI * hypot(2 * a + 1, 2 * b + 1) * solution->slices[row].t_mean);
        }
        for (int j = 0; j < solution->problem->points / 2; j++) {
            double in_y[MODES], exact = 0;
            for (int b = 0; b < MODES; b++)
                in_y[b] = sin((2 * b + 1) * G_PI *
                              ws_solution_value(solution, WS_FIELD_Y, false, row, j));
            for (int a = 0; a < MODES; a++)
                exact += sin((2 * a + 1) * G_PI *
                             ws_solution_value(solution, WS_FIELD_X, false, row, j)) *
                         ws_dot(in_time[a], in_y, MODES);
            error =
                fmax(error, fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) - exact));
        }
    }
    return error;
}

static void test_ripple(void)
{
    for (int order = 2; order <= 4; order += 2) {
        g_autoptr(WsSolution) solution =
            solved(FOLLOWING "dimensions=2 n-sigma=64 order=%d tau-end=0.32 width=0.04", order);
        assert_within(solution, "ripple", ripple_error(solution),
                      1.5 * (order == 2 ? 0.077 : 0.014));
    }
}

static void test_crowding_is_limited(void)
{
    g_autoptr(WsSolution) solution =
        solved(FOLLOWING "n-sigma=96 order=4 tau-end=0.004 %s mass=5000", kink.changes);

    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
    assert_contains(solution->warnings[g_strv_length(solution->warnings) - 1], "is limited");
    for (int row = 0; row < solution->n_computed; row++)
        g_assert_cmpfloat(solution->slices[row].smallest_cell, >, 0.007);
}

/* Its slopes are round-off, which the mesh must not chase. */
static void test_level_wave(void)
{
    for (int order = 2; order <= 6; order += 2) {
        g_autoptr(WsSolution) solution =
            solved(FOLLOWING "order=%d formula=pi left=free right=free", order);
        for (int row = 0; row < solution->n_computed; row++)
            g_assert_cmpfloat(solution->slices[row].smallest_cell, >, 0.99);
    }
}

/* At a low tension the clock is far from flat. It must converge to that of the even mesh. */
static void test_strong_wave(void)
{
    const char *wave = "n-tau=auto width=0.03 tension=1e4";
    g_autoptr(WsSolution) even = solved("%s clock=balanced n-sigma=2400", wave);
    g_autoptr(WsSolution) damped = solved("%s maps=follow n-sigma=400", wave);
    g_autoptr(WsSolution) coarse = solved("%s maps=follow n-sigma=200", wave);
    g_autoptr(WsEstimate) estimate = ws_estimate_new(coarse, NULL, NULL);
    g_autoptr(WsSolution) too_strong = solved("%s maps=follow n-sigma=100 tension=1000", wave);
    WsParameters changed = damped->parameters; /* borrows the shape */

    g_assert_cmpint(damped->verdict.status, ==, WS_STATUS_UNSTABLE);
    assert_contains(damped->verdict.message, "Set Damping to 0");
    g_assert_cmpstr(estimate->cure.label, ==, "Turn Off Damping");
    assert_contains(too_strong->verdict.message, "light cone");

    ws_cure_apply(&damped->verdict.cure, &changed);
    g_autoptr(WsSolution) cured = ws_solve(&changed, WS_METHOD_DIRECT, NULL, NULL);
    g_assert_cmpint(cured->verdict.status, ==, WS_STATUS_OK);
    g_assert_cmpfloat_with_epsilon(cured->max_tilt, even->max_tilt, 0.02);
}

static void test_every_order_at_a_wall(void)
{
    for (int i = 0; i < 9; i++) {
        static const char *const walls[] = {"fixed", "free", "absorbing"};
        g_autoptr(WsSolution) solution =
            solved(FOLLOWING "n-sigma=40 order=%d left=%s", 2 + 2 * (i % 3), walls[i / 3]);
        assert_within(solution, walls[i / 3], dalembert_error(solution), i % 3 ? 0.04 : 0.2);
        g_assert_cmpint(ws_solution_rows(solution), <, 700);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/following/string/solitons", test_solitons);
    g_test_add_func("/following/string/light-pulses", test_light_pulses);
    g_test_add_func("/following/string/double-well", test_double_well);
    g_test_add_func("/following/membrane/ring", test_ring);
    g_test_add_func("/following/membrane/ripple", test_ripple);
    g_test_add_func("/following/string/crowding-is-limited", test_crowding_is_limited);
    g_test_add_func("/following/string/level-wave", test_level_wave);
    g_test_add_func("/following/string/strong-wave", test_strong_wave);
    g_test_add_func("/following/string/every-order-at-a-wall", test_every_order_at_a_wall);
    return g_test_run();
}
