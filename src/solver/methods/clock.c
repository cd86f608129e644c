#include "solver/methods/clock.h"

#include "solver/models/walls.h"

#include <string.h>

/* ε and κ. They are as large as the longest stable step allows, also at the corner of a membrane.
 */
#define SPREADING 0.045
#define DRAWING 0.7

static int stride_of(const WsProblem *problem, int direction)
{
    return direction == 0 ? 1 : problem->sigma.count;
}

/* The point next to an absorber, seen from one of its sides. */
static int beside(const WsProblem *problem, const WsAbsorber *absorber, int k)
{
    return absorber->point +
           (absorber->sides[k] % 2 ? -1 : 1) * stride_of(problem, (int)absorber->sides[k] / 2);
}

static bool has_side(const WsAbsorber *absorber, int k, int direction)
{
    return (int)absorber->sides[k] / 2 == direction &&
           (k == 0 || absorber->sides[0] != absorber->sides[1]);
}

/* factor · δ²u, and zero on the walls across that direction. */
WS_INLINE void take_bends(const WsProblem *problem, int direction, double factor, const double *u,
                          double *out)
{
    const int stride = stride_of(problem, direction), end = problem->points - stride;
    const int columns = problem->sigma.count;

#pragma omp simd
    for (int j = stride; j < end; j++)
        out[j] = factor * (u[j - stride] - 2 * u[j] + u[j + stride]);
    for (int k = 0; k < ws_side_length(problem->model->directions, columns); k++)
        out[ws_side_point(2 * direction, columns, k)] =
            out[ws_side_point(2 * direction + 1, columns, k)] = 0;
}

/* On a membrane whose mesh follows, a flux crosses only the length of its cell. */
WS_INLINE void shorten(const WsProblem *problem, const WsSites *sites, int direction, double *bends)
{
    if (!sites->area || problem->model->directions == 1)
        return;
    for (int j = 0; j < problem->points; j++)
        bends[j] *= sites->area[j] * sites->inverse[direction][direction][j];
}

/* out += factor · Δσ hσ⁻¹ δ²ᵀ bends */
WS_INLINE void spread_bends(const WsProblem *problem, int direction, double factor,
                            const double *bends, double *out)
{
    const int stride = stride_of(problem, direction), end = problem->points - stride;
    const int columns = problem->sigma.count;

#pragma omp simd
    for (int j = stride; j < end; j++)
        out[j] += factor * (bends[j - stride] - 2 * bends[j] + bends[j + stride]);
    /* A wall's point has half the weight. The loop above has given those within its range one half.
     */
    for (int k = 0; k < ws_side_length(problem->model->directions, columns); k++) {
        const int near = ws_side_point(2 * direction, columns, k),
                  far = ws_side_point(2 * direction + 1, columns, k);
        out[near] += factor * (near < stride ? 2 : 1) * bends[near + stride];
        out[far] += factor * (far >= end ? 2 : 1) * bends[far - stride];
    }
}

WS_VECTORIZED void ws_clock_force(const WsProblem *problem, const WsSites *sites,
                                  const double *rate, double *scratch, double *force, double *leaks)
{
    memset(force, 0, problem->points * sizeof *force);
    memset(leaks, 0, problem->n_absorbing * sizeof *leaks);
    for (int direction = 0; direction < problem->model->directions; direction++) {
        take_bends(problem, direction, problem->t_dot0 * problem->sigma.inverse_spacing, rate,
                   scratch);
        shorten(problem, sites, direction, scratch);
        spread_bends(problem, direction, -SPREADING, scratch, force);
        for (int i = 0; i < problem->n_absorbing; i++)
            for (int k = 0; k < 2; k++)
                if (has_side(&problem->absorbing[i], k, direction))
                    leaks[i] -= DRAWING * scratch[beside(problem, &problem->absorbing[i], k)];
    }
    for (int i = 0; i < problem->n_absorbing; i++)
        force[problem->absorbing[i].point] += leaks[i];
}

WS_VECTORIZED void ws_clock_pull(const WsProblem *problem, const WsSites *sites, double factor,
                                 const double *x, double *scratch, double *z)
{
    for (int direction = 0; direction < problem->model->directions; direction++) {
        take_bends(problem, direction, -SPREADING, x, scratch);
        for (int i = 0; i < problem->n_absorbing; i++)
            for (int k = 0; k < 2; k++)
                if (has_side(&problem->absorbing[i], k, direction))
                    scratch[beside(problem, &problem->absorbing[i], k)] -=
                        0.5 * DRAWING * x[problem->absorbing[i].point];
        shorten(problem, sites, direction, scratch);
        spread_bends(problem, direction, factor * problem->t_dot0 * problem->sigma.inverse_spacing,
                     scratch, z);
    }
}
