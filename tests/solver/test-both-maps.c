/* Both maps: what they gain, against exact solutions, and how they fail. */
#include "solver/models/starting-mesh.h"
#include "support.h"

#include <gsl/gsl_spline.h>
#include <math.h>

static WsSolution *solve_with(const char *maps, const char *changes)
{
    g_autofree char *all = g_strdup_printf("n-tau=auto maps=%s %s", maps, changes);
    WsSolution *solution = solve(all, WS_METHOD_DIRECT);

    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
    return solution;
}

static const struct {
    const char *changes;
    double gain;
} gains[] = {
    {"order=4", 3},
    {"width=0.03 n-sigma=96", 14},
    {"width=0.03 n-sigma=96 order=4", 50},
    {"width=0.03 n-sigma=96 velocity=1 center=0.3 right=free", 10},
    {"n-sigma=96 formula=tanh((s-0.4)/0.03) left=free right=free", 20},
    {"n-sigma=96 formula=2+exp(-((s-0.4)/0.03)^2) left=free right=free", 15},
    {"n-sigma=96 formula=sin(80*s)*exp(-((s-0.5)/0.1)^2) order=4", 4},
};

static void test_gain(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(gains); i++) {
        g_autofree char *rigid = g_strconcat("tension=1e12 ", gains[i].changes, NULL);
        g_autoptr(WsSolution) fixed = solve_with("time", rigid);
        g_autoptr(WsSolution) moving = solve_with("both", rigid);
        g_assert_cmpfloat(dalembert_error(fixed) / dalembert_error(moving), >=, gains[i].gain);
    }
}

/* The gain is the starting mesh's. */
static void test_no_gain_without_refinement(void)
{
    g_autoptr(WsSolution) fixed = solve_with("time", "tension=1e12 n-tau=94");
    g_autoptr(WsSolution) moving = solve_with("both", "tension=1e12 n-tau=94 refinement=0");

    g_assert_cmpfloat(distance_between(fixed, moving), <, 1e-9);
}

enum {
    STRING_POINTS = 20001
};

/* A string let go at rest is X(t, s) = ½ (X₀(s + t) + X₀(s − t)), where X₀ = (x, φ/√T) is its first
 * shape by arc length s, continued oddly through each fixed wall. */
typedef struct {
    gsl_spline *x, *phi;
    double length;
} String;

static String string_new(const WsParameters *parameters)
{
    g_autofree double *block = g_new0(double, 3 * STRING_POINTS);
    double *x = block, *phi = x + STRING_POINTS, *arc = phi + STRING_POINTS;
    String string = {gsl_spline_alloc(gsl_interp_cspline, STRING_POINTS),
                     gsl_spline_alloc(gsl_interp_cspline, STRING_POINTS), 0};

    for (int i = 0; i < STRING_POINTS; i++)
        x[i] = (double)i / (STRING_POINTS - 1);
    g_assert_true(ws_parameters_sample_shape(parameters, x, STRING_POINTS, phi, NULL));
    for (int i = 1; i < STRING_POINTS; i++)
        string.length = arc[i] =
            arc[i - 1] + hypot(x[i] - x[i - 1], (phi[i] - phi[i - 1]) / sqrt(parameters->tension));
    gsl_spline_init(string.x, arc, x, STRING_POINTS);
    gsl_spline_init(string.phi, arc, phi, STRING_POINTS);
    return string;
}

static double string_at(const String *string, const gsl_spline *part, double t, double s)
{
    double sum = 0;

    for (int sign = -1; sign <= 1; sign += 2) {
        const double near = remainder(s + sign * t, 2 * string->length);
        const double turns = round((s + sign * t - near) / string->length);
        sum += (near < 0 ? -1 : 1) * gsl_spline_eval(part, fabs(near), NULL) +
               (part == string->x ? turns : 0);
    }
    return sum / 2;
}

static double string_error(const WsSolution *solution)
{
    const String string = string_new(&solution->parameters);
    double error = 0;

    for (int row = 0; row < ws_solution_rows(solution); row += 3)
        for (int j = 0; j < ws_solution_columns(solution); j++) {
            const double t = ws_solution_value(solution, WS_FIELD_T, false, row, j);
            const double x = ws_solution_value(solution, WS_FIELD_X, false, row, j);
            double s = 0.5 * string.length;
            for (int halving = 2; halving < 32; halving++)
                s += ldexp(string_at(&string, string.x, t, s) < x ? string.length : -string.length,
                           -halving);
            error = fmax(error, fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) -
                                     string_at(&string, string.phi, t, s)));
        }
    gsl_spline_free(string.x);
    gsl_spline_free(string.phi);
    return error;
}

static void test_exact_string(void)
{
    g_autoptr(WsSolution) coarse = solve_with("both", "tension=20 n-sigma=49");
    g_autoptr(WsSolution) fine = solve_with("both", "tension=20 n-sigma=97");
    g_autoptr(WsSolution) fourth = solve_with("both", "tension=20 n-sigma=97 order=4");
    g_autoptr(WsSolution) plain = solve_with("both", "tension=20 n-sigma=97 order=4 refinement=0");

    g_assert_cmpfloat_with_epsilon(string_error(coarse) / string_error(fine), 4, 0.6);
    g_assert_cmpfloat(string_error(fourth), <, 2e-3);
    g_assert_cmpfloat(string_error(fourth), <, string_error(plain));
    /* At this tension the ordinary wave is far off. */
    g_assert_cmpfloat(dalembert_error(fourth), >, 0.3);
}

/* A pulse that turns at a wall gives it twice its momentum, which is its energy. */
static void test_wall_takes_momentum(void)
{
    g_autoptr(WsSolution) solution = solve_with("both", "velocity=1 n-sigma=96 tau-end=0.4");
    const WsBalance books =
        ws_solution_balance(solution, WS_CHARGE_MOMENTUM, ws_solution_rows(solution) - 1);
    const double energy = solution->charge - solution->parameters.t_dot;

    g_assert_cmpfloat_with_epsilon(ws_solution_charge(solution, WS_CHARGE_MOMENTUM, 0) / energy, 1,
                                   0.01);
    g_assert_cmpfloat_with_epsilon(books.excess / energy, -1, 0.01);
    g_assert_cmpfloat_with_epsilon((ws_balance_total(&books) - books.excess) / energy, 2, 0.01);
}

static void test_no_light_cone(void)
{
    g_autoptr(WsSolution) broken = solve("n-tau=auto tension=300", WS_METHOD_DIRECT);
    g_auto(WsParameters) cured = ws_parameters_copy(&broken->parameters);

    g_assert_cmpint(broken->verdict.status, ==, WS_STATUS_BREAKDOWN);
    ws_cure_apply(&broken->verdict.cure, &cured);
    g_assert_cmpint(cured.maps, ==, WS_MAPS_BOTH);

    g_autoptr(WsSolution) whole = ws_solve(&cured, WS_METHOD_MINIMIZE, NULL, NULL);
    g_assert_cmpint(whole->verdict.status, ==, WS_STATUS_OK);
    ws_solution_unref(solve_with("both", "tension=0.3 refinement=0 n-sigma=192"));
    ws_solution_unref(solve_with("both", "t-dot=50 n-sigma=192 refinement=0.3"));
}

static void test_folds(void)
{
    static const char *const too_refined[] = {"width=0.02 refinement=0.8", "width=0.01",
                                              "width=0.02 refinement=0.9 order=4", "width=0.004"};

    for (size_t i = 0; i < G_N_ELEMENTS(too_refined); i++) {
        g_autofree char *changes = g_strconcat("maps=both n-tau=auto ", too_refined[i], NULL);
        g_autoptr(WsSolution) folded = solve(changes, WS_METHOD_MINIMIZE);
        const WsVerdict *verdict = &folded->verdict;
        g_assert_cmpint(verdict->status, ==, WS_STATUS_BREAKDOWN);
        assert_contains(verdict->message, "refinement is too strong");
        g_assert_cmpfloat(ws_solution_value(folded, WS_FIELD_CELL, false, verdict->n_valid,
                                            verdict->failure_column),
                          <=, 0);

        g_auto(WsParameters) changed = ws_parameters_copy(&folded->parameters);
        ws_cure_apply(&verdict->cure, &changed);
        g_autoptr(WsSolution) cured = ws_solve(&changed, WS_METHOD_DIRECT, NULL, NULL);
        g_assert_cmpint(cured->verdict.status, ==, WS_STATUS_OK);
    }

    g_autoptr(WsSolution) overhang =
        solve("maps=both n-tau=auto tension=2 velocity=0.7", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) untried =
        solve("maps=both n-tau=auto tension=2 velocity=0.7 t-dot=100 tau-end=30", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) unstable = solve("maps=both", WS_METHOD_DIRECT);
    assert_contains(overhang->verdict.message, "overhangs");
    g_assert_null(overhang->verdict.cure.label);
    assert_contains(untried->verdict.message, "too large to try");
    g_assert_cmpint(unstable->verdict.status, ==, WS_STATUS_UNSTABLE);
    g_assert_cmpint(unstable->verdict.stable_n_tau, ==, 94);
}

static void test_starting_mesh(void)
{
    static const char *const shapes[] = {"", "width=0.001", "formula=abs(s-0.5)<0.1",
                                         "formula=min(s,1-s)", "formula=s amplitude=1e-200"};
    double sigma[65], x[65], every_other[33];

    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        g_auto(WsParameters) parameters = parameters_of(shapes[i]);
        for (int j = 0; j < 65; j++)
            sigma[j] = j / 64.0;
        g_assert_true(ws_starting_mesh(&parameters, sigma, 65, x, NULL));
        for (int j = 0; j < 33; j++)
            sigma[j] = j / 32.0;
        g_assert_true(ws_starting_mesh(&parameters, sigma, 33, every_other, NULL));
        g_assert_cmpfloat_with_epsilon(x[64] - x[0], 1, 1e-14);
        for (int j = 0; j < 64; j++) {
            g_assert_cmpfloat(x[j + 1], >, x[j]);
            /* No cell is wider than if only 1 − R of the points were spread evenly. */
            g_assert_cmpfloat(x[j + 1] - x[j], <, 1.001 / (64 * 0.4));
            if (j % 2 == 0)
                g_assert_cmpfloat_with_epsilon(x[j], every_other[j / 2], 1e-13);
        }
    }

    g_autoptr(WsSolution) level = solve_with("both", "formula=1 left=free right=free");
    g_assert_cmpfloat(ws_solution_value(level, WS_FIELD_X, false, 0, 7), ==, 7.0 / 47);
    ws_solution_unref(solve_with("both", "formula=abs(s-0.5)<0.1"));
}

static void test_minimizer_starts_flat(void)
{
    g_autoptr(WsSolution) first = first_iterate("maps=both n-tau=auto");

    g_assert_cmpint(first->n_computed, ==, ws_solution_rows(first));
    g_assert_cmpfloat(ws_solution_value(first, WS_FIELD_X, false, 30, 10), ==, 10.0 / 47);
    g_assert_cmpfloat(first->t_end_min, ==, first->t_end_max);
    g_assert_cmpfloat(first->gradient_norm, >, 1e-3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/both-maps/gain", test_gain);
    g_test_add_func("/both-maps/no-gain-without-refinement", test_no_gain_without_refinement);
    g_test_add_func("/both-maps/exact-string", test_exact_string);
    g_test_add_func("/both-maps/wall-takes-momentum", test_wall_takes_momentum);
    g_test_add_func("/both-maps/no-light-cone", test_no_light_cone);
    g_test_add_func("/both-maps/folds", test_folds);
    g_test_add_func("/both-maps/starting-mesh", test_starting_mesh);
    g_test_add_func("/both-maps/minimizer-starts-flat", test_minimizer_starts_flat);
    return g_test_run();
}
