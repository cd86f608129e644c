#include "solver/methods/march.h"

enum {
    RING = 4, /* slices kept without a state */
    N_WORK_SLICES = 4 + WS_MOST_DIRECTIONS
};

struct WsMarch {
    const WsProblem *problem;
    WsLines first_field;
    size_t field_stride;
    WsStep step; /* its momentum is P[n]; its next one is P[n−1], which becomes P[n+1] */
    double *block;
    WsValues (*drags)[2]; /* f at each absorbing point, on the latest even and odd slice */
    double spacing;
    int row;
    bool starting;
};

static WsFieldLines slice_at(const WsMarch *march, int row)
{
    return ws_field_lines(march->problem, ws_line(march->first_field, row), march->field_stride);
}

WsMarch *ws_march_new(const WsProblem *problem, double *state)
{
    WsMarch *march = g_new(WsMarch, 1);
    double *block = ws_slices_new(problem, N_WORK_SLICES + (state ? 0 : RING));
    double *rings = block + (size_t)problem->points * problem->fields * N_WORK_SLICES;

    *march = (WsMarch){
        problem,
        .step = {.momentum = ws_slice_in(problem, block, 0),
                 .next_momentum = ws_slice_in(problem, block, 1),
                 .source = ws_slice_in(problem, block, 5).of[0],
                 .across = ws_slice_in(problem, block, 2),
                 .flow = {ws_slice_in(problem, block, 3), ws_slice_in(problem, block, 4)}},
        .block = block,
        .drags = g_malloc0_n(problem->n_absorbing, sizeof *march->drags),
        .spacing = problem->tau.spacing,
        .starting = true};
    double *first_field = state ? state : rings;
    march->first_field = (WsLines){first_field, problem->points, state ? -1 : RING - 1};
    march->field_stride = state ? ws_problem_points(problem) : (size_t)RING * problem->points;
    march->step.now = slice_at(march, 0);
    ws_slice_copy(problem, problem->initial[WS_VALUE], march->step.now);

    /* Each point's fluxes may take the place of its σ slopes. */
    const WsStep *step = &march->step;
    WsSlopes first = {.dot = problem->initial[WS_SLOPE], .prime = {step->flow[0], step->flow[1]}};
    ws_slopes_take_space(&first, problem, step->now);
    problem->model->kernels->fluxes(
        problem, &first, NULL,
        &(WsSlopes){step->source, step->momentum, {step->flow[0], step->flow[1]}});
    for (int i = 0; i < problem->n_absorbing; i++) {
        const int point = problem->absorbing[i].point;
        const WsValues dot = ws_values_at(problem, first.dot, point);
        march->drags[i][0] =
            problem->model->kernels->drag(problem->couplings, first.wave[point], &dot).force;
    }
    return march;
}

void ws_march_free(WsMarch *march)
{
    g_free(march->block);
    g_free(march->drags);
    g_free(march);
}

/* Adds the drag to the momenta of the slice just reached. */
static void absorb(WsMarch *march, int index)
{
    const WsProblem *problem = march->problem;
    const WsStep *step = &march->step;
    const int point = problem->absorbing[index].point;
    const double weight = march->spacing * problem->absorbing[index].strength;
    const WsValues moves = ws_values_at(problem, problem->moves, point);
    WsValues *drag = &march->drags[index][march->row % 2];
    WsValues momenta = ws_values_add(ws_values_at(problem, step->momentum, point),
                                     march->starting ? 0 : weight, *drag);
    WsPoint still = {.wave = step->now.of[ws_model_wave(problem->model)][point]};

    for (int i = 0; i < problem->model->directions; i++)
        for (int u = 0; u < problem->fields; u++)
            still.prime[i].of[u] = ws_problem_slope_at(problem, i, step->now.of[u], point);
    *drag = problem->model->kernels->settle(problem->couplings, &still, weight, &momenta, &moves);
    momenta = ws_values_add(momenta, weight, *drag);
    for (int u = 0; u < problem->fields; u++)
        step->momentum.of[u][point] = momenta.of[u];
}

void ws_march_iterate(WsMarch *march)
{
    const WsProblem *problem = march->problem;
    WsStep *step = &march->step;

    if (march->starting) {
        step->from = step->now;
        ws_slice_copy(problem, step->momentum, step->next_momentum);
    }
    step->next = slice_at(march, ++march->row);
    step->leap = march->starting ? march->spacing : 2 * march->spacing;
    problem->model->kernels->step(problem, step);

    const WsFieldLines earlier_momentum = step->momentum;
    step->momentum = step->next_momentum;
    step->next_momentum = earlier_momentum;
    step->from = step->now;
    step->now = step->next;
    for (int i = 0; i < problem->n_absorbing; i++)
        absorb(march, i);
    march->starting = false;
}

WsFieldLines ws_march_slice(const WsMarch *march)
{
    return march->step.now;
}

void ws_march_set_step(WsMarch *march, double step)
{
    march->spacing = step;
    march->starting = true;
}

void ws_march_take_slopes(const WsMarch *march, WsSlopes *slopes)
{
    const WsProblem *problem = march->problem;

    ws_slopes_take_space(slopes, problem, march->step.now);
    problem->model->kernels->find_slopes(problem, slopes, NULL, march->step.momentum);
}
