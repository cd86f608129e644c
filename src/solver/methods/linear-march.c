/* With ρ = b/hσ, and P and R for the changes in momentum and force, the field rows read
 *
 *     first:  ρ = ½Δτ R[0] − ½(P[1] − P[0])
 *     inner:  ρ =  Δτ R[n] − ½(P[n+1] − P[n−1])
 *     last:   ρ = ½Δτ R[N] + ½(P[N] + P[N−1])
 *
 * plus the multipliers, in the two rows at the end where the march arrives. An absorbing wall adds
 * ½Δτ (f[n−1] + f[n+1])/hσ for the change f in its drag; or, to the transpose, the derivatives of
 * f·½(x[n−1] + x[n+1])/hσ, as parts of P and R. Damping adds its force to R; or, to the transpose,
 * its pull. */
#include "solver/methods/linear-march.h"

#include "solver/methods/forces.h"

enum {
    EARLIER,
    CURRENT,
    FOUND, /* the momentum that the slopes of the current slice give */
    FORCE,
    PULL, /* the part of the momentum that the transpose of W gives */
    SPARE,
    N_SLICES
};

typedef struct {
    const WsProblem *problem;
    const double *state, *b;
    double *x;
    WsSlopes slopes, change, scratch;
    WsFieldLines slice[N_SLICES];
    WsDamper *damper;
    double sign; /* of the direction in τ */
} LinearMarch;

/* An absorbing point of the current slice. */
typedef struct {
    int point;
    double strength;
    WsDrag drag;
} Wall;

static Wall wall_at(const LinearMarch *march, int index)
{
    const WsAbsorber *absorber = &march->problem->absorbing[index];

    return (Wall){.point = absorber->point,
                  .strength = absorber->strength,
                  .drag = ws_slopes_drag(&march->slopes, march->problem, absorber)};
}

static WsValues drag_change(const LinearMarch *march, const Wall *wall)
{
    return ws_drag_change(&wall->drag, ws_slopes_wall_point(&march->slopes, &march->change,
                                                            march->problem, wall->point));
}

/* Forward: adds `steps` times Δτ f/hσ to a momentum. */
static void add_drag(const LinearMarch *march, double steps, WsFieldLines momentum)
{
    for (int i = 0; march->sign > 0 && i < march->problem->n_absorbing; i++) {
        const Wall wall = wall_at(march, i);
        ws_values_add_at(march->problem, steps * march->problem->tau.spacing * wall.strength,
                         drag_change(march, &wall), momentum, wall.point);
    }
}

static bool is_pulled(const LinearMarch *march)
{
    return march->sign < 0 && ws_has_forces(march->problem);
}

/* Backward: begins the pull of a slice with the damping's part. */
static void take_slopes(LinearMarch *march, int row)
{
    ws_slopes_take(&march->slopes, march->problem, march->state, row, false);
    if (!is_pulled(march))
        return;
    ws_slice_clear(march->problem, march->slice[PULL]);
    if (!march->damper)
        return;
    ws_damper_note_values(march->damper, row, &march->slopes.sites,
                          ws_state_slice(march->problem, march->x, row));
    ws_damper_pull(march->damper, row, &march->slopes.sites, march->slice[PULL]);
}

/* Backward: adds the walls' parts of the fluxes, which need the slices beside this one, and the
 * pull. */
static void add_pull(const LinearMarch *march, int row, WsFieldLines momentum)
{
    const WsProblem *problem = march->problem;
    const WsFieldLines before = ws_state_slice(problem, march->x, ABS(row - 1));
    const WsFieldLines after =
        ws_state_slice(problem, march->x, row < problem->tau.count - 1 ? row + 1 : row - 1);

    for (int i = 0; i < problem->n_absorbing; i++) {
        const Wall wall = wall_at(march, i);
        const WsWallPoint flux = ws_drag_transposed(
            &wall.drag, ws_values_add(ws_values_at(problem, before, wall.point), 1,
                                      ws_values_at(problem, after, wall.point)));
        ws_values_add_at(problem, 0.5 * wall.strength, flux.rate, march->slice[PULL], wall.point);
        march->slice[FORCE].of[0][wall.point] += 0.5 * wall.strength * flux.time;
        march->slice[FORCE].of[ws_model_wave(problem->model)][wall.point] +=
            0.5 * wall.strength * flux.wave;
    }
    ws_add_scaled(1, march->slice[PULL].of[0], (size_t)problem->fields * problem->points,
                  momentum.of[0]);
    ws_sites_add_carried(&march->slopes.sites, problem, march->slice[PULL], march->slice[FORCE],
                         march->slice[SPARE]);
}

static void find_fluxes(LinearMarch *march, int row, WsFieldLines momentum)
{
    ws_slopes_fluxes(&march->slopes, &march->change, march->problem, momentum, march->slice[FORCE],
                     &march->scratch);
    if (is_pulled(march)) {
        add_pull(march, row, momentum);
    } else if (march->damper) {
        ws_damper_note(march->damper, row, &march->slopes.sites, &march->change);
        ws_damper_add(march->damper, row, 1, march->slice[FORCE]);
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
        const WsSite site = ws_site_at(&march->slopes.sites, problem, wall.point);
        const WsPoint at = ws_slopes_point(&march->slopes, problem, wall.point);
        const WsValues mean = ws_values_add(ws_values_at(problem, behind, wall.point), -step,
                                            ws_values_at(problem, march->change.dot, wall.point));
        const WsValues push =
            march->sign > 0 ? drag_change(march, &wall) : ws_drag_transposed(&wall.drag, mean).rate;
        ws_values_add_at(problem, wall.strength * (march->sign > 0 ? step : -1),
                         problem->model->kernels->dragged_slope_change(
                             &site, &at, &wall.drag, step * wall.strength, march->sign < 0, push,
                             ws_values_at(problem, problem->moves, wall.point)),
                         march->change.dot, wall.point);
    }
}

/* The marched momentum, less the damping's pull. */
static WsFieldLines own_momentum(const LinearMarch *march)
{
    if (!march->damper || march->sign > 0)
        return march->slice[CURRENT];
    ws_slice_copy(march->problem, march->slice[CURRENT], march->slice[SPARE]);
    ws_add_scaled(-1, march->slice[PULL].of[0],
                  (size_t)march->problem->fields * march->problem->points,
                  march->slice[SPARE].of[0]);
    return march->slice[SPARE];
}

static void take_end_slopes(LinearMarch *march, int row)
{
    take_slopes(march, row);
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
    find_fluxes(march, row, march->slice[EARLIER]);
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

    take_slopes(march, row);
    ws_slopes_take_space(&march->change, problem, ws_state_slice(problem, march->x, row));
    problem->model->kernels->find_slopes(problem, &march->slopes, &march->change,
                                         own_momentum(march));
    drag_slopes(march, behind);
    for (int u = 0; u < problem->fields; u++) {
        const double *dot = march->change.dot.of[u];
#pragma omp simd
        for (int j = 0; j < problem->points; j++)
            ahead.of[u][j] = behind.of[u][j] + leap * dot[j];
    }

    find_fluxes(march, row, march->slice[FOUND]);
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
    find_fluxes(march, row, march->slice[FOUND]);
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
    g_auto(WsSlopes) change = ws_slopes_new_bare(problem);
    g_auto(WsSlopes) scratch = ws_slopes_new_bare(problem);
    g_autoptr(WsDamper) damper = ws_damper_new(problem, false);
    g_autofree double *block = ws_slices_new(problem, N_SLICES);
    const int direction = start == WS_FIRST_SLICE ? 1 : -1;
    const int first = ws_end_row(problem, start), last = problem->tau.count - 1 - first;
    LinearMarch march = {.problem = problem,
                         .state = state,
                         .b = b,
                         .damper = damper,
                         .slopes = slopes,
                         .change = change,
                         .scratch = scratch,
                         .sign = direction};

    march.x = x;
    for (int i = 0; i < N_SLICES; i++)
        march.slice[i] = ws_slice_in(problem, block, i);

    depart(&march, first);
    for (int row = first + direction; row != last; row += direction)
        advance(&march, row);
    arrive(&march, last);
}
