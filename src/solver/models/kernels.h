/* The loops of a model, compiled for it alone. Its file includes this after it has defined the
 * constants FIELDS and DIRECTIONS, and these functions of a point:
 *
 *     density, flux      e, and its derivatives
 *     flux_change        how the flux changes with its arguments, to first order
 *     momenta_at_rest    P where the τ slopes are those of the flat sheet
 *     slope_change       the change in the τ slopes that changes P by so much
 *     first_slopes       the τ slopes on the first slice
 *     drag               the force of an absorbing wall, and its derivatives
 *     reading            charge, energy, Courant number and signs of failure
 *
 * `moves` is 1 for each field, or 0 where a wall holds it. */
#pragma once

#include "solver/models/march-kernel.h"
#include "solver/models/wall-kernel.h"

static double density_at(WsCouplings c, const WsPoint *p)
{
    return density(c, *p);
}

static WsValues slope_change_at(WsCouplings c, const WsPoint *p, WsValues push, WsValues moves)
{
    return slope_change(c, *p, push, moves);
}

WS_INLINE void store_fluxes(WsCouplings c, int points, WsSlopes at, WsSlopes out)
{
    WS_INDEPENDENT
    for (int j = 0; j < points; j++)
        store_point(out, j, flux(c, load_point(at, j)));
}

WS_INLINE void store_flux_changes(WsCouplings c, int points, WsSlopes at, WsSlopes change,
                                  WsSlopes out)
{
    WS_INDEPENDENT
    for (int j = 0; j < points; j++)
        store_point(out, j, flux_change(c, load_point(at, j), load_point(change, j)));
}

WS_VECTORIZED static void fluxes(const WsProblem *problem, const WsSlopes *at,
                                 const WsSlopes *change, const WsSlopes *out)
{
    const WsCouplings c = problem->couplings;

    if (change && ws_has_potential(c))
        store_flux_changes(with_potential(c), problem->points, *at, *change, *out);
    else if (change)
        store_flux_changes(without_potential(c), problem->points, *at, *change, *out);
    else if (ws_has_potential(c))
        store_fluxes(with_potential(c), problem->points, *at, *out);
    else
        store_fluxes(without_potential(c), problem->points, *at, *out);
}

WS_INLINE WsValues changed_slopes(WsCouplings c, WsPoint p, WsPoint still, WsValues push,
                                  WsValues moves)
{
    return slope_change(c, p, difference(push, flux_change(c, p, still).dot), moves);
}

WS_VECTORIZED static void find_slopes(const WsProblem *problem, const WsSlopes *at,
                                      const WsSlopes *change, WsFieldLines momentum)
{
    const WsCouplings c = with_potential(problem->couplings);
    const WsFieldLines moves = problem->moves;
    const WsSlopes lines = *at, changes = change ? *change : *at;
    const int points = problem->points;

    if (change) {
        WS_INDEPENDENT
        for (int j = 0; j < points; j++)
            store_values(changes.dot, j,
                         changed_slopes(c, load_point(lines, j), load_still(changes, j),
                                        load_values(momentum, j), load_values(moves, j)));
    } else {
        WS_INDEPENDENT
        for (int j = 0; j < points; j++)
            store_values(lines.dot, j,
                         with_momenta(c, load_still(lines, j), load_values(momentum, j),
                                      load_values(moves, j))
                             .dot);
    }
}

static void start_slopes(const WsProblem *problem, const WsParameters *parameters,
                         const WsSlopes *at)
{
    for (int j = 0; j < problem->points; j++)
        store_values(at->dot, j,
                     first_slopes(problem->couplings, parameters, load_still(*at, j),
                                  load_values(problem->moves, j)));
}

WS_INLINE WsMeasures reading_at(WsCouplings c, const WsSlopes *at, int j, double wave_number)
{
    return reading(c, load_point(*at, j), wave_number);
}

/* The compiler works out each reading once. A struct inside the loop would keep it from vectors. */
WS_INLINE WsMeasures read_points(WsCouplings c, const WsProblem *problem, WsSlopes at, int first,
                                 int end)
{
    const double *weight = problem->weight, k = problem->top_wave_number;
    double coordinate = 0, field = 0, energy = 0, frequency = 0, tilt = 0, cell = INFINITY;

#pragma omp simd reduction(+ : coordinate, field, energy) reduction(max : frequency, tilt) reduction(min : cell)
    for (int j = first; j < end; j++) {
        coordinate += weight[j] * reading_at(c, &at, j, k).coordinate_charge;
        field += weight[j] * reading_at(c, &at, j, k).field_charge;
        energy += weight[j] * reading_at(c, &at, j, k).energy;
        frequency = ws_larger(frequency, reading_at(c, &at, j, k).frequency_squared);
        tilt = ws_larger(tilt, reading_at(c, &at, j, k).tilt_squared);
        cell = ws_smaller(cell, reading_at(c, &at, j, k).cell);
    }
    return (WsMeasures){coordinate, field, energy, frequency, tilt, cell};
}

WS_VECTORIZED static WsMeasures read_slice(const WsProblem *problem, const WsSlopes *at, int first,
                                           int count)
{
    const WsCouplings c = problem->couplings;

    return ws_has_potential(c)
               ? read_points(with_potential(c), problem, *at, first, first + count)
               : read_points(without_potential(c), problem, *at, first, first + count);
}

static const WsKernels kernels = {
    .density = density_at,
    .slope_change = slope_change_at,
    .drag = drag_at,
    .dragged_slope_change = dragged_slope_change,
    .settle = settle,
    .fluxes = fluxes,
    .find_slopes = find_slopes,
    .start_slopes = start_slopes,
    .read = read_slice,
    .step = march_step,
};
