#include "solver/verdict/shape-check.h"

#include "base/i18n.h"

#include <math.h>

/* Both are parts of the shape's height. */
#define WALL_TOLERANCE 1e-3
#define SHARPNESS_TOLERANCE 0.02

/* `fine` holds the grid points and the midpoints in turn. This is the cubic through the four grid
 * points nearest to midpoint i. */
static double between(const double *fine, int count, int i)
{
    const double *u = fine + i;

    return i == 1           ? (5 * u[-1] + 15 * u[1] - 5 * u[3] + u[5]) / 16
           : i == count - 2 ? (5 * u[1] + 15 * u[-1] - 5 * u[-3] + u[-5]) / 16
                            : (9 * (u[-1] + u[1]) - u[-3] - u[3]) / 16;
}

/* How far the shape is from that cubic. This also finds a spike that the grid misses. */
static double largest_miss(const double *fine, int count, int *where)
{
    double largest = 0;

    for (int i = 1; i < count; i += 2) {
        const double miss = fabs(between(fine, count, i) - fine[i]);
        if (miss > largest) {
            largest = miss;
            *where = i;
        }
    }
    return largest;
}

/* x at the grid points and, by the same cubic, between them. */
static void find_places(const WsProblem *problem, double *places)
{
    const int count = 2 * problem->sigma.count - 1,
              x = ws_model_find(problem->model, WS_ROLE_SPACE);

    for (int i = 0; i < count; i += 2)
        places[i] = (double)i / (count - 1) + (x < 0 ? 0 : problem->initial[WS_VALUE].of[x][i / 2]);
    for (int i = 1; i < count; i += 2)
        places[i] = CLAMP(between(places, count, i), places[i - 1], places[i + 1]);
}

GStrv ws_shape_warnings(const WsParameters *parameters, const WsProblem *problem)
{
    const int count = 2 * problem->sigma.count - 1;
    g_autofree double *sigma = g_new0(double, 2 * (size_t)count);
    double *phi = sigma + count, height = 0;
    g_autoptr(GError) error = NULL;
    GPtrArray *warnings = g_ptr_array_new();

    find_places(problem, sigma);
    if (!ws_parameters_sample_shape(parameters, sigma, count, phi, &error)) {
        g_ptr_array_add(warnings, g_strdup(error->message));
    } else {
        for (int i = 0; i < count; i++)
            height = MAX(height, fabs(phi[i]));
        if (parameters->left == WS_WALL_FIXED && fabs(phi[0]) > WALL_TOLERANCE * height)
            g_ptr_array_add(
                warnings,
                g_strdup_printf(
                    _("The shape is %s at the fixed left wall, so it was set to 0 there, and the step will ring. Free that wall, or let the shape fall to zero."),
                    ws_number_label(phi[0], 3).text));
        if (parameters->right == WS_WALL_FIXED && fabs(phi[count - 1]) > WALL_TOLERANCE * height)
            g_ptr_array_add(
                warnings,
                g_strdup_printf(
                    _("The shape is %s at the fixed right wall, so it was set to 0 there, and the step will ring. Free that wall, or let the shape fall to zero."),
                    ws_number_label(phi[count - 1], 3).text));

        int where = 0;
        if (largest_miss(phi, count, &where) > SHARPNESS_TOLERANCE * height)
            g_ptr_array_add(
                warnings,
                g_strdup_printf(
                    _("The shape is too sharp for the grid near σ = %s. It was sampled as it is, and will shed ripples. Add σ points, or smooth the shape."),
                    ws_number_label(sigma[where], 2).text));
    }
    g_ptr_array_add(warnings, NULL);
    return (GStrv)g_ptr_array_free(warnings, FALSE);
}
