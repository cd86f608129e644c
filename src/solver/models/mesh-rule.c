#include "solver/models/mesh-rule.h"

#include "solver/models/walls.h"
#include "solver/numerics/neumann.h"

#include <float.h>
#include <math.h>

/* s. A membrane needs less, as a cell's size shares its change between two sides; but no less than
 * so many steps of σ. */
#define SMOOTHING 0.06
#define PLANE_SMOOTHING 0.025
#define SMOOTHED_STEPS 1.6
/* Without a floor the mesh would chase round-off, on a level wave or once the wave has left. These
 * are parts of the first slice's ∫m, of its height, and of a drive's height. */
#define FLOOR 0.05
#define LEVEL_FLOOR 1e-8
#define DRIVE_FLOOR 1
/* While a wave leaves, ∫m counts as no less than this part of the most that it was. Else all the
 * points would crowd round its tail at the wall. */
#define LEAVING 0.8

struct WsMeshRule {
    const WsProblem *problem;
    WsNeumann *smoothing, *poisson;
    WsSbp plain;  /* of order 2 */
    double *even; /* its weights */
    double *work, *area;
    WsPlaces slope;
    double floor, most; /* the second of ∫m */
};

WsMeshRule *ws_mesh_rule_new(const WsProblem *problem)
{
    const int columns = problem->sigma.count, directions = problem->model->directions;
    const size_t points = problem->points;
    const WsSbp trapezoid = ws_sbp_make(2, columns, 1);
    const double smoothing =
        directions > 1 ? fmax(PLANE_SMOOTHING, SMOOTHED_STEPS * problem->sigma.spacing) : SMOOTHING;
    double *block = ws_values_new((3 + directions) * points);
    WsMeshRule *rule = g_new(WsMeshRule, 1);

    *rule = (WsMeshRule){.problem = problem,
                         .smoothing = ws_neumann_new(columns, directions, 1, smoothing * smoothing),
                         .poisson = ws_neumann_new(columns, directions, 0, 1),
                         .even = block,
                         .work = block + points,
                         .area = block + 2 * points,
                         .plain = trapezoid,
                         .slope = ws_places_in(problem, block + 3 * points, points)};
    for (int j = 0; j < problem->points; j++)
        block[j] = ws_sbp_weight(&trapezoid, j % columns) *
                   (directions > 1 ? ws_sbp_weight(&trapezoid, j / columns) : 1);
    return rule;
}

void ws_mesh_rule_free(WsMeshRule *rule)
{
    ws_neumann_free(rule->smoothing);
    ws_neumann_free(rule->poisson);
    g_free(rule->even);
    g_free(rule);
}

/* The cells' sizes by the stencil of order 2. Near a wall the wider ones would answer a change of
 * the mesh with the wrong sign. */
WS_INLINE void take_areas(const WsMeshRule *rule, WsPlaces places)
{
    const int points = rule->problem->points;
    double *area = rule->area, *first = rule->slope.along[0], *second = rule->slope.along[1],
           *other = rule->work;

    ws_sbp_along(&rule->plain, points, places.along[0], area);
    if (rule->problem->model->directions == 1)
        return;
    ws_sbp_across_square(&rule->plain, places.along[1], other);
    ws_sbp_across_square(&rule->plain, places.along[0], first);
    ws_sbp_along(&rule->plain, points, places.along[1], second);
#pragma omp simd
    for (int j = 0; j < points; j++)
        area[j] = area[j] * other[j] - first[j] * second[j];
}

/* Writes m/√T to the work line, and returns its integral. */
WS_INLINE double take_monitor(int directions, const WsMeshRule *rule, const WsRuleSlice *slice)
{
    const WsSites s = *slice->sites;
    const double *first = rule->slope.along[0], *second = rule->slope.along[1], *rate = slice->rate;
    const double *even = rule->even, *area = rule->area, per_rate = slice->per_rate,
                 velocity = slice->velocity;
    const int points = rule->problem->points;
    double *monitor = rule->work, lowest = INFINITY, sum = 0;

#pragma omp simd reduction(min : lowest)
    for (int j = 0; j < points; j++)
        lowest = ws_smaller(lowest, s.potential[0][j]);
#pragma omp simd reduction(+ : sum)
    for (int j = 0; j < points; j++) {
        const double psi_x =
            s.inverse[0][0][j] * first[j] + (directions > 1 ? s.inverse[1][0][j] * second[j] : 0);
        const double psi_y =
            directions > 1 ? s.inverse[0][1][j] * first[j] + s.inverse[1][1][j] * second[j] : 0;
        const double psi_t = per_rate * rate[j] - velocity * psi_x;
        monitor[j] =
            sqrt(psi_x * psi_x + psi_y * psi_y + psi_t * psi_t + 2 * (s.potential[0][j] - lowest));
        sum += even[j] * area[j] * monitor[j];
    }
    return sum;
}

static double find_floor(const WsProblem *problem, const double *psi, double total)
{
    const double height = ws_largest(psi, problem->points);

    return fmax(FLOOR * total, LEVEL_FLOOR * height) + sqrt(DBL_MIN) +
           (problem->drive ? DRIVE_FLOOR * problem->drive->most.value / problem->wave_scale : 0);
}

/* Turns the monitor into q. */
WS_INLINE void equidistribute(const WsMeshRule *rule, double total)
{
    const double *area = rule->area;
    const int points = rule->problem->points;
    const double share = rule->problem->refinement, factor = share / total;
    double *work = rule->work;

    for (int j = 0; j < points; j++)
        work[j] = 1 - share + factor * work[j];
    ws_neumann_solve(rule->smoothing, work);
    for (int j = 0; j < points; j++)
        work[j] = 1 / work[j];

    const double scale = (1 - WS_SMALLEST_CELL) / ws_dot(rule->even, work, points);

#pragma omp simd
    for (int j = 0; j < points; j++)
        work[j] = area[j] - WS_SMALLEST_CELL - scale * work[j];
    ws_neumann_solve(rule->poisson, work);
}

WS_VECTORIZED double ws_mesh_rule_way(WsMeshRule *rule, const WsRuleSlice *slice, WsPlaces way)
{
    const WsProblem *problem = rule->problem;
    const int columns = problem->sigma.count, points = problem->points,
              directions = problem->model->directions;
    const double *q = rule->work, half = 0.5 * problem->sigma.inverse_spacing;

    take_areas(rule, slice->sites->places);
    for (int i = 0; i < directions; i++)
        ws_problem_slope(problem, i, slice->psi, rule->slope.along[i]);

    const double total =
        directions > 1 ? take_monitor(2, rule, slice) : take_monitor(1, rule, slice);
    if (slice->is_first)
        rule->floor = find_floor(problem, slice->psi, total);
    rule->most = slice->is_first || problem->n_absorbing == 0 ? total : fmax(rule->most, total);
    equidistribute(rule, fmax(total, LEAVING * rule->most) + rule->floor);

    for (int i = 0, stride = 1; i < directions; i++, stride = columns) {
        double *out = way.along[i];
#pragma omp simd
        for (int j = stride; j < points - stride; j++)
            out[j] = half * (q[j + stride] - q[j - stride]);
        for (int k = 0; k < ws_side_length(directions, columns); k++)
            out[ws_side_point(2 * i, columns, k)] = out[ws_side_point(2 * i + 1, columns, k)] = 0;
    }

    const double *x = way.along[0], *y = way.along[1];
    double longest = 0;
#pragma omp simd reduction(max : longest)
    for (int j = 0; j < points; j++)
        longest = ws_larger(longest, x[j] * x[j] + y[j] * y[j]);
    return sqrt(longest * (directions > 1 ? 1 : 0.5));
}
