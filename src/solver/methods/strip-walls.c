#include "solver/methods/strip-walls.h"

WsStripWalls ws_strip_walls_new(const WsProblem *problem, bool transposed)
{
    return (WsStripWalls){.problem = problem,
                          .transposed = transposed,
                          .trail =
                              g_new0(WsValues, (size_t)problem->tau.count * problem->n_absorbing)};
}

void ws_strip_walls_clear(WsStripWalls *walls)
{
    g_free(walls->trail);
}

/* At order 6 the ends of dτ + damping · M are singular for damping · Δτ near this. Any damping will
 * do, since the rest makes up for it, so it keeps its distance. */
#define RESONANCE 0.62
#define DISTANCE 2.5

double ws_absorber_damping(const WsProblem *problem, const WsAbsorber *absorber)
{
    const double damping = absorber->strength * problem->t_dot0;
    const double resonance = RESONANCE * problem->tau.inverse_spacing;

    if (problem->tau.order < 6)
        return damping;
    return damping < resonance ? MIN(damping, resonance / DISTANCE)
                               : MAX(damping, resonance * DISTANCE);
}

static WsValues *trail_at(const WsStripWalls *walls, int n, int index)
{
    return &walls->trail[(size_t)n * walls->problem->n_absorbing + index];
}

/* M times the trail, and times the point's strength. */
static WsValues mean_at(const WsStripWalls *walls, const WsSbpRow *average, int index)
{
    WsValues mean = {{0}};

    for (int k = 0; k < average->count; k++)
        mean = ws_values_add(mean, walls->problem->absorbing[index].strength * average->entry[k],
                             *trail_at(walls, average->first + k, index));
    return mean;
}

void ws_strip_walls_before(const WsStripWalls *walls, int n, const WsSlopes *at, WsFieldLines value,
                           WsFieldLines momentum)
{
    const WsProblem *problem = walls->problem;

    if (problem->n_absorbing == 0 || !walls->transposed)
        return;

    const WsSbpRow average = ws_sbp_average_row(&problem->tau, n);
    for (int i = 0; i < problem->n_absorbing; i++) {
        const int point = problem->absorbing[i].point;
        const WsDrag drag = ws_slopes_drag(at, problem, &problem->absorbing[i]);
        *trail_at(walls, n, i) = ws_values_at(problem, value, point);
        ws_values_add_at(problem, -1, ws_drag_transposed(&drag, mean_at(walls, &average, i)).rate,
                         momentum, point);
    }
}

void ws_strip_walls_after(const WsStripWalls *walls, int n, const WsSlopes *at,
                          const WsSlopes *change, WsFieldLines momentum, WsFieldLines force)
{
    const WsProblem *problem = walls->problem;
    const int wave = ws_model_wave(problem->model);

    if (problem->n_absorbing == 0)
        return;

    const WsSbpRow average = ws_sbp_average_row(&problem->tau, n);
    for (int i = 0; i < problem->n_absorbing; i++) {
        const int point = problem->absorbing[i].point;
        const WsDrag drag = ws_slopes_drag(at, problem, &problem->absorbing[i]);
        const double stiff =
            ws_absorber_damping(problem, &problem->absorbing[i]) / problem->absorbing[i].strength;
        if (walls->transposed) {
            const WsValues mean = mean_at(walls, &average, i);
            const WsWallPoint flux = ws_drag_transposed(&drag, mean);
            force.of[0][point] += flux.time;
            force.of[wave][point] += flux.wave;
            change->dot.of[wave][point] -= stiff * mean.of[wave];
        } else {
            WsValues *rest = trail_at(walls, n, i);
            *rest = ws_drag_change(&drag, ws_slopes_wall_point(at, change, problem, point));
            rest->of[wave] += stiff * momentum.of[wave][point];
            ws_values_add_at(problem, 1, mean_at(walls, &average, i), force, point);
        }
    }
}
