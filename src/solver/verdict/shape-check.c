#include "solver/verdict/shape-check.h"

#include "base/i18n.h"
#include "solver/formulas.h"
#include "solver/models/walls.h"

#include <math.h>

/* Both are parts of the shape's height. */
#define WALL_TOLERANCE 1e-3
#define SHARPNESS_TOLERANCE 0.02
/* A speed at a wall, over that height. */
#define SPEED_TOLERANCE 0.1

/* The shape at the grid points and the midpoints in turn, along each of `lines` lines. */
typedef struct {
    int count, lines;
    double *x, *y, *phi;
    double height;
} Samples;

/* The cubic through the four grid points nearest to u[0], which is midpoint i of a line whose
 * values lie `stride` apart. */
static double between(const double *u, ptrdiff_t stride, int count, int i)
{
    const ptrdiff_t s = i == count - 2 ? -stride : stride;

    return i == 1 || i == count - 2 ? (5 * u[-s] + 15 * u[s] - 5 * u[3 * s] + u[5 * s]) / 16
                                    : (9 * (u[-s] + u[s]) - u[-3 * s] - u[3 * s]) / 16;
}

static void find_places(const WsProblem *problem, const Samples *samples)
{
    const int count = samples->count, field = ws_model_find(problem->model, WS_ROLE_SPACE);
    double *x = samples->x;

    for (int i = 0; ws_problem_follows(problem) && i < problem->model->directions; i++) {
        const WsLattice first = {.values = problem->first_places.along[i],
                                 .rows = 1,
                                 .columns = problem->sigma.count,
                                 .directions = problem->model->directions,
                                 .stencil = 4};
        g_auto(WsResampler) resampler = ws_resampler_new(&first, count);
        ws_resample(&resampler, &first, 0, i == 0 ? x : samples->y);
    }
    if (ws_problem_follows(problem))
        return;
    for (int i = 0; i < count; i++)
        x[i] = (double)i / (count - 1);
    for (int k = 0; k < count * samples->lines; k++) {
        x[k] = x[k % count];
        samples->y[k] = x[k / count];
    }
    for (int i = 0; field >= 0 && i < count; i += 2)
        x[i] += problem->initial[WS_VALUE].of[field][i / 2];
    for (int i = 1; field >= 0 && i < count; i += 2)
        x[i] = CLAMP(between(x + i, 1, count, i), x[i - 1], x[i + 1]);
}

static char *check_wall(const Samples *samples, WsSide side)
{
    double worst = 0;

    for (int k = 0; k < samples->lines; k++) {
        const double phi = samples->phi[ws_side_point(side, samples->count, k)];
        worst = fabs(phi) > fabs(worst) ? phi : worst;
    }
    if (fabs(worst) <= WALL_TOLERANCE * samples->height)
        return NULL;
    return g_strdup_printf(
        side == WS_SIDE_LEFT
            ? _("The shape is %s at the fixed left wall, so it was set to 0 there, and the step will ring. Free that wall, or let the shape fall to zero.")
        : side == WS_SIDE_RIGHT
            ? _("The shape is %s at the fixed right wall, so it was set to 0 there, and the step will ring. Free that wall, or let the shape fall to zero.")
        : side == WS_SIDE_BOTTOM
            ? _("The shape is %s at the fixed bottom wall, so it was set to 0 there, and the step will ring. Free that wall, or let the shape fall to zero.")
            : _("The shape is %s at the fixed top wall, so it was set to 0 there, and the step will ring. Free that wall, or let the shape fall to zero."),
        ws_number_label(worst, 3).text);
}

/* A fixed wall stops the string at once, and a hard open one sooner than a grid can follow. */
static bool holds_back(const WsParameters *parameters, WsSide side)
{
    const WsWallTraits wall = ws_side_traits(parameters, side);

    return wall.holds || (wall.trades && parameters->impedance > 1);
}

/* With the given rate in the place of the shape. */
static char *check_rate(const Samples *rate, const WsParameters *parameters)
{
    for (int side = 0; side < 2 * parameters->dimensions; side++)
        for (int k = 0; holds_back(parameters, side) && k < rate->lines; k++)
            if (fabs(rate->phi[ws_side_point(side, rate->count, k)]) >
                SPEED_TOLERANCE * rate->height)
                return g_strdup(_(
                    "The rate moves the string at a wall that holds it back. That makes a corner, and a fine grid may fail on it. Free that wall, or let the rate fall to zero there."));
    return NULL;
}

/* A moving shape moves the string at its slope times the velocity. */
static char *check_speed(const Samples *samples, const WsParameters *parameters, WsSide side)
{
    double steepest = 0;

    if (parameters->rate || !holds_back(parameters, side))
        return NULL;
    for (int k = 0; k < samples->lines; k++) {
        const int at = ws_side_point(side, samples->count, k),
                  beside = side == WS_SIDE_LEFT ? at + 1 : at - 1;
        steepest = fmax(steepest, fabs((samples->phi[beside] - samples->phi[at]) /
                                       (samples->x[beside] - samples->x[at])));
    }
    if (!(fabs(parameters->velocity) * steepest > SPEED_TOLERANCE * samples->height))
        return NULL;
    return g_strdup_printf(
        _("The shape starts to move at the wall at x = %d, which holds it back. That makes a kink, and a fine grid may fail on it. Set Velocity to 0, or let the shape level off before the wall."),
        side == WS_SIDE_RIGHT);
}

/* By how far the shape is from the cubic. This also finds a spike that the grid misses. */
static char *check_sharpness(const Samples *samples)
{
    const int count = samples->count;
    double largest = SHARPNESS_TOLERANCE * samples->height;
    int where = -1;

    for (int direction = 0; direction < (samples->lines > 1 ? 2 : 1); direction++)
        for (int line = 0; line < samples->lines; line++)
            for (int i = 1; i < count; i += 2) {
                const int k = direction == 0 ? line * count + i : i * count + line;
                const double miss =
                    fabs(between(samples->phi + k, direction == 0 ? 1 : count, count, i) -
                         samples->phi[k]);
                where = miss > largest ? k : where;
                largest = MAX(largest, miss);
            }
    if (where < 0)
        return NULL;
    if (samples->lines > 1)
        return g_strdup_printf(
            _("The shape is too sharp for the grid near x = %s, y = %s. It was sampled as it is, and will shed ripples. Raise Points (Nσ), or smooth the shape."),
            ws_number_label(samples->x[where], 2).text, ws_number_label(samples->y[where], 2).text);
    return g_strdup_printf(
        _("The shape is too sharp for the grid near σ = %s. It was sampled as it is, and will shed ripples. Raise Points (Nσ), or smooth the shape."),
        ws_number_label(samples->x[where], 2).text);
}

static void add_if_any(GPtrArray *warnings, char *warning)
{
    if (warning)
        g_ptr_array_add(warnings, warning);
}

void ws_check_shape(const WsParameters *parameters, const WsProblem *problem, GPtrArray *warnings)
{
    const int directions = problem->model->directions, count = 2 * problem->sigma.count - 1;
    const size_t size = (size_t)count * ws_side_length(directions, count);
    g_autofree double *block = g_new0(double, 3 * size);
    Samples samples = {.count = count,
                       .lines = ws_side_length(directions, count),
                       .x = block,
                       .y = block + size,
                       .phi = block + 2 * size};
    g_autoptr(GError) error = NULL;

    find_places(problem, &samples);
    if (ws_parameters_sample_plane(parameters, samples.x, samples.y, (int)size, samples.phi,
                                   &error)) {
        samples.height = ws_largest(samples.phi, size);
        for (int side = 0; side < 2 * directions; side++)
            if (ws_side_traits(parameters, side).holds)
                add_if_any(warnings, check_wall(&samples, side));
        char *at_left = check_speed(&samples, parameters, WS_SIDE_LEFT);
        add_if_any(warnings, at_left ? at_left : check_speed(&samples, parameters, WS_SIDE_RIGHT));
        add_if_any(warnings, check_sharpness(&samples));
    } else {
        g_ptr_array_add(warnings, g_strdup(error->message));
    }
    if (parameters->rate &&
        ws_parameters_sample_rate(parameters, samples.x, samples.y, (int)size, samples.phi, NULL)) {
        samples.height = ws_largest(samples.phi, size);
        add_if_any(warnings, check_rate(&samples, parameters));
    }
}
