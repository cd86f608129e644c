/* Slices are counted from the start, in the direction of the strip; dτ looks the same from either
 * end. */
#include "solver/methods/strip.h"

#include "solver/methods/damping.h"
#include "solver/methods/strip-walls.h"
#include "solver/numerics/gsl-errors.h"
#include "solver/numerics/strip-inverse.h"

#include <math.h>
#include <string.h>

/* How often a strip is swept, and how much of each change is taken. The ends of τ need more. */
typedef struct {
    int sweeps;
    double share;
} Relaxation;

typedef struct {
    double highest_courant;
    Relaxation inside, at_ends;
} Tuning;

/* Found by trial on y′ = iωy. Order 4 has one, and order 6 two. */
static const Tuning tunings[] = {
    {1.3, {2, 0.9}, {10, 0.85}},
    {0.76, {2, 0.8}, {40, 0.55}},
    {0.92, {3, 0.7}, {60, 0.4}},
    {1.05, {5, 0.55}, {150, 0.3}},
};

enum {
    N_KINDS = 3, /* of points: inside, on one absorbing wall, and on two */
    DEEPEST = 10,
    LINE = 8, /* values to a line of the cache */
};

struct WsStrip {
    const WsProblem *problem;
    const WsStop *stop;
    const Tuning *tuning;
    size_t unit;             /* the size of y on one slice */
    size_t stride;           /* and the room for it */
    int ring;                /* slices kept */
    double *sources, *sides; /* g and J y + g, less their terms in final slices */
    double *y, *fresh;
    WsSlopes *slopes, change, scratch;
    WsStripInverse inverses[N_KINDS];
    double damping[N_KINDS];

    const WsStripWalls *walls;
    WsDamper *damper; /* its force is relaxed with the latest values of the slices nearby */
    double *pull;
    const double *state, *b;
    double *x;
    int start_row, sign;
    int first, end; /* the strip's rows */
};

double ws_strip_highest_courant(int order)
{
    return tunings[order == 4 ? 0 : G_N_ELEMENTS(tunings) - 1].highest_courant;
}

static int kind_of(const WsAbsorber *absorber)
{
    return 1 + (absorber->sides[0] != absorber->sides[1]);
}

WsStrip *ws_strip_new(const WsProblem *problem, double courant, const WsStop *stop)
{
    const int ring = MIN(problem->tau.count, DEEPEST + 2 * problem->tau.edge);
    const size_t unit = 2 * (size_t)problem->fields * problem->points;
    const size_t stride = (unit + LINE - 1) / LINE * LINE;
    double *block = ws_values_new((2 * ring + 3) * stride);
    WsStrip *strip = g_new(WsStrip, 1);

    *strip = (WsStrip){.problem = problem,
                       .stop = stop,
                       .tuning = &tunings[problem->tau.order > 4],
                       .unit = unit,
                       .stride = stride,
                       .ring = ring,
                       .sources = block,
                       .sides = block + ring * stride,
                       .y = block + 2 * ring * stride,
                       .fresh = block + (2 * ring + 1) * stride,
                       .pull = block + (2 * ring + 2) * stride,
                       .slopes = g_new(WsSlopes, ring),
                       .change = ws_slopes_new_bare(problem),
                       .scratch = ws_slopes_new_bare(problem)};
    while (strip->tuning->highest_courant <
           fmin(courant, ws_strip_highest_courant(problem->tau.order)))
        strip->tuning++;
    for (int i = 0; i < ring; i++)
        strip->slopes[i] = ws_slopes_new(problem);
    for (int i = 0; i < problem->n_absorbing; i++)
        strip->damping[kind_of(&problem->absorbing[i])] =
            ws_absorber_damping(problem, &problem->absorbing[i]);
    ws_gsl_return_errors();
    return strip;
}

void ws_strip_free(WsStrip *strip)
{
    for (int i = 0; i < strip->ring; i++)
        ws_slopes_clear(&strip->slopes[i]);
    ws_slopes_clear(&strip->change);
    ws_slopes_clear(&strip->scratch);
    g_free(strip->slopes);
    g_free(strip->sources);
    g_free(strip);
}

static int row_of(const WsStrip *strip, int n)
{
    return strip->start_row + strip->sign * n;
}

static double *in_ring(const WsStrip *strip, double *ring, int n)
{
    return ring + n % strip->ring * strip->stride;
}

/* Where in y an absorbing point has its damping. */
static size_t damped_entry(const WsStrip *strip, const WsAbsorber *absorber)
{
    return (strip->sign > 0 ? strip->unit : strip->unit / 2) - strip->problem->points +
           absorber->point;
}

static void invert(WsStrip *strip)
{
    for (int kind = 0; kind < N_KINDS; kind++)
        if (kind == 0 || strip->damping[kind] > 0)
            ws_strip_invert(&strip->inverses[kind], &strip->problem->tau, strip->damping[kind],
                            strip->first, strip->end);
}

/* Sets `y` to that on slice n, from the strip's right-hand sides. */
static void find_y(const WsStrip *strip, int n)
{
    const WsProblem *problem = strip->problem;
    const int count = strip->end - strip->first, i = n - 1 - strip->first;
    const double *sides[WS_LONGEST_STRIP];

    for (int k = 0, place = strip->first % strip->ring; k < count; k++, place++)
        sides[k] =
            strip->sides + (place < strip->ring ? place : place - strip->ring) * strip->stride;
    ws_combine(strip->inverses[0].inverse[i], sides, count, strip->unit, strip->y);
    for (int a = 0; a < problem->n_absorbing; a++) {
        const double *weights = strip->inverses[kind_of(&problem->absorbing[a])].inverse[i];
        const size_t entry = damped_entry(strip, &problem->absorbing[a]);
        double sum = 0;
        for (int k = 0; k < count; k++)
            sum += weights[k] * sides[k][entry];
        strip->y[entry] = sum;
    }
}

/* Moves the right-hand side of slice n toward ±(δu̇, δR) + g, with those two in `fresh`. */
WS_VECTORIZED static void take_fresh(const WsStrip *strip, int n, double share)
{
    const double *source = in_ring(strip, strip->sources, n), *fresh = strip->fresh,
                 sign = strip->sign;
    double *side = in_ring(strip, strip->sides, n);
    const size_t unit = strip->unit;

#pragma omp simd
    for (size_t j = 0; j < unit; j++)
        side[j] += share * (source[j] + sign * fresh[j] - side[j]);
}

/* In the transpose, damping is a part of δP, and of the flow. */
static void take_out_pull(WsStrip *strip, int row, const WsSlopes *at, WsFieldLines momentum)
{
    const WsProblem *problem = strip->problem;
    const WsFieldLines pull = ws_slice_in(problem, strip->pull, 0);

    ws_damper_note_values(strip->damper, row, &at->sites, ws_slice_in(problem, strip->y, 0));
    ws_slice_clear(problem, pull);
    ws_damper_pull(strip->damper, row, &at->sites, pull);
    ws_add_scaled(-1, strip->pull, strip->unit / 2, momentum.of[0]);
}

static void relax(WsStrip *strip, int n, double share)
{
    const WsProblem *problem = strip->problem;
    const WsSlopes *at = &strip->slopes[n % strip->ring];
    const WsFieldLines momentum = ws_slice_in(problem, strip->y, 1),
                       force = ws_slice_in(problem, strip->fresh, 1);
    const int row = row_of(strip, n);
    WsSlopes change = strip->change;

    change.dot = ws_slice_in(problem, strip->fresh, 0);
    ws_slopes_take_space(&change, problem, ws_slice_in(problem, strip->y, 0));
    ws_strip_walls_before(strip->walls, n, at, ws_slice_in(problem, strip->y, 0), momentum);
    if (strip->damper && strip->sign < 0)
        take_out_pull(strip, row, at, momentum);
    problem->model->kernels->find_slopes(problem, at, &change, momentum);
    ws_slopes_fluxes(at, &change, problem, strip->change.dot, force, &strip->scratch);
    if (strip->damper && strip->sign < 0) {
        ws_sites_add_carried(&at->sites, problem, ws_slice_in(problem, strip->pull, 0), force,
                             ws_slice_in(problem, strip->pull, 1));
    } else if (strip->damper) {
        ws_damper_note(strip->damper, row, &at->sites, &change);
        ws_damper_add(strip->damper, row, 1, force);
    }
    ws_strip_walls_after(strip->walls, n, at, &change, momentum, force);
    take_fresh(strip, n, share);
}

/* Brings slice n into the strip. */
static void enter(WsStrip *strip, int n)
{
    const WsProblem *problem = strip->problem;
    const int row = row_of(strip, n), points = problem->points;
    const WsFieldLines b = ws_state_slice(problem, strip->b, row);
    const double factor = -strip->sign / ws_sbp_weight(&problem->tau, row);
    double *source = in_ring(strip, strip->sources, n);
    const WsFieldLines push = ws_slice_in(problem, source, 1);

    ws_slopes_take(&strip->slopes[n % strip->ring], problem, strip->state, row, false);
    memset(source, 0, strip->unit / 2 * sizeof *source);
    for (int u = 0; u < problem->fields; u++)
        for (int j = 0; j < points; j++)
            push.of[u][j] = factor * b.of[u][j] / problem->weight[j];
    memcpy(in_ring(strip, strip->sides, n), source, strip->unit * sizeof *source);
}

/* Takes the terms in slice n, which is final, out of the strip's rows. */
static void retire(const WsStrip *strip, int n, const double *y)
{
    const WsProblem *problem = strip->problem;

    for (int later = strip->first; later < strip->end; later++) {
        const WsSbpRow row = ws_sbp_row(&problem->tau, later);
        const int k = n - row.first;
        if (k < 0 || row.entry[k] == 0)
            continue;

        const double average = ws_sbp_average_row(&problem->tau, later).entry[k];
        for (int i = 0; i < 2; i++) {
            double *target = in_ring(strip, i ? strip->sides : strip->sources, later);
            ws_add_scaled(-row.entry[k], y, strip->unit, target);
            for (int a = 0; a < problem->n_absorbing; a++) {
                const size_t entry = damped_entry(strip, &problem->absorbing[a]);
                target[entry] -=
                    strip->damping[kind_of(&problem->absorbing[a])] * average * y[entry];
            }
        }
    }
}

/* The conditions give y on the starting slice, and its slopes. */
static void depart(WsStrip *strip)
{
    const WsProblem *problem = strip->problem;
    const WsFieldLines value = ws_slice_in(problem, strip->y, 0),
                       momentum = ws_slice_in(problem, strip->y, 1);
    const WsFieldLines slope = ws_slice_in(problem, strip->fresh, 0),
                       force = ws_slice_in(problem, strip->fresh, 1);
    const double penalty = 1 / ws_sbp_weight(&problem->tau, 0);

    for (int u = 0; u < problem->fields; u++)
        for (int j = 0; j < problem->points; j++) {
            value.of[u][j] =
                ws_state_multiplier(problem, strip->b, u, WS_VALUE)[j] / problem->weight[j];
            slope.of[u][j] =
                ws_state_multiplier(problem, strip->b, u, WS_SLOPE)[j] / problem->weight[j];
            strip->change.dot.of[u][j] =
                slope.of[u][j] + (strip->sign > 0 ? penalty * value.of[u][j] : 0);
        }
    ws_slopes_take_space(&strip->change, problem, value);
    ws_slopes_fluxes(&strip->slopes[0], &strip->change, problem, momentum, force, &strip->scratch);
    if (strip->damper && strip->sign > 0)
        ws_damper_note(strip->damper, 0, &strip->slopes[0].sites, &strip->change);
    /* The last row of G has P itself too. */
    if (strip->sign < 0)
        ws_add_scaled(penalty, momentum.of[0], strip->unit / 2, force.of[0]);
    take_fresh(strip, 0, 1);
    ws_slice_copy(problem, value, ws_state_slice(problem, strip->x, strip->start_row));
    retire(strip, 0, strip->y);
}

/* Makes the next `count` slices final. */
static void advance(WsStrip *strip, int count)
{
    const WsProblem *problem = strip->problem;

    /* Each y waits in the place of a source that is no longer needed. */
    for (int n = strip->first + 1; n <= strip->first + count; n++) {
        find_y(strip, n);
        ws_slice_copy(problem, ws_slice_in(problem, strip->y, 0),
                      ws_state_slice(problem, strip->x, row_of(strip, n)));
        memcpy(in_ring(strip, strip->sources, n - 1), strip->y, strip->unit * sizeof *strip->y);
    }
    strip->first += count;
    if (strip->first == strip->end)
        return;
    for (int n = strip->first - count + 1; n <= strip->first; n++)
        retire(strip, n, in_ring(strip, strip->sources, n - 1));
    relax(strip, strip->first, 1);
}

void ws_strip_solve(WsStrip *strip, const double *state, WsEnd start, const double *b,
                    double tolerance, double *x)
{
    const WsProblem *problem = strip->problem;
    const int last = problem->tau.count - 1, edge = problem->tau.edge;
    /* Each slice more gains nearly a digit. */
    const int depth =
        (int)CLAMP(round(3.5 - 1.2 * log10(tolerance)), problem->tau.order + 1, DEEPEST);
    g_auto(WsStripWalls) walls = ws_strip_walls_new(problem, start == WS_LAST_SLICE);
    g_autoptr(WsDamper) damper = ws_damper_new(problem, true);

    strip->walls = &walls;
    strip->damper = damper;
    strip->state = state;
    strip->b = b;
    strip->x = x;
    strip->start_row = ws_end_row(problem, start);
    strip->sign = start == WS_FIRST_SLICE ? 1 : -1;
    strip->first = strip->end = 0;
    while (strip->first < last && !ws_stop_requested(strip->stop)) {
        const int entered = strip->end,
                  wanted = strip->first + depth + (strip->first == 0 ? edge : 0);
        strip->end = wanted > last - edge ? last : wanted;

        const bool at_end = strip->first == 0 || strip->end == last;
        const Relaxation relaxation = at_end ? strip->tuning->at_ends : strip->tuning->inside;
        for (int n = entered; n < strip->end; n++)
            enter(strip, n);
        if (strip->first == 0)
            depart(strip);
        if (at_end || strip->first == edge)
            invert(strip);
        for (int sweep = 0; sweep < relaxation.sweeps; sweep++)
            for (int n = strip->first + 1; n < strip->end; n++) {
                find_y(strip, n);
                relax(strip, n, sweep == 0 && n >= entered && !at_end ? 1 : relaxation.share);
            }
        advance(strip, strip->end == last ? last - strip->first : strip->first == 0 ? edge : 1);
    }
}
