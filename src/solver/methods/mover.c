#include "solver/methods/mover.h"

#include "solver/models/mesh-rule.h"

#include <math.h>

/* A quicker mesh lags less. But on a coarse string of order 2 it would chase the ripples, so there
 * it takes as long as light for so many steps of σ, up to a limit. */
#define RELAXATION 0.012
#define RIPPLE_STEPS 1.9
#define LONGEST_RELAXATION 0.02
#define FASTEST 2.0
/* The rule is asked less often the finer the grid: once in Nσ over this many slices. A membrane's
 * steps are shorter. */
#define POINTS_PER_SLICE 32
#define PLANE_POINTS_PER_SLICE 16
#define MOST_SLICES 16
/* Its answer comes late, so the mesh would swing if it relaxed in less than so many such spans. */
#define SPANS 3

struct WsMover {
    const WsProblem *problem;
    WsMeshRule *rule;
    size_t size;
    double *velocity, *gain; /* dX/dt, and what it gains with each slice */
    int slices, seen;
};

WsMover *ws_mover_new(const WsProblem *problem)
{
    const size_t size = (size_t)problem->model->directions * problem->points;
    double *block = g_new0(double, 2 * size);
    WsMover *mover = g_new(WsMover, 1);

    *mover = (WsMover){.problem = problem,
                       .rule = ws_mesh_rule_new(problem),
                       .size = size,
                       .velocity = block,
                       .gain = block + size,
                       .slices = CLAMP(problem->sigma.count / (problem->model->directions > 1
                                                                   ? PLANE_POINTS_PER_SLICE
                                                                   : POINTS_PER_SLICE),
                                       1, MOST_SLICES)};
    return mover;
}

void ws_mover_free(WsMover *mover)
{
    ws_mesh_rule_free(mover->rule);
    g_free(mover->velocity);
    g_free(mover);
}

static double relaxation_of(const WsProblem *problem)
{
    if (problem->sigma.order > 2 || problem->model->directions > 1)
        return RELAXATION;
    return CLAMP(RIPPLE_STEPS * problem->sigma.spacing, RELAXATION, LONGEST_RELAXATION);
}

void ws_mover_watch(WsMover *mover, const WsSites *sites, const double *psi, const double *rate,
                    double step)
{
    const WsProblem *problem = mover->problem;

    if (mover->seen % mover->slices == 0) {
        const WsRuleSlice slice = {.sites = sites,
                                   .psi = psi,
                                   .rate = rate,
                                   .per_rate = 1 / problem->t_dot0,
                                   .is_first = mover->seen == 0};
        const double longest = ws_mesh_rule_way(
            mover->rule, &slice, ws_places_in(problem, mover->gain, problem->points));
        const double time =
            fmax(fmax(relaxation_of(problem), SPANS * mover->slices * step * problem->t_dot0),
                 longest / FASTEST);

        ws_scale(1 / (time * mover->slices), mover->gain, mover->size, mover->gain);
        ws_add_scaled(-1.0 / mover->slices, mover->velocity, mover->size, mover->gain);
    }
    ws_add_scaled(1, mover->gain, mover->size, mover->velocity);
    mover->seen++;
}

WS_VECTORIZED void ws_mover_place(const WsMover *mover, double step, WsPlaces now, WsPlaces next)
{
    const WsProblem *problem = mover->problem;
    const double time = step * problem->t_dot0;
    const int points = problem->points;

    for (int i = 0; i < problem->model->directions; i++) {
        const double *velocity = mover->velocity + (size_t)i * points, *from = now.along[i];
        double *to = next.along[i];
#pragma omp simd
        for (int j = 0; j < points; j++)
            to[j] = from[j] + time * velocity[j];
    }
}
