#include "checks.h"
#include "io/shapes/ready-shapes.h"
#include "solver/shape.h"

#include <math.h>

enum {
    COUNT = 201
};

/* Also asserts that the shape is finite, and zero at the walls. */
static double height_of(const WsShape *shape, double center, double width)
{
    double sigma[COUNT], phi[COUNT], height = 0;

    for (int j = 0; j < COUNT; j++)
        sigma[j] = (double)j / (COUNT - 1);
    g_assert_true(shape->sample(shape,
                                &(WsShapeQuery){.sigma = sigma,
                                                .count = COUNT,
                                                .sliders = {.center = center, .width = width}},
                                phi, NULL));
    g_assert_cmpfloat(fabs(phi[0]) + fabs(phi[COUNT - 1]), <, 1e-15);
    for (int j = 0; j < COUNT; j++)
        height = fmax(height, fabs(phi[j]));
    return height;
}

static void test_shape(const void *data)
{
    static const double centers[] = {0, 1e-300, 0.005, 0.3, 0.5, 1}, widths[] = {0.001, 0.1, 100};
    const WsReady *ready = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(WsShape) shape = ws_shape_parse(ready->formula, NULL, &error);

    g_assert_no_error(error);
    g_assert_cmpfloat_with_epsilon(height_of(shape, 0.5, 0.1), 1, 0.05);
    g_assert_cmpfloat(error_on_default_grid(shape), <, 0.05);
    for (size_t i = 0; i < G_N_ELEMENTS(centers); i++)
        for (size_t k = 0; k < G_N_ELEMENTS(widths); k++)
            g_assert_cmpfloat(height_of(shape, centers[i], widths[k]), <, 2.5);
}

static void test_plane(const void *data)
{
    enum {
        SIDE = 21
    };
    g_autoptr(WsShape) shape = ws_shape_parse(((const WsReady *)data)->formula, NULL, NULL);
    double height = 0, phi = 0;

    g_assert_null(*ws_formula_doubts(ws_shape_formula(shape)));
    for (int i = 0; i < SIDE; i++)
        for (int j = 0; j < SIDE; j++) {
            const double x = j / (SIDE - 1.0), y = i / (SIDE - 1.0);
            g_assert_true(shape->sample(
                shape,
                &(WsShapeQuery){.sigma = &x,
                                .count = 1,
                                .y = &y,
                                .sliders = {.center = 0.5, .center_y = 0.5, .width = 0.1}},
                &phi, NULL));
            g_assert_true(fabs(phi) < 1e-15 || (i % (SIDE - 1) && j % (SIDE - 1)));
            height = fmax(height, fabs(phi));
        }
    g_assert_cmpfloat_with_epsilon(height, 1, 0.05);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const WsReady *ready = ws_ready_list(NULL); ready->name; ready++) {
        g_autofree char *path =
            g_strdup_printf("/ready-shapes/%s/%d", ready->name, ready->dimensions);
        if (ready->formula && ready->dimensions && !ready->potential)
            g_test_add_data_func(path, ready, ready->dimensions == 1 ? test_shape : test_plane);
    }
    return g_test_run();
}
