/* Slices are counted from the start, in the direction of the slide; dτ looks the same from either
 * end. */
#include "solver/methods/slide.h"

#include "solver/methods/slide-walls.h"
#include "solver/numerics/gsl-errors.h"
#include "solver/numerics/window.h"

#include <math.h>
#include <string.h>

/* How often a window is swept, and how much of each change is taken. The ends of τ need more. */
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

struct WsSlide {
    const WsProblem *problem;
    const WsStop *stop;
    const Tuning *tuning;
    size_t unit;             /* the size of y on one slice */
    size_t stride;           /* and the room for it */
    int ring;                /* slices kept */
    double *sources, *sides; /* g and J y + g, less their terms in final slices */
    double *y, *fresh;
    WsSlopes *slopes, change, scratch;
    WsWindow window[N_KINDS];
    double damping[N_KINDS];

    const WsSlideWalls *walls;
    const double *state, *b;
    double *x;
    int start_row, sign;
    int first, end; /* the window's rows */
};

double ws_slide_highest_courant(int order)
{
    return tunings[order == 4 ? 0 : G_N_ELEMENTS(tunings) - 1].highest_courant;
}

static int kind_of(const WsAbsorber *absorber)
{
    return 1 + (absorber->sides[0] != absorber->sides[1]);
}

WsSlide *ws_slide_new(const WsProblem *problem, double courant, const WsStop *stop)
{
    const int ring = MIN(problem->tau.count, DEEPEST + 2 * problem->tau.edge);
    const size_t unit = 2 * (size_t)problem->fields * problem->points;
    const size_t stride = (unit + LINE - 1) / LINE * LINE;
    double *block = ws_values_new((2 * ring + 2) * stride);
    WsSlide *slide = g_new(WsSlide, 1);

    *slide = (WsSlide){problem,
                       stop,
                       &tunings[problem->tau.order > 4],
                       unit,
                       stride,
                       ring,
                       block,
                       block + ring * stride,
                       block + 2 * ring * stride,
                       block + (2 * ring + 1) * stride,
                       g_new(WsSlopes, ring),
                       ws_slopes_new(problem),
                       .scratch = ws_slopes_new(problem)};
    while (slide->tuning->highest_courant <
           fmin(courant, ws_slide_highest_courant(problem->tau.order)))
        slide->tuning++;
    for (int i = 0; i < ring; i++)
        slide->slopes[i] = ws_slopes_new(problem);
    for (int i = 0; i < problem->n_absorbing; i++)
        slide->damping[kind_of(&problem->absorbing[i])] =
            ws_absorber_damping(problem, &problem->absorbing[i]);
    ws_gsl_return_errors();
    return slide;
}

void ws_slide_free(WsSlide *slide)
{
    for (int i = 0; i < slide->ring; i++)
        ws_slopes_clear(&slide->slopes[i]);
    ws_slopes_clear(&slide->change);
    ws_slopes_clear(&slide->scratch);
    g_free(slide->slopes);
    g_free(slide->sources);
    g_free(slide);
}

static int row_of(const WsSlide *slide, int n)
{
    return slide->start_row + slide->sign * n;
}

static double *in_ring(const WsSlide *slide, double *ring, int n)
{
    return ring + n % slide->ring * slide->stride;
}

/* Where in y an absorbing point has its damping. */
static size_t damped_entry(const WsSlide *slide, const WsAbsorber *absorber)
{
    return (slide->sign > 0 ? slide->unit : slide->unit / 2) - slide->problem->points +
           absorber->point;
}

static void invert(WsSlide *slide)
{
    for (int kind = 0; kind < N_KINDS; kind++)
        if (kind == 0 || slide->damping[kind] > 0)
            ws_window_invert(&slide->window[kind], &slide->problem->tau, slide->damping[kind],
                             slide->first, slide->end);
}

/* Sets `y` to that on slice n, from the window's right-hand sides. */
static void find_y(const WsSlide *slide, int n)
{
    const WsProblem *problem = slide->problem;
    const int count = slide->end - slide->first, i = n - 1 - slide->first;
    const double *sides[WS_LONGEST_WINDOW];

    for (int k = 0, place = slide->first % slide->ring; k < count; k++, place++)
        sides[k] =
            slide->sides + (place < slide->ring ? place : place - slide->ring) * slide->stride;
    ws_combine(slide->window[0].inverse[i], sides, count, slide->unit, slide->y);
    for (int a = 0; a < problem->n_absorbing; a++) {
        const double *weights = slide->window[kind_of(&problem->absorbing[a])].inverse[i];
        const size_t entry = damped_entry(slide, &problem->absorbing[a]);
        double sum = 0;
        for (int k = 0; k < count; k++)
            sum += weights[k] * sides[k][entry];
        slide->y[entry] = sum;
    }
}

/* Moves the right-hand side of slice n toward ±(δu̇, δR) + g, with those two in `fresh`. */
WS_VECTORIZED static void take_fresh(const WsSlide *slide, int n, double share)
{
    const double *source = in_ring(slide, slide->sources, n), *fresh = slide->fresh,
                 sign = slide->sign;
    double *side = in_ring(slide, slide->sides, n);
    const size_t unit = slide->unit;

#pragma omp simd
    for (size_t j = 0; j < unit; j++)
        side[j] += share * (source[j] + sign * fresh[j] - side[j]);
}

static void relax(WsSlide *slide, int n, double share)
{
    const WsProblem *problem = slide->problem;
    const WsSlopes *at = &slide->slopes[n % slide->ring];
    const WsFieldLines momentum = ws_slice_in(problem, slide->y, 1);
    WsSlopes change = slide->change;

    change.dot = ws_slice_in(problem, slide->fresh, 0);
    ws_slopes_take_space(&change, problem, ws_slice_in(problem, slide->y, 0));
    ws_slide_walls_before(slide->walls, n, at, ws_slice_in(problem, slide->y, 0), momentum);
    problem->model->kernels->find_slopes(problem, at, &change, momentum);
    ws_slopes_fluxes(at, &change, problem, slide->change.dot, ws_slice_in(problem, slide->fresh, 1),
                     &slide->scratch);
    ws_slide_walls_after(slide->walls, n, at, &change, momentum,
                         ws_slice_in(problem, slide->fresh, 1));
    take_fresh(slide, n, share);
}

/* Brings slice n into the window. */
static void enter(WsSlide *slide, int n)
{
    const WsProblem *problem = slide->problem;
    const int row = row_of(slide, n), points = problem->points;
    const WsFieldLines b = ws_state_slice(problem, slide->b, row);
    const double factor = -slide->sign / ws_sbp_weight(&problem->tau, row);
    double *source = in_ring(slide, slide->sources, n);
    const WsFieldLines push = ws_slice_in(problem, source, 1);

    ws_slopes_take(&slide->slopes[n % slide->ring], problem, slide->state, row, false);
    memset(source, 0, slide->unit / 2 * sizeof *source);
    for (int u = 0; u < problem->fields; u++)
        for (int j = 0; j < points; j++)
            push.of[u][j] = factor * b.of[u][j] / problem->weight[j];
    memcpy(in_ring(slide, slide->sides, n), source, slide->unit * sizeof *source);
}

/* Takes the terms in slice n, which is final, out of the window's rows. */
static void retire(const WsSlide *slide, int n, const double *y)
{
    const WsProblem *problem = slide->problem;

    for (int later = slide->first; later < slide->end; later++) {
        const WsSbpRow row = ws_sbp_row(&problem->tau, later);
        const int k = n - row.first;
        if (k < 0 || row.entry[k] == 0)
            continue;

        const double average = ws_sbp_average_row(&problem->tau, later).entry[k];
        for (int i = 0; i < 2; i++) {
            double *target = in_ring(slide, i ? slide->sides : slide->sources, later);
            ws_add_scaled(-row.entry[k], y, slide->unit, target);
            for (int a = 0; a < problem->n_absorbing; a++) {
                const size_t entry = damped_entry(slide, &problem->absorbing[a]);
                target[entry] -=
                    slide->damping[kind_of(&problem->absorbing[a])] * average * y[entry];
            }
        }
    }
}

/* The conditions give y on the starting slice, and its slopes. */
static void depart(WsSlide *slide)
{
    const WsProblem *problem = slide->problem;
    const WsFieldLines value = ws_slice_in(problem, slide->y, 0),
                       momentum = ws_slice_in(problem, slide->y, 1);
    const WsFieldLines slope = ws_slice_in(problem, slide->fresh, 0),
                       force = ws_slice_in(problem, slide->fresh, 1);
    const double penalty = 1 / ws_sbp_weight(&problem->tau, 0);

    for (int u = 0; u < problem->fields; u++)
        for (int j = 0; j < problem->points; j++) {
            value.of[u][j] =
                ws_state_multiplier(problem, slide->b, u, WS_VALUE)[j] / problem->weight[j];
            slope.of[u][j] =
                ws_state_multiplier(problem, slide->b, u, WS_SLOPE)[j] / problem->weight[j];
            slide->change.dot.of[u][j] =
                slope.of[u][j] + (slide->sign > 0 ? penalty * value.of[u][j] : 0);
        }
    ws_slopes_take_space(&slide->change, problem, value);
    ws_slopes_fluxes(&slide->slopes[0], &slide->change, problem, momentum, force, &slide->scratch);
    /* The last row of G has P itself too. */
    if (slide->sign < 0)
        ws_add_scaled(penalty, momentum.of[0], slide->unit / 2, force.of[0]);
    take_fresh(slide, 0, 1);
    ws_slice_copy(problem, value, ws_state_slice(problem, slide->x, slide->start_row));
    retire(slide, 0, slide->y);
}

/* Makes the next `count` slices final. */
static void advance(WsSlide *slide, int count)
{
    const WsProblem *problem = slide->problem;

    /* Each y waits in the place of a source that is no longer needed. */
    for (int n = slide->first + 1; n <= slide->first + count; n++) {
        find_y(slide, n);
        ws_slice_copy(problem, ws_slice_in(problem, slide->y, 0),
                      ws_state_slice(problem, slide->x, row_of(slide, n)));
        memcpy(in_ring(slide, slide->sources, n - 1), slide->y, slide->unit * sizeof *slide->y);
    }
    slide->first += count;
    if (slide->first == slide->end)
        return;
    for (int n = slide->first - count + 1; n <= slide->first; n++)
        retire(slide, n, in_ring(slide, slide->sources, n - 1));
    relax(slide, slide->first, 1);
}

void ws_slide_solve(WsSlide *slide, const double *state, WsEnd start, const double *b,
                    double tolerance, double *x)
{
    const WsProblem *problem = slide->problem;
    const int last = problem->tau.count - 1, edge = problem->tau.edge;
    /* Each slice more gains nearly a digit. */
    const int depth =
        (int)CLAMP(round(3.5 - 1.2 * log10(tolerance)), problem->tau.order + 1, DEEPEST);
    g_auto(WsSlideWalls) walls = ws_slide_walls_new(problem, start == WS_LAST_SLICE);

    slide->walls = &walls;
    slide->state = state;
    slide->b = b;
    slide->x = x;
    slide->start_row = ws_end_row(problem, start);
    slide->sign = start == WS_FIRST_SLICE ? 1 : -1;
    slide->first = slide->end = 0;
    while (slide->first < last && !ws_stop_requested(slide->stop)) {
        const int entered = slide->end,
                  wanted = slide->first + depth + (slide->first == 0 ? edge : 0);
        slide->end = wanted > last - edge ? last : wanted;

        const bool at_end = slide->first == 0 || slide->end == last;
        const Relaxation relaxation = at_end ? slide->tuning->at_ends : slide->tuning->inside;
        for (int n = entered; n < slide->end; n++)
            enter(slide, n);
        if (slide->first == 0)
            depart(slide);
        if (at_end || slide->first == edge)
            invert(slide);
        for (int sweep = 0; sweep < relaxation.sweeps; sweep++)
            for (int n = slide->first + 1; n < slide->end; n++) {
                find_y(slide, n);
                relax(slide, n, sweep == 0 && n >= entered && !at_end ? 1 : relaxation.share);
            }
        advance(slide, slide->end == last ? last - slide->first : slide->first == 0 ? edge : 1);
    }
}
