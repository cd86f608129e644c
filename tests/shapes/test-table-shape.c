/* Resampling, storing and drawing. */
#include "base/number.h"
#include "checks.h"
#include "io/shapes/curve.h"
#include "io/shapes/table.h"

#include <math.h>
#include <string.h>

enum {
    DRAWN = 129
};

static double wave(double sigma)
{
    return cos(2 * G_PI * sigma);
}

static double bump(double sigma)
{
    return sin(G_PI * sigma) * exp(-pow((sigma - 0.5) / 0.1, 2));
}

static double pluck(double sigma)
{
    return fmin(sigma / 0.3, (1 - sigma) / 0.7);
}

static double ramp(double sigma)
{
    return 2 - sigma;
}

static double step_up(double sigma)
{
    return CLAMP(20 * (sigma - 0.5), 0, 1);
}

/* A `crowding` above 1 moves the points toward the left wall. */
static WsShape *tabulate(double (*function)(double), int count, double crowding,
                         WsTableReport *report)
{
    g_autoptr(GString) text = g_string_new("sigma,phi\n");
    g_autoptr(GError) error = NULL;

    for (int i = 0; i < count; i++) {
        const double sigma = pow((double)i / (count - 1), crowding);
        g_string_append_printf(text, "%s,%s\n", ws_number_exact(sigma).text,
                               ws_number_exact(function(sigma)).text);
    }
    WsShape *shape = read_table(text->str, report, &error);
    g_assert_no_error(error);
    return shape;
}

static void test_accuracy(void)
{
    static const struct {
        double (*function)(double);
        int count;
        double crowding, tolerance;
    } cases[] = {
        {wave, 9, 1, 2e-2},    {wave, 21, 1, 5e-4},  {wave, 201, 1, 5e-7},    {wave, 101, 2, 1e-5},
        {bump, 48, 1, 1e-4},   {bump, 201, 1, 3e-7}, {ramp, 2, 1, 1e-15},     {ramp, 7, 3, 1e-13},
        {pluck, 11, 1, 1e-14}, {pluck, 48, 1, 1e-2}, {step_up, 21, 1, 1e-14},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsShape) shape =
            tabulate(cases[i].function, cases[i].count, cases[i].crowding, NULL);
        const double distance = distance_from(shape, cases[i].function);
        g_test_message("case %zu: %g", i, distance);
        g_assert_cmpfloat(distance, <, cases[i].tolerance);
    }
}

static void test_three_points_are_a_pluck(void)
{
    g_autoptr(WsShape) shape = ws_table_restore("table-v1 0:0 0.3:1 1:0", NULL);

    g_assert_cmpfloat(distance_from(shape, pluck), <, 1e-15);
    g_assert_cmpfloat(value_at(shape, -1e-9), ==, 0);
    g_assert_cmpfloat_with_epsilon(value_at(shape, 1 + 1e-9), 0, 1e-15);
}

static void test_uneven_points_do_not_swing(void)
{
    static const char *const tables[] = {"table-v1 0:0 0.01:1 0.02:0 1:0",
                                         "table-v1 0:0 0.4:0 0.5:1 0.6:0 1:0",
                                         "table-v1 0:0 1e-12:1 2e-12:0.5 0.5:1 0.9:0 1:1"};

    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_autoptr(WsShape) shape = ws_table_restore(tables[i], NULL);
        for (int j = 0; j <= 200; j++)
            g_assert_cmpfloat_with_epsilon(value_at(shape, j / 200.0), 0.5, 0.5 + 1e-12);
    }
}

static void assert_restores_exactly(const WsShape *shape)
{
    g_autoptr(WsShape) restored = ws_table_restore(shape->text, NULL);

    g_assert_cmpint(shape->kind, ==, WS_SHAPE_TABLE);
    g_assert_true(g_str_is_ascii(shape->text));
    g_assert_null(strpbrk(shape->text, "\"'\\%\n"));
    g_assert_true(ws_shape_equal(shape, restored));
    for (int j = 0; j < 48; j++)
        g_assert_cmpfloat(value_at(shape, j / 47.0), ==, value_at(restored, j / 47.0));
}

static void test_long_table_is_thinned(void)
{
    g_auto(WsTableReport) report = {0};
    g_autoptr(WsShape) shape = tabulate(bump, 30000, 1, &report);

    g_assert_cmpuint(report.notices->len, ==, 1);
    assert_contains(g_ptr_array_index(report.notices, 0), "30000 points");
    g_assert_cmpuint(strlen(shape->text), <, 128 * 1024);
    g_assert_cmpfloat(distance_from(shape, bump), <, 1e-10);
    assert_restores_exactly(shape);
}

static void test_edited_by_hand(void)
{
    static const char *const cases[][2] = {
        {"", "does not start"},
        {"table-v10 0:0 1:0", "does not start"},
        {"table-v1", "does not run"},
        {"table-v1 0:0 0.5:1", "does not run"},
        {"table-v1 0:0 0,5:1 1:0", "point 2 is “0,5:1”"},
        {"table-v1 0:nan 1:0", "point 1"},
        {"table-v1 0:1e31 1:0", "point 1"},
        {"table-v1 0:0 \xff", "point 2"},
        {"table-v1 0:0 0.6:1 0.5:1 1:0", "does not rise at point 3"},
    };
    g_autoptr(WsShape) untidy = ws_table_restore("  Table-V1  0.0:0\t1:2.50 \r\n", NULL);

    g_assert_cmpstr(untidy->text, ==, "table-v1 0:0 1:2.5");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        const WsShape *shape = ws_table_restore(cases[i][0], &error);
        assert_refused(shape, error, WS_ERROR_INPUT, cases[i][1]);
    }
}

static void test_too_many_stored_points(void)
{
    g_autoptr(GString) text = g_string_new("table-v1");
    g_autoptr(GError) error = NULL;

    for (int i = 0; i <= 3000; i++)
        g_string_append_printf(text, " %s:0", ws_number_exact(i / 3000.0).text);
    const WsShape *shape = ws_table_restore(text->str, &error);
    assert_refused(shape, error, WS_ERROR_LIMIT, "2049");
}

static WsShape *draw(double (*function)(double), double jitter)
{
    double phi[DRAWN];

    for (int i = 0; i < DRAWN; i++)
        phi[i] = function((double)i / (DRAWN - 1)) + jitter * (i % 4 == 1) - jitter * (i % 4 == 3);
    return ws_table_from_drawing(phi, DRAWN);
}

static void test_drawing(void)
{
    g_autoptr(WsShape) shaky = draw(bump, 0.2);
    g_autoptr(WsShape) straight = draw(ramp, 0);
    g_autoptr(WsShape) steep = draw(step_up, 0);
    g_autoptr(WsShape) broken = ws_table_from_drawing((double[]){NAN, 1}, 2);

    g_assert_cmpfloat(distance_from(shaky, bump), <, 0.06);
    g_assert_cmpfloat(value_at(shaky, 0), ==, 0);
    g_assert_cmpfloat(distance_from(straight, ramp), <, 1e-5);
    g_assert_cmpfloat(error_on_default_grid(steep), <, 0.02);
    g_assert_cmpstr(broken->text, ==, "table-v1 0:0 1:1");
    assert_restores_exactly(shaky);
}

/* GSL refuses positions that do not rise. */
static void test_failed_fit(void)
{
    static const WsCurvePoint points[] = {{0, 0}, {0.5, 1}, {0.5, 1}, {0.7, 1}, {1, 0}};

    for (int count = 3; count <= 5; count += 2) {
        g_autoptr(GError) error = NULL;
        const WsCurve *curve = ws_curve_new(points, count, &error);
        assert_refused(curve, error, WS_ERROR_INPUT, "No curve could be fitted");
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/table-shape/accuracy", test_accuracy);
    g_test_add_func("/table-shape/three-points-are-a-pluck", test_three_points_are_a_pluck);
    g_test_add_func("/table-shape/uneven-points-do-not-swing", test_uneven_points_do_not_swing);
    g_test_add_func("/table-shape/long-table-is-thinned", test_long_table_is_thinned);
    g_test_add_func("/table-shape/edited-by-hand", test_edited_by_hand);
    g_test_add_func("/table-shape/too-many-stored-points", test_too_many_stored_points);
    g_test_add_func("/table-shape/drawing", test_drawing);
    g_test_add_func("/table-shape/failed-fit", test_failed_fit);
    return g_test_run();
}
