#include "solver/methods/march.h"

enum {
    RING = 4, /* slices kept without a state */
    N_WORK_SLICES = 3 + WS_MOST_DIRECTIONS
};

struct WsMarch {
    const WsProblem *problem;
    WsLines field[WS_MOST_FIELDS];
    WsStep step; /* its momentum is P[n]; its next one is P[n−1], which becomes P[n+1] */
    double *block;
    double spacing;
    int row;
    bool starting;
};

static WsFieldLines slice_at(const WsMarch *march, int row)
{
    WsFieldLines slice = {{NULL}};

    for (int u = 0; u < march->problem->fields; u++)
        slice.of[u] = ws_line(march->field[u], row);
    return slice;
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
                 .across = ws_slice_in(problem, block, 2),
                 .flow = {ws_slice_in(problem, block, 3), ws_slice_in(problem, block, 4)}},
        .block = block, .spacing = problem->tau.spacing, .starting = true};
    for (int u = 0; u < problem->fields; u++)
        march->field[u] = state ? ws_state_field(problem, state, u)
                                : (WsLines){rings + (size_t)problem->points * u * RING,
                                            problem->points, RING - 1};
    march->step.now = slice_at(march, 0);
    ws_slice_copy(problem, problem->initial[WS_VALUE], march->step.now);

    /* Each point's fluxes may take the place of its σ slopes. */
    const WsStep *step = &march->step;
    WsSlopes first = {.dot = problem->initial[WS_SLOPE], .prime = {step->flow[0], step->flow[1]}};
    ws_slopes_take_space(&first, problem, step->now);
    problem->model->kernels->fluxes(
        problem, &first, NULL,
        &(WsSlopes){step->across.of[0], step->momentum, {step->flow[0], step->flow[1]}});
    return march;
}

void ws_march_free(WsMarch *march)
{
    g_free(march->block);
    g_free(march);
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
