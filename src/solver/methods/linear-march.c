/* With ρ = b/hσ, and P and R for the changes in momentum and force, the field rows read
 *
 *     first:  ρ = ½Δτ R[0] − ½(P[1] − P[0])
 *     inner:  ρ =  Δτ R[n] − ½(P[n+1] − P[n−1])
 *     last:   ρ = ½Δτ R[N] + ½(P[N] + P[N−1])
 *
 * plus the multipliers, in the two rows at the end where the march arrives. An absorbing wall adds
 * ½Δτ (f[n−1] + f[n+1])/hσ for the change f in its drag; or, to the transpose, the derivatives of
 * f·½(x[n−1] + x[n+1])/hσ, as parts of P and R. */
#include "solver/methods/linear-march.h"

enum {
    EARLIER,
    CURRENT,
    FOUND, /* the momentum that the slopes of the current slice give */
    FORCE,
    N_SLICES
};

typedef struct {
    const WsProblem *problem;
    const double *state, *b;
    double *x;
    WsSlopes slopes, change, scratch;
    WsFieldLines slice[N_SLICES];
    double sign; /* of the direction in τ */
} LinearMarch;

static void find_fluxes(LinearMarch *march, WsFieldLines momentum)
{
    ws_slopes_fluxes(&march->slopes, &march->change, march->problem, momentum, march->slice[FORCE],
                     &march->scratch);
}

/* An absorbing point of the current slice. */
typedef struct {
    int point;
    double strength;
    WsPoint at, change;
    WsDrag drag;
} Wall;

static Wall wall_at(const LinearMarch *march, int index)
{
    const WsProblem *problem = march->problem;
    const int point = problem->absorbing[index].point;
    Wall wall = {point, problem->absorbing[index].strength,
                 ws_slopes_point(&march->slopes, problem, point),
                 .change = ws_slopes_point(&march->change, problem, point)};

    wall.drag = problem->model->kernels->drag(problem->couplings, wall.at.wave, &wall.at.dot);
    return wall;
}

/* Forward: adds `steps` times Δτ f/hσ to a momentum. */
static void add_drag(const LinearMarch *march, double steps, WsFieldLines momentum)
{
    for (int i = 0; march->sign > 0 && i < march->problem->n_absorbing; i++) {
        const Wall wall = wall_at(march, i);
        ws_values_add_at(march->problem, steps * march->problem->tau.spacing * wall.strength,
                         ws_drag_change(&wall.drag, wall.change.wave, wall.change.dot), momentum,
                         wall.point);
    }
}

/* Backward: adds the walls' parts of the fluxes, given the slices beside this one. */
static void add_transposed_drag(const LinearMarch *march, int before, int after,
                                WsFieldLines momentum)
{
    const WsProblem *problem = march->problem;

    for (int i = 0; march->sign < 0 && i < problem->n_absorbing; i++) {
        const Wall wall = wall_at(march, i);
        const WsFlux flux = ws_drag_transposed(
            &wall.drag,
            ws_values_add(
                ws_values_at(problem, ws_state_slice(problem, march->x, before), wall.point), 1,
                ws_values_at(problem, ws_state_slice(problem, march->x, after), wall.point)));
        ws_values_add_at(march->problem, 0.5 * wall.strength, flux.dot, momentum, wall.point);
        march->slice[FORCE].of[ws_model_wave(problem->model)][wall.point] +=
            0.5 * wall.strength * flux.wave;
    }
}

/* Corrects the τ slopes at the walls, where the marched momentum holds a part that depends on them.
 */
static void drag_slopes(const LinearMarch *march, WsFieldLines behind)
{
    const WsProblem *problem = march->problem;
    const double step = problem->tau.spacing;

    for (int i = 0; i < problem->n_absorbing; i++) {
        const Wall wall = wall_at(march, i);
        const WsValues mean =
            ws_values_add(ws_values_at(problem, behind, wall.point), -step, wall.change.dot);
        const WsValues push = march->sign > 0
                                  ? ws_drag_change(&wall.drag, wall.change.wave, wall.change.dot)
                                  : ws_drag_transposed(&wall.drag, mean).dot;
        ws_values_add_at(march->problem, wall.strength * (march->sign > 0 ? step : -1),
                         problem->model->kernels->dragged_slope_change(
                             problem->couplings, &wall.at, &wall.drag, step * wall.strength,
                             march->sign < 0, push,
                             ws_values_at(problem, problem->moves, wall.point)),
                         march->change.dot, wall.point);
    }
}

static void take_end_slopes(LinearMarch *march, int row)
{
    ws_slopes_take(&march->slopes, march->problem, march->state, row, false);
    ws_slopes_take(&march->change, march->problem, march->x, row, true);
}

/* The conditions give the first two slices, and the first field row the second momentum. */
static void depart(LinearMarch *march, int row)
{
    const WsProblem *problem = march->problem;
    const double step = march->sign * problem->tau.spacing;
    const WsFieldLines first = ws_state_slice(problem, march->x, row);
    const WsFieldLines second = ws_state_slice(problem, march->x, row + (int)march->sign);
    const WsFieldLines b = ws_state_slice(problem, march->b, row);

    for (int u = 0; u < problem->fields; u++) {
        const double *value = ws_state_multiplier(problem, march->b, u, WS_VALUE);
        const double *slope = ws_state_multiplier(problem, march->b, u, WS_SLOPE);
        for (int j = 0; j < problem->points; j++) {
            first.of[u][j] = value[j] / problem->weight[j];
            second.of[u][j] = first.of[u][j] + step * slope[j] / problem->weight[j];
        }
    }
    take_end_slopes(march, row);
    find_fluxes(march, march->slice[EARLIER]);
    add_transposed_drag(march, row - 1, row - 1, march->slice[EARLIER]);
    for (int u = 0; u < problem->fields; u++)
        for (int j = 0; j < problem->points; j++)
            march->slice[CURRENT].of[u][j] = step * march->slice[FORCE].of[u][j] +
                                             march->sign * (march->slice[EARLIER].of[u][j] -
                                                            2 * b.of[u][j] / problem->weight[j]);
    add_drag(march, 1, march->slice[EARLIER]);
}

WS_VECTORIZED static void advance(LinearMarch *march, int row)
{
    const WsProblem *problem = march->problem;
    const double sign = march->sign, leap = 2 * sign * problem->tau.spacing;
    const WsFieldLines behind = ws_state_slice(problem, march->x, row - (int)sign);
    const WsFieldLines ahead = ws_state_slice(problem, march->x, row + (int)sign);
    const WsFieldLines b = ws_state_slice(problem, march->b, row), next = march->slice[EARLIER];

    ws_slopes_take(&march->slopes, problem, march->state, row, false);
    ws_slopes_take_space(&march->change, problem, ws_state_slice(problem, march->x, row));
    problem->model->kernels->find_slopes(problem, &march->slopes, &march->change,
                                         march->slice[CURRENT]);
    drag_slopes(march, behind);
    for (int u = 0; u < problem->fields; u++) {
        const double *dot = march->change.dot.of[u];
#pragma omp simd
        for (int j = 0; j < problem->points; j++)
            ahead.of[u][j] = behind.of[u][j] + leap * dot[j];
    }

    find_fluxes(march, march->slice[FOUND]);
    add_transposed_drag(march, row - 1, row + 1, march->slice[FOUND]);
    add_drag(march, 2, march->slice[CURRENT]);
    for (int u = 0; u < problem->fields; u++) {
        const double *force = march->slice[FORCE].of[u];
#pragma omp simd
        for (int j = 0; j < problem->points; j++)
            next.of[u][j] += leap * force[j] - 2 * sign * b.of[u][j] / problem->weight[j];
    }
    march->slice[EARLIER] = march->slice[CURRENT];
    march->slice[CURRENT] = next;
}

/* The slope multiplier makes up the difference between the marched momentum and the real one, and
 * the value multiplier closes the last field row. */
static void arrive(LinearMarch *march, int row)
{
    const WsProblem *problem = march->problem;
    const double step = problem->tau.spacing;
    const WsFieldLines b = ws_state_slice(problem, march->b, row);

    take_end_slopes(march, row);
    find_fluxes(march, march->slice[FOUND]);
    add_transposed_drag(march, row + 1, row + 1, march->slice[FOUND]);
    add_drag(march, 1, march->slice[CURRENT]);
    for (int u = 0; u < problem->fields; u++) {
        double *value = ws_state_multiplier(problem, march->x, u, WS_VALUE);
        double *slope = ws_state_multiplier(problem, march->x, u, WS_SLOPE);
        for (int j = 0; j < problem->points; j++) {
            const double moves = problem->moves.of[u][j];
            const double found = march->slice[FOUND].of[u][j];
            slope[j] = moves * 0.5 * step * (march->slice[CURRENT].of[u][j] - found);
            value[j] = moves * (b.of[u][j] / problem->weight[j] - march->sign * slope[j] / step -
                                0.5 * (step * march->slice[FORCE].of[u][j] + found +
                                       march->sign * march->slice[EARLIER].of[u][j]));
        }
    }
}

void ws_linear_march(const WsProblem *problem, const double *state, WsEnd start, const double *b,
                     double *x)
{
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);
    g_auto(WsSlopes) change = ws_slopes_new(problem);
    g_auto(WsSlopes) scratch = ws_slopes_new(problem);
    g_autofree double *block = ws_slices_new(problem, N_SLICES);
    const int direction = start == WS_FIRST_SLICE ? 1 : -1;
    const int first = ws_end_row(problem, start), last = problem->tau.count - 1 - first;
    LinearMarch march = {
        problem,          state, b, .slopes = slopes, .change = change, .scratch = scratch,
        .sign = direction};

    march.x = x;
    for (int i = 0; i < N_SLICES; i++)
        march.slice[i] = ws_slice_in(problem, block, i);

    depart(&march, first);
    for (int row = first + direction; row != last; row += direction)
        advance(&march, row);
    arrive(&march, last);
}
