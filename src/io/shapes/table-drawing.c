#include "base/number.h"
#include "io/shapes/table-shape.h"
#include "io/shapes/table.h"

#include <math.h>

/* The Gaussian's standard deviation in σ. It leaves a thousandth of the shortest wave on 48 points,
 * and 94% of the paper's bump. */
#define SMOOTHING 0.025
#define REACH (5 * SMOOTHING)

enum {
    STORED_DIGITS = 6
};

static double drawn(const double *phi, int i)
{
    return isnan(phi[i]) ? 0 : CLAMP(phi[i], -WS_CURVE_MAX_VALUE / 4, WS_CURVE_MAX_VALUE / 4);
}

/* Mirroring through the end points keeps them, and keeps straight lines straight. */
static double continued(const double *phi, int last, int i)
{
    if (i < 0)
        return 2 * drawn(phi, 0) - drawn(phi, -i);
    if (i > last)
        return 2 * drawn(phi, last) - drawn(phi, 2 * last - i);
    return drawn(phi, i);
}

static double smoothed(const double *phi, int last, int i)
{
    double sum = drawn(phi, i), total_weight = 1;

    for (int offset = 1; offset <= REACH * last; offset++) {
        const double distance = offset / (SMOOTHING * last);
        const double weight = exp(-distance * distance / 2);
        sum += weight * (continued(phi, last, i - offset) + continued(phi, last, i + offset));
        total_weight += 2 * weight;
    }
    return sum / total_weight;
}

WsShape *ws_table_from_drawing(const double *phi, int count)
{
    g_return_val_if_fail(count >= 2, NULL);

    g_autofree WsCurvePoint *points = g_new(WsCurvePoint, count);
    for (int i = 0; i < count; i++)
        points[i] = (WsCurvePoint){(double)i / (count - 1),
                                   ws_number_round(smoothed(phi, count - 1, i), STORED_DIGITS)};

    g_autoptr(GError) error = NULL;
    WsShape *shape = ws_table_shape_new(points, count, &error);
    /* Even steps can fail only for want of memory, as g_new() above would have. */
    if (!shape)
        g_error("%s", error->message);
    return shape;
}
