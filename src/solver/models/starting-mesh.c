#include "solver/models/starting-mesh.h"

#include "solver/numerics/vector.h"

#include <math.h>
#include <string.h>

enum {
    FEWEST_SAMPLES = 128,
    MOST_SAMPLES = 4096,
    SAMPLES_PER_WIDTH = 8,
    MOST_NEWTON_STEPS = 20,
};

#define NARROWEST ((double)SAMPLES_PER_WIDTH / MOST_SAMPLES)
/* No mesh resolves a jump, and one that tried would fold. It counts as this wide. */
#define JUMP_WIDTH 0.05
/* The series ends where the kernel has fallen by e to this power. Any cut gives a smooth mesh. */
#define KERNEL_REACH 12

/* The shape's rise or fall across each of the places i/cells, from i = 1 on. */
typedef struct {
    int cells;
    double *rise;
    double total, width;
} Slopes;

static void slopes_clear(Slopes *slopes)
{
    g_free(slopes->rise);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Slopes, slopes_clear)

static bool sample_slopes(Slopes *slopes, const WsParameters *parameters, int cells, GError **error)
{
    g_autofree double *x = g_new(double, cells);
    double *phi = slopes->rise = g_renew(double, slopes->rise, cells);
    double height = 0, squares = 0, total = 0, slope_squares = 0;

    for (int i = 0; i < cells; i++)
        x[i] = (i + 0.5) / cells;
    if (!ws_parameters_sample_shape(parameters, x, cells, phi, error))
        return false;
    for (int i = 0; i < cells; i++)
        height = MAX(height, fabs(phi[i]));
    for (int i = 0; i < cells - 1; i++) {
        squares += phi[i] / height * phi[i] / height;
        /* The round-off of a level shape is no slope. */
        phi[i] =
            fabs(phi[i + 1] - phi[i]) > 1e-14 * height ? fabs(phi[i + 1] - phi[i]) / height : 0;
        total += phi[i];
        slope_squares += phi[i] * phi[i];
    }
    /* Both measures give a Gaussian's width. The first is right for a kink or a bump on a plateau,
     * the second for several bumps. */
    const double by_slopes = total * total / slope_squares * sqrt(G_PI_2) / 4;
    const double by_height = sqrt(squares / slope_squares);
    *slopes =
        (Slopes){cells, phi, total, total > 0 ? fmin(fmin(by_slopes, by_height) / cells, 1) : 1};
    return true;
}

/* Samples as finely as the shape needs. What looks flat may hide a spike. */
static bool find_slopes(Slopes *slopes, const WsParameters *parameters, GError **error)
{
    for (int cells = FEWEST_SAMPLES;; cells = slopes->total > 0 ? 2 * cells : MOST_SAMPLES) {
        if (!sample_slopes(slopes, parameters, cells, error))
            return false;
        if (slopes->total > 0 && slopes->width * cells >= SAMPLES_PER_WIDTH)
            return true;
        if (cells == MOST_SAMPLES) {
            slopes->width = slopes->width * cells < 2 ? JUMP_WIDTH : fmax(slopes->width, NARROWEST);
            return true;
        }
    }
}

double ws_feature_width(const WsParameters *parameters)
{
    g_auto(Slopes) slopes = {0};

    return find_slopes(&slopes, parameters, NULL) ? slopes.width : 1;
}

/* The density of points is 1 + Σ term[k] cos kπx, from k = 1. */
typedef struct {
    int count;
    double *term;
} Series;

/* Smooths by exp(−kπ width). That kernel has long tails, which grade the mesh gently; a Gaussian
 * gains a fifth to a half as much. */
WS_VECTORIZED static Series smooth(const Slopes *slopes, double refinement)
{
    const int count = 1 + (int)(KERNEL_REACH / (G_PI * slopes->width)), n = slopes->cells - 1;
    const Series series = {count, g_new0(double, count)};
    g_autofree double *block = g_new(double, 3 * (size_t)n);
    double *cosine = block, *now = block + n, *before = now + n;
    const double fall = exp(-G_PI * slopes->width);
    double factor = 2 * refinement / slopes->total;

    for (int i = 0; i < n; i++) {
        cosine[i] = 2 * i < n ? cos(G_PI * (i + 1) / slopes->cells) : -cosine[n - 1 - i];
        before[i] = slopes->rise[i];
        now[i] = slopes->rise[i] * cosine[i];
    }
    for (int k = 1; k < count; k++) {
        double sum = 0;
#pragma omp simd reduction(+ : sum)
        for (int i = 0; i < n; i++) {
            const double next = 2 * cosine[i] * now[i] - before[i];
            sum += before[i] = now[i];
            now[i] = next;
        }
        series.term[k] = (factor *= fall) * sum;
    }
    return series;
}

enum {
    BATCH = 32
};

/* σ(x), which is the integral of the density, and the density itself. */
WS_VECTORIZED static void evaluate(const Series *series, const double *x, int count, double *sigma,
                                   double *density)
{
    for (int first = 0; first < count; first += BATCH) {
        const int size = MIN(BATCH, count - first);
        double turn[2][BATCH] = {{0}}, phase[2][BATCH], sum[2][BATCH] = {{0}};

        for (int j = 0; j < size; j++) {
            turn[0][j] = cos(G_PI * x[first + j]);
            turn[1][j] = sin(G_PI * x[first + j]);
        }
        memcpy(phase, turn, sizeof phase);
        for (int k = 1; k < series->count; k++) {
            const double term = series->term[k], integral = term / (k * G_PI);
#pragma omp simd
            for (int j = 0; j < BATCH; j++) {
                const double cosine = phase[0][j], sine = phase[1][j];
                sum[0][j] += term * cosine;
                sum[1][j] += integral * sine;
                phase[0][j] = cosine * turn[0][j] - sine * turn[1][j];
                phase[1][j] = sine * turn[0][j] + cosine * turn[1][j];
            }
        }
        for (int j = 0; j < size; j++) {
            density[first + j] = 1 + sum[0][j];
            sigma[first + j] = x[first + j] + sum[1][j];
        }
    }
}

/* Solves σ(x) = sigma by Newton's method, from a table with a few entries to each width. */
static void invert(const Series *series, const double *sigma, int count, double *x)
{
    const int entries = MAX(series->count, BATCH), size = MAX(entries, count);
    g_autofree double *block = g_new0(double, 3 * (size_t)size);
    double *places = block, *reached = block + size, *density = reached + size;

    for (int i = 0; i < entries; i++)
        places[i] = (double)i / (entries - 1);
    evaluate(series, places, entries, reached, density);
    for (int j = 0, i = 0; j < count; j++) {
        while (i < entries - 2 && reached[i + 1] < sigma[j])
            i++;
        x[j] = (i + (sigma[j] - reached[i]) / (reached[i + 1] - reached[i])) / (entries - 1);
    }

    double largest = 1;
    for (int step = 0; step < MOST_NEWTON_STEPS && largest > 1e-9; step++) {
        evaluate(series, x, count, reached, density);
        largest = 0;
        for (int j = 0; j < count; j++) {
            const double change = (reached[j] - sigma[j]) / density[j];
            x[j] = CLAMP(x[j] - change, 0, 1);
            largest = MAX(largest, fabs(change));
        }
    }
}

bool ws_starting_mesh(const WsParameters *parameters, const double *sigma, int count, double *x,
                      GError **error)
{
    g_auto(Slopes) slopes = {0};

    if (parameters->refinement > 0 && !find_slopes(&slopes, parameters, error))
        return false;
    if (slopes.total == 0) {
        memcpy(x, sigma, count * sizeof *x);
        return true;
    }

    const Series series = smooth(&slopes, parameters->refinement);
    invert(&series, sigma, count, x);
    g_free(series.term);
    return true;
}
