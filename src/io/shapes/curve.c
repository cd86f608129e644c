#include "io/shapes/curve.h"

#include "base/error.h"
#include "base/i18n.h"
#include "solver/numerics/gsl-errors.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_poly.h>
#include <gsl/gsl_spline.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>

enum {
    CUBIC_POINTS = 4,
    GHOST_POINTS = 4, /* each shrinks the effect of a natural end by 2 + √3 */
};

/* How much more a corner bends than its surroundings. */
#define CORNER_RATIO 8.0
/* How far a spline may stray from the curve that never overshoots, as a share of the height. */
#define ALLOWED_SWING 0.1

/* One spline from each corner to the next. */
struct WsCurve {
    int pieces;
    double *corners; /* pieces + 1, with the walls */
    gsl_spline **splines;
};

static gsl_spline *fit(const gsl_interp_type *type, const WsCurvePoint *points, int count,
                       GError **error)
{
    g_autofree double *sigma = g_new(double, count);
    g_autofree double *phi = g_new(double, count);
    gsl_spline *spline = gsl_spline_alloc(type, count);

    for (int i = 0; i < count; i++) {
        sigma[i] = points[i].sigma;
        phi[i] = points[i].phi;
    }

    const int status = spline ? gsl_spline_init(spline, sigma, phi, count) : GSL_ENOMEM;
    if (status == GSL_SUCCESS)
        return spline;
    g_set_error(
        error, WS_ERROR, status == GSL_ENOMEM ? WS_ERROR_LIMIT : WS_ERROR_INPUT,
        _("No curve could be fitted through the points (%s). Give fewer points, further apart."),
        gsl_strerror(status));
    gsl_spline_free(spline);
    return NULL;
}

/* Continues the cubic through the last points beyond `end`; `outward` is 1 or −1. */
static void add_ghosts(WsCurvePoint *end, int outward)
{
    double sigma[CUBIC_POINTS], phi[CUBIC_POINTS], differences[CUBIC_POINTS];

    for (int i = 0; i < CUBIC_POINTS; i++) {
        sigma[i] = end[-i * outward].sigma;
        phi[i] = end[-i * outward].phi;
    }
    gsl_poly_dd_init(differences, sigma, phi, CUBIC_POINTS);
    for (int i = 1; i <= GHOST_POINTS; i++) {
        const double beyond = sigma[0] + i * (sigma[0] - sigma[1]);
        end[i * outward] =
            (WsCurvePoint){beyond, gsl_poly_dd_eval(differences, sigma, CUBIC_POINTS, beyond)};
    }
}

/* GSL's spline has no curvature at its ends, which would cost two orders of accuracy there. */
static gsl_spline *fit_cubic(const WsCurvePoint *points, int count, GError **error)
{
    g_autofree WsCurvePoint *padded = g_new(WsCurvePoint, count + 2 * GHOST_POINTS);

    memcpy(padded + GHOST_POINTS, points, count * sizeof *points);
    add_ghosts(padded + GHOST_POINTS, -1);
    add_ghosts(padded + GHOST_POINTS + count - 1, 1);
    return fit(gsl_interp_cspline, padded, count + 2 * GHOST_POINTS, error);
}

static bool stays_near(const gsl_spline *spline, const gsl_spline *guide, double tolerance)
{
    for (size_t i = 1; i < guide->size; i++)
        for (int quarter = 1; quarter < 4; quarter++) {
            const double sigma = guide->x[i - 1] + (guide->x[i] - guide->x[i - 1]) * quarter / 4;
            const double gap =
                gsl_spline_eval(spline, sigma, NULL) - gsl_spline_eval(guide, sigma, NULL);
            if (!(fabs(gap) <= tolerance))
                return false;
        }
    return true;
}

static gsl_spline *fit_piece(const WsCurvePoint *points, int count, double height, GError **error)
{
    if (count < CUBIC_POINTS)
        return fit(gsl_interp_linear, points, count, error);

    gsl_spline *cubic = fit_cubic(points, count, error);
    gsl_spline *monotone = cubic ? fit(gsl_interp_steffen, points, count, error) : NULL;
    const bool is_tame = monotone && stays_near(cubic, monotone, ALLOWED_SWING * height);
    gsl_spline_free(is_tame ? monotone : cubic);
    return is_tame ? cubic : monotone;
}

/* The second divided difference at the inner point nearest to `i`. */
static double bend(const WsCurvePoint *points, int count, int i)
{
    const WsCurvePoint *at = points + CLAMP(i, 1, count - 2);
    const double before = (at[0].phi - at[-1].phi) / (at[0].sigma - at[-1].sigma);
    const double after = (at[1].phi - at[0].phi) / (at[1].sigma - at[0].sigma);

    return fabs(after - before) / (at[1].sigma - at[-1].sigma);
}

/* One neighbor may bend as well: a jump, or a corner between two points, shows in both. */
static bool is_corner(const WsCurvePoint *points, int count, int i)
{
    const double near = fmin(bend(points, count, i - 1), bend(points, count, i + 1));
    const double far = fmax(i > 1 ? bend(points, count, i - 2) : 0,
                            i < count - 2 ? bend(points, count, i + 2) : 0);

    return bend(points, count, i) > CORNER_RATIO * fmax(near, far);
}

static double height_of(const WsCurvePoint *points, int count)
{
    double lowest = points[0].phi, highest = points[0].phi;

    for (int i = 1; i < count; i++) {
        lowest = fmin(lowest, points[i].phi);
        highest = fmax(highest, points[i].phi);
    }
    return highest - lowest;
}

WsCurve *ws_curve_new(const WsCurvePoint *points, int count, GError **error)
{
    const double height = height_of(points, count);
    WsCurve *curve = g_new0(WsCurve, 1);

    ws_gsl_return_errors();
    curve->corners = g_new0(double, count);
    curve->splines = g_new(gsl_spline *, count);
    for (int start = 0, end = 1; end < count; end++)
        if (end == count - 1 || is_corner(points, count, end)) {
            gsl_spline *piece = fit_piece(points + start, end - start + 1, height, error);
            if (!piece) {
                ws_curve_free(curve);
                return NULL;
            }
            curve->splines[curve->pieces++] = piece;
            curve->corners[curve->pieces] = points[end].sigma;
            start = end;
        }
    return curve;
}

void ws_curve_free(WsCurve *curve)
{
    for (int piece = 0; piece < curve->pieces; piece++)
        gsl_spline_free(curve->splines[piece]);
    g_free(curve->splines);
    g_free(curve->corners);
    g_free(curve);
}

double ws_curve_value(const WsCurve *curve, double sigma)
{
    /* Outside its range, GSL would give NaN. */
    const double inside = fmin(fmax(sigma, 0), 1);
    const size_t piece = gsl_interp_bsearch(curve->corners, inside, 0, curve->pieces);

    return gsl_spline_eval(curve->splines[piece], inside, NULL);
}
