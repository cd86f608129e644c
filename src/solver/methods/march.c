#include "solver/methods/march.h"

#include "solver/methods/damping.h"
#include "solver/methods/mover.h"

#include <string.h>

enum {
    RING = 4, /* slices kept without a state */
};

enum {
    MOMENTUM,
    NEXT_MOMENTUM,
    ACROSS,
    FLOW,
    SOURCE = FLOW + WS_MOST_DIRECTIONS,
    RATES,
    N_WORK_SLICES
};

struct WsMarch {
    const WsProblem *problem;
    WsLines first_field, first_place;
    size_t field_stride, place_stride;
    WsStep step; /* its momentum is P[n]; its next one is P[n−1], which becomes P[n+1] */
    double *block;
    WsValues (*drags)[2]; /* f at each absorbing point, on the latest even and odd slice */
    WsDamper *damper;
    WsMover *mover;
    WsSlopes slopes;
    double spacing;
    int row, start_row; /* the second is where the current step began */
    double start_tau;
};

static WsFieldLines slice_at(const WsMarch *march, int row)
{
    return ws_field_lines(march->problem, ws_line(march->first_field, row), march->field_stride);
}

static WsPlaces places_at(const WsMarch *march, int row)
{
    return ws_places_in(march->problem, ws_line(march->first_place, row), march->place_stride);
}

/* The frames of the current slice, for which the next one's places must be known. */
WS_VECTORIZED static void take_frames(WsMarch *march)
{
    const WsProblem *problem = march->problem;
    const int row = march->row, behind = row - (row > march->start_row);
    const int ahead = row + (!problem->mesh || row < problem->tau.count - 1);
    const double factor = 1 / ((ahead - behind) * march->spacing);

    if (march->mover && ahead > row)
        ws_mover_place(march->mover, march->spacing, places_at(march, row),
                       places_at(march, ahead));
    for (int i = 0; i < problem->model->directions; i++) {
        const double *later = places_at(march, ahead).along[i],
                     *earlier = places_at(march, behind).along[i];
        double *rate = march->step.sites.flow.along[i];
        const int points = problem->points;
#pragma omp simd
        for (int j = 0; j < points; j++)
            rate[j] = factor * (later[j] - earlier[j]);
    }
    ws_sites_take_frames(&march->step.sites, problem, places_at(march, row));
}

static void take_sites(WsMarch *march)
{
    WsStep *step = &march->step;

    step->sites.tau = march->start_tau + (march->row - march->start_row) * march->spacing;
    ws_sites_take_potential(&step->sites, march->problem,
                            step->now.of[ws_model_wave(march->problem->model)]);
    if (step->sites.area)
        take_frames(march);
}

static void depart(WsMarch *march)
{
    const WsProblem *problem = march->problem;
    WsStep *step = &march->step;

    step->now = slice_at(march, 0);
    ws_slice_copy(problem, problem->initial[WS_VALUE], step->now);
    for (int i = 0; march->mover && i < problem->model->directions; i++)
        memcpy(places_at(march, 0).along[i], problem->first_places.along[i],
               problem->points * sizeof(double));
    take_sites(march);

    /* Each point's fluxes may take the place of its σ slopes. */
    WsSlopes first = {.dot = problem->initial[WS_SLOPE],
                      .prime = {step->flow[0], step->flow[1]},
                      .sites = step->sites};
    ws_slopes_take_space(&first, problem, step->now);
    for (int i = 0; i < problem->n_absorbing; i++)
        march->drags[i][0] = ws_slopes_drag(&first, problem, &problem->absorbing[i]).force;
    problem->model->kernels->fluxes(problem, &first, NULL,
                                    &(WsSlopes){.wave = step->source,
                                                .dot = step->momentum,
                                                .prime = {step->flow[0], step->flow[1]}});
}

static WsMarch *march_new(const WsProblem *problem, double *state, bool moves_mesh)
{
    const int own_fields = state ? 0 : RING, own_places = moves_mesh && !problem->mesh ? RING : 0;
    const size_t ring_stride = (size_t)RING * problem->points;
    double *block = ws_slices_new(problem, N_WORK_SLICES + own_fields + own_places);
    double *fields = state ? state : ws_slice_in(problem, block, N_WORK_SLICES).of[0];
    WsMarch *march = g_new(WsMarch, 1);

    *march = (WsMarch){
        .problem = problem,
        .first_field = {.data = fields, .length = problem->points, .mask = own_fields - 1},
        .first_place = {.data = own_places
                                    ? ws_slice_in(problem, block, N_WORK_SLICES + own_fields).of[0]
                                    : problem->mesh,
                        .length = problem->points,
                        .mask = own_places - 1},
        .field_stride = own_fields ? ring_stride : ws_problem_points(problem),
        .place_stride = own_places ? ring_stride : ws_problem_points(problem),
        .step = {.momentum = ws_slice_in(problem, block, MOMENTUM),
                 .next_momentum = ws_slice_in(problem, block, NEXT_MOMENTUM),
                 .across = ws_slice_in(problem, block, ACROSS),
                 .flow = {ws_slice_in(problem, block, FLOW), ws_slice_in(problem, block, FLOW + 1)},
                 .source = ws_slice_in(problem, block, SOURCE).of[0],
                 .rates = ws_slice_in(problem, block, RATES),
                 .sites = ws_sites_new(problem)},
        .block = block,
        .drags = g_malloc0_n(problem->n_absorbing, sizeof *march->drags),
        .damper = ws_damper_new(problem, false),
        .mover = moves_mesh ? ws_mover_new(problem) : NULL,
        .spacing = problem->tau.spacing};
    if (march->damper)
        ws_damper_set_march(march->damper, march->spacing);
    depart(march);
    return march;
}

WsMarch *ws_march_new(const WsProblem *problem, double *state)
{
    return march_new(problem, state, ws_problem_follows(problem) && !problem->mesh);
}

WsMarch *ws_march_new_laying(WsProblem *problem, double *state)
{
    problem->mesh = ws_grids_new(problem, problem->model->directions);
    return march_new(problem, state, true);
}

void ws_march_free(WsMarch *march)
{
    g_clear_pointer(&march->damper, ws_damper_free);
    g_clear_pointer(&march->mover, ws_mover_free);
    ws_sites_clear(&march->step.sites);
    g_free(march->block);
    g_free(march->drags);
    g_free(march);
}

/* Adds the drag to the momenta of the slice just reached. */
static void absorb(WsMarch *march, int index)
{
    const WsProblem *problem = march->problem;
    const WsStep *step = &march->step;
    const WsAbsorber *absorber = &problem->absorbing[index];
    const int point = absorber->point;
    const double weight = march->spacing * absorber->strength;
    const WsValues moves = ws_values_at(problem, problem->moves, point);
    const WsSite site = ws_site_at(&step->sites, problem, point);
    const WsWallSite wall =
        ws_wall_site(problem, absorber, &site.frame, &step->sites.places,
                     problem->t_dot0 * step->sites.tau + step->now.of[0][point]);
    WsValues *drag = &march->drags[index][march->row % 2];
    WsValues momenta = ws_values_add(ws_values_at(problem, step->momentum, point),
                                     march->row == march->start_row + 1 ? 0 : weight, *drag);
    WsPoint still = {.wave = step->now.of[ws_model_wave(problem->model)][point]};

    for (int i = 0; i < problem->model->directions; i++)
        for (int u = 0; u < problem->fields; u++)
            still.prime[i].of[u] = ws_problem_slope_at(problem, i, step->now.of[u], point);
    *drag = problem->model->kernels->settle(&site, &wall, &still, weight, &momenta, &moves);
    momenta = ws_values_add(momenta, weight, *drag);
    for (int u = 0; u < problem->fields; u++)
        step->momentum.of[u][point] = momenta.of[u];
}

WS_VECTORIZED static void damp(WsMarch *march)
{
    const WsStep *step = &march->step;
    const int row = march->row - march->start_row, points = march->problem->points;
    const double factor = 1 / step->leap;

    /* On an even mesh the rates are the τ slopes, which the step has no need to store. */
    for (int u = 0;
         !step->sites.area && u < (march->problem->damping > 0 ? march->problem->fields : 1); u++) {
        const double *next = step->next.of[u], *from = step->from.of[u];
        double *rate = step->rates.of[u];
#pragma omp simd
        for (int j = 0; j < points; j++)
            rate[j] = factor * (next[j] - from[j]);
    }
    ws_damper_note_rates(march->damper, row, &step->sites, step->rates);
    ws_damper_add(march->damper, row, step->leap, step->next_momentum);
}

void ws_march_iterate(WsMarch *march)
{
    const WsProblem *problem = march->problem;
    const int wave = ws_model_wave(problem->model);
    const bool starting = march->row == march->start_row;
    WsStep *step = &march->step;

    if (starting) {
        step->from = step->now;
        ws_slice_copy(problem, step->momentum, step->next_momentum);
    }
    step->next = slice_at(march, march->row + 1);
    step->leap = starting ? march->spacing : 2 * march->spacing;
    problem->model->kernels->step(problem, step);
    if (march->damper)
        damp(march);
    if (march->mover)
        ws_mover_watch(march->mover, &step->sites, step->now.of[wave], step->rates.of[wave],
                       march->spacing);

    const WsFieldLines earlier_momentum = step->momentum;
    step->momentum = step->next_momentum;
    step->next_momentum = earlier_momentum;
    step->from = step->now;
    step->now = step->next;
    march->row++;
    take_sites(march);
    for (int i = 0; i < problem->n_absorbing; i++)
        absorb(march, i);
}

WsFieldLines ws_march_slice(const WsMarch *march)
{
    return march->step.now;
}

void ws_march_set_step(WsMarch *march, double step)
{
    march->spacing = step;
    march->start_row = march->row;
    march->start_tau = march->step.sites.tau;
    if (march->damper)
        ws_damper_set_march(march->damper, step);
    if (march->mover)
        take_frames(march);
}

/* They lie in the step's scratch. */
const WsSlopes *ws_march_slopes(WsMarch *march)
{
    const WsProblem *problem = march->problem;
    const WsStep *step = &march->step;

    march->slopes = (WsSlopes){
        .dot = step->rates, .prime = {step->flow[0], step->flow[1]}, .sites = step->sites};
    ws_slopes_take_space(&march->slopes, problem, step->now);
    problem->model->kernels->find_slopes(problem, &march->slopes, NULL, step->momentum);
    return &march->slopes;
}
