#include "checks.h"

#include <math.h>

WsShape *read_table(const char *text, WsTableReport *report, GError **error)
{
    g_autoptr(WsTable) table = ws_table_new(text, strlen(text), error);
    g_auto(WsTableReport) unwanted = {0};

    return table ? ws_table_shape(table, NULL, report ? report : &unwanted, error) : NULL;
}

static double sample(const WsShape *shape, double sigma, double center, double width)
{
    g_autoptr(GError) error = NULL;
    double value = NAN;

    g_assert_true(shape->sample(
        shape,
        &(WsShapeQuery){.sigma = &sigma, .count = 1, .sliders = {.center = center, .width = width}},
        &value, &error));
    g_assert_no_error(error);
    g_assert_true(isfinite(value));
    return value;
}

double value_at(const WsShape *shape, double sigma)
{
    return sample(shape, sigma, 0.25, 0.2);
}

double distance_from(const WsShape *shape, double (*expected)(double))
{
    double distance = 0;

    for (int j = 0; j <= 997; j++)
        distance = fmax(distance, fabs(value_at(shape, j / 997.0) - expected(j / 997.0)));
    return distance;
}

double error_on_default_grid(const WsShape *shape)
{
    double error = 0;

    for (int j = 0; j < 47; j++) {
        const double ends =
            sample(shape, j / 47.0, 0.5, 0.1) + sample(shape, (j + 1) / 47.0, 0.5, 0.1);
        error = fmax(error, fabs(ends / 2 - sample(shape, (j + 0.5) / 47, 0.5, 0.1)));
    }
    return error;
}
