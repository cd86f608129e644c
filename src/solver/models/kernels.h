/* The loops of a model, compiled for it alone. Its file includes this after it has defined the
 * constants FIELDS, DIRECTIONS and FOLLOWS, and these functions of a point:
 *
 *     density, flux      e, and its derivatives
 *     flux_change        how the flux changes with its arguments, to first order
 *     momenta_at_rest    P where the τ slopes are those of the flat sheet
 *     slope_change       the change in the τ slopes that changes P by so much
 *     first_slopes       the τ slopes on the first slice
 *     drag               the force of an open wall, and its derivatives
 *     reading            charge, energy, Courant number and signs of failure
 *
 * `moves` is 1 for each field, or 0 where a wall holds it. */
#pragma once

#include "solver/models/march-kernel.h"
#include "solver/models/wall-kernel.h"

static double density_at(const WsSite *site, const WsPoint *p)
{
    return area_of(*site) * density(*site, into_space(*site, *p));
}

static WsValues slope_change_at(const WsSite *site, const WsPoint *p, WsValues push, WsValues moves)
{
    return mesh_slope_change(*site, *p, push, moves);
}

WS_INLINE void store_fluxes(WsSite c, int points, WsSlopes at, WsSlopes out)
{
    WS_INDEPENDENT
    for (int j = 0; j < points; j++)
        store_point(out, j, mesh_flux(load_site(c, &at.sites, j), load_point(at, j)));
}

WS_INLINE void store_flux_changes(WsSite c, int points, WsSlopes at, WsSlopes change, WsSlopes out)
{
    WS_INDEPENDENT
    for (int j = 0; j < points; j++)
        store_point(
            out, j,
            mesh_flux_change(load_site(c, &at.sites, j), load_point(at, j), load_point(change, j)));
}

WS_VECTORIZED static void fluxes(const WsProblem *problem, const WsSlopes *at,
                                 const WsSlopes *change, const WsSlopes *out)
{
    if (change && is_general(problem))
        store_flux_changes(bare_site(problem, false), problem->points, *at, *change, *out);
    else if (change)
        store_flux_changes(bare_site(problem, true), problem->points, *at, *change, *out);
    else if (is_general(problem))
        store_fluxes(bare_site(problem, false), problem->points, *at, *out);
    else
        store_fluxes(bare_site(problem, true), problem->points, *at, *out);
}

WS_INLINE WsValues changed_slopes(WsSite c, WsPoint p, WsPoint still, WsValues push, WsValues moves)
{
    return mesh_slope_change(c, p, difference(push, mesh_flux_change(c, p, still).dot), moves);
}

WS_INLINE WsValues slopes_for(WsSite c, WsPoint still, WsValues momenta, WsValues moves)
{
    return carried(c, rates_for(c, still, momenta, moves).dot, 1, still);
}

WS_VECTORIZED static void find_slopes(const WsProblem *problem, const WsSlopes *at,
                                      const WsSlopes *change, WsFieldLines momentum)
{
    const WsSite c = bare_site(problem, false);
    const WsFieldLines moves = problem->moves;
    const WsSlopes lines = *at, changes = change ? *change : *at;
    const int points = problem->points;

    if (change) {
        WS_INDEPENDENT
        for (int j = 0; j < points; j++)
            store_values(changes.dot, j,
                         changed_slopes(load_site(c, &lines.sites, j), load_point(lines, j),
                                        load_still(changes, j), load_values(momentum, j),
                                        load_values(moves, j)));
    } else {
        WS_INDEPENDENT
        for (int j = 0; j < points; j++)
            store_values(lines.dot, j,
                         slopes_for(load_site(c, &lines.sites, j), load_still(lines, j),
                                    load_values(momentum, j), load_values(moves, j)));
    }
}

static void start_slopes(const WsProblem *problem, const WsParameters *parameters,
                         const double *rate, const WsSlopes *at)
{
    for (int j = 0; j < problem->points; j++) {
        const WsSite c = load_site(bare_site(problem, false), &at->sites, j);
        const WsStart start = {.rate = rate ? rate[j] : 0,
                               .velocity = rate ? 0 : parameters->velocity,
                               .clock = parameters->clock};
        store_values(at->dot, j,
                     first_slopes(c, start, into_space(c, load_still(*at, j)),
                                  load_values(problem->moves, j)));
    }
}

WS_INLINE WsMeasures reading_at(WsSite c, const WsSlopes *at, int j, double top,
                                const WsPlaces *tops)
{
    c = load_site(c, &at->sites, j);
    return mesh_reading(
        c, load_point(*at, j),
        FOLLOWS ? wave_number_on_mesh(c, tops->along[0][j], tops->along[DIRECTIONS - 1][j]) : top);
}

/* The compiler works out each reading once. A struct inside the loop would keep it from vectors. */
WS_INLINE WsMeasures read_points(WsSite c, const WsProblem *problem, WsSlopes at, int first,
                                 int end)
{
    const double *weight = problem->weight, k = problem->top_wave_number;
    const WsPlaces tops = problem->top_wave_numbers;
    double coordinate = 0, field = 0, energy = 0, frequency = 0, tilt = 0, cell = INFINITY;
    double potential = c.no_potential ? 0 : INFINITY;

#pragma omp simd reduction(+ : coordinate, field, energy) reduction(max : frequency, tilt) reduction(min : cell, potential)
    for (int j = first; j < end; j++) {
        coordinate += weight[j] * reading_at(c, &at, j, k, &tops).coordinate_charge;
        field += weight[j] * reading_at(c, &at, j, k, &tops).field_charge;
        energy += weight[j] * reading_at(c, &at, j, k, &tops).energy;
        frequency = ws_larger(frequency, reading_at(c, &at, j, k, &tops).frequency_squared);
        tilt = ws_larger(tilt, reading_at(c, &at, j, k, &tops).tilt_squared);
        cell = ws_smaller(cell, reading_at(c, &at, j, k, &tops).cell);
        if (!c.no_potential)
            potential = ws_smaller(potential, at.sites.potential[0][j]);
    }
    return (WsMeasures){.coordinate_charge = coordinate,
                        .field_charge = field,
                        .energy = energy,
                        .frequency_squared = frequency,
                        .tilt_squared = tilt,
                        .cell = cell,
                        .potential = potential};
}

WS_VECTORIZED static WsMeasures read_slice(const WsProblem *problem, const WsSlopes *at, int first,
                                           int count)
{
    return is_general(problem)
               ? read_points(bare_site(problem, false), problem, *at, first, first + count)
               : read_points(bare_site(problem, true), problem, *at, first, first + count);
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
