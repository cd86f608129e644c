#include "plot/measuring/peaks.h"

#include "base/i18n.h"
#include "solver/formulas.h"
#include "solver/traits.h"

#include <gsl/gsl_fft_real.h>

#define FEWEST_POINTS 8
/* Zeros make the transform this many times as long, which draws each peak smoothly. */
#define PADDING 8
/* Of the highest point. The window's own side lobes reach 0.027. */
#define LOWEST_PEAK 0.05
/* A ripple on a slope is no peak: the curve must fall to this part of it on both sides. */
#define VALLEY 0.7
#define HIGHEST_MODE 24
/* A grid makes a mode slower. One that is off by more than this part is not recognized. */
#define MODE_TOLERANCE 0.05

void ws_trace_spectrum_clear(WsTraceSpectrum *spectrum)
{
    g_clear_pointer(&spectrum->points, g_array_unref);
}

static double hann(int i, int count)
{
    return 0.5 - 0.5 * cos(2 * G_PI * i / (count - 1));
}

/* At even times, between the trace's own. Returns the sum of the window. */
static double fill_windowed(const WsSpot *points, int count, double *values)
{
    const double step = (points[count - 1].x - points[0].x) / (count - 1);
    double sum = 0, weights = 0;

    for (int i = 0, k = 1; i < count; i++) {
        const double t = points[0].x + i * step;
        while (k < count - 1 && points[k].x < t)
            k++;
        values[i] = points[k - 1].y + (points[k].y - points[k - 1].y) * (t - points[k - 1].x) /
                                          (points[k].x - points[k - 1].x);
        sum += hann(i, count) * values[i];
        weights += hann(i, count);
    }
    for (int i = 0; i < count; i++)
        values[i] = hann(i, count) * (values[i] - sum / weights);
    return weights;
}

static void add_peak(WsTraceSpectrum *spectrum, WsSpot peak)
{
    int place = spectrum->n_peaks;

    spectrum->n_peaks = MIN(spectrum->n_peaks + 1, WS_MOST_PEAKS);
    for (; place > 0 && spectrum->peaks[place - 1].y < peak.y; place--)
        if (place < WS_MOST_PEAKS)
            spectrum->peaks[place] = spectrum->peaks[place - 1];
    if (place < WS_MOST_PEAKS)
        spectrum->peaks[place] = peak;
}

static bool falls_away(const GArray *curve, int from, int step)
{
    const WsSpot *points = &g_array_index(curve, WsSpot, 0);

    for (int k = from; k >= 0 && k < (int)curve->len && points[k].y <= points[from].y; k += step)
        if (points[k].y < VALLEY * points[from].y)
            return true;
    return false;
}

/* Each is the top of a parabola through three points. Less than two periods make no peak. */
static void find_peaks(WsTraceSpectrum *spectrum)
{
    const WsSpot *points = &g_array_index(spectrum->points, WsSpot, 0);
    double highest = 0;

    for (guint k = 0; k < spectrum->points->len; k++)
        highest = fmax(highest, points[k].y);
    for (guint k = 1; k + 1 < spectrum->points->len; k++) {
        const double before = points[k - 1].y, top = points[k].y, after = points[k + 1].y;
        if (top > before && top >= after && top > LOWEST_PEAK * highest &&
            points[k].x > 1.8 * spectrum->resolution && falls_away(spectrum->points, (int)k, -1) &&
            falls_away(spectrum->points, (int)k, 1))
            add_peak(spectrum, (WsSpot){.x = points[k].x + 0.5 * points[1].x * (before - after) /
                                                               (before - 2 * top + after),
                                        .y = top});
    }
}

WsTraceSpectrum ws_trace_spectrum(const GArray *trace)
{
    const int count = (int)trace->len;
    const WsSpot *points = &g_array_index(trace, WsSpot, 0);
    WsTraceSpectrum spectrum = {.points = g_array_new(FALSE, FALSE, sizeof(WsSpot))};

    if (count < FEWEST_POINTS || !(points[count - 1].x > points[0].x))
        return spectrum;

    const size_t size = (size_t)PADDING << g_bit_storage(count - 1);
    g_autofree double *values = g_new0(double, size);
    const double weights = fill_windowed(points, count, values);

    spectrum.resolution = 2 * G_PI / (points[count - 1].x - points[0].x);
    gsl_fft_real_radix2_transform(values, 1, size);
    /* A central difference has no wave of less than four slices a period, but only their mirrors.
     */
    for (size_t k = 0; k < size / 4; k++) {
        const WsSpot point = {.x = spectrum.resolution * (count - 1) * (double)k / (double)size,
                              .y = 2 * hypot(values[k], k ? values[size - k] : 0) / weights};
        g_array_append_val(spectrum.points, point);
    }
    find_peaks(&spectrum);
    return spectrum;
}

/* Of mode n between two opposite walls; NaN if there is none. Only two free walls have a mode 0. */
static double wave_number(const WsParameters *parameters, WsSide first, int n)
{
    const WsWallTraits a = ws_side_traits(parameters, first),
                       b = ws_side_traits(parameters, first + 1);

    if (a.trades || b.trades || (n == 0 && (a.holds || b.holds)))
        return NAN;
    return G_PI * (a.holds == b.holds ? n : n - 0.5);
}

typedef struct {
    int across, up;
    double omega;
} Mode;

static char *name_mode(const WsParameters *parameters, double omega, double resolution)
{
    const bool plane = ws_parameters_have(parameters, WS_TRAIT_PLANE);
    Mode best = {.omega = INFINITY};
    double rival = INFINITY; /* the nearest other frequency */

    for (int across = 0; across <= HIGHEST_MODE; across++)
        for (int up = 0; up <= (plane ? HIGHEST_MODE : 0); up++) {
            const double k = hypot(wave_number(parameters, WS_SIDE_LEFT, across),
                                   plane ? wave_number(parameters, WS_SIDE_BOTTOM, up) : 0);
            Mode mode = {.across = across, .up = up, .omega = hypot(k, parameters->mass)};
            if (fabs(mode.omega - best.omega) < 1e-9)
                continue;
            if (fabs(mode.omega - omega) < fabs(best.omega - omega)) {
                rival = best.omega;
                best = mode;
            } else if (fabs(mode.omega - omega) < fabs(rival - omega)) {
                rival = mode.omega;
            }
        }

    const double miss = fabs(best.omega - omega), gap = fabs(rival - best.omega);
    if (!(miss < MODE_TOLERANCE * omega && miss < 0.3 * gap && resolution < gap))
        return NULL;
    return plane ? g_strdup_printf(_("mode (%d, %d)"), best.across, best.up)
                 : g_strdup_printf(_("mode %d"), best.across);
}

char *ws_name_peak(const WsParameters *parameters, double omega, double resolution)
{
    if (!ws_parameters_are_driven(parameters))
        return parameters->potential ? NULL : name_mode(parameters, omega, resolution);

    const double overtone = round(omega / parameters->frequency);
    if (!ws_formula_uses(ws_parameters_drive(parameters), WS_VARIABLE_OMEGA) ||
        !(fabs(omega - overtone * parameters->frequency) < 0.5 * resolution))
        return NULL;
    return overtone == 1 ? g_strdup(_("drive"))
                         : g_strdup_printf(_("%s × drive"), ws_number_fixed(overtone, 0).text);
}
