/* The rows of each system are the initial value and slope, then the slices; its columns are the
 * slices, then the multipliers of slope and value. That shift by two puts the stencil's growing
 * roots into U and all others into L, so that elimination is stable without pivoting. */
#include "solver/methods/flat.h"

#include "solver/numerics/band.h"

#include <string.h>

enum {
    BORDER = WS_N_CONDITIONS
};

/* The part of one field. If it travels, each lane of its band is a standing wave. */
typedef struct {
    WsBand band;
    const WsModes *modes[WS_MOST_DIRECTIONS]; /* NULL unless it travels */
    int width;                                /* of its work lines */
} Part;

struct WsFlat {
    const WsProblem *problem;
    Part part[WS_MOST_FIELDS];
    double *work, *half_way;
    double *wave_rate; /* ψ_t at each point, if points can slide along t */
};

static void add_to_lanes(const WsBand *band, int row, int column, double value)
{
    double *entry = ws_band_entry(band, row, column);

    for (int lane = 0; lane < band->lanes; lane++)
        entry[lane] += value;
}

/* sign · D̄ᵀ hτ D̄, bordered by C₀ and C_Nᵀ. */
static WsBand bordered_operator(const WsSbp *tau, double sign, int lanes)
{
    const int n = tau->count;
    const WsSbpRow first = ws_sbp_row(tau, 0), last = ws_sbp_row(tau, n - 1);
    const int reach = first.count - 1;
    const WsBand shared = ws_band_new(n + BORDER, reach + BORDER, reach - BORDER, 1);

    for (int i = 0; i < n; i++) {
        const double weight = ws_sbp_weight(tau, i);
        const WsSbpRow row = ws_sbp_regularized_row(tau, i);
        for (int a = 0; a < row.count; a++)
            for (int b = 0; b < row.count; b++)
                add_to_lanes(&shared, BORDER + row.first + a, row.first + b,
                             sign * weight * row.entry[a] * row.entry[b]);
    }
    add_to_lanes(&shared, WS_VALUE, 0, 1);
    add_to_lanes(&shared, n + 1, n + 1, 1);
    for (int k = 0; k < first.count; k++) {
        if (first.entry[k] != 0)
            add_to_lanes(&shared, WS_SLOPE, k, first.entry[k]);
        if (last.entry[k] != 0)
            add_to_lanes(&shared, BORDER + last.first + k, n, last.entry[k]);
    }

    const WsBand band = ws_band_new(shared.size, shared.below, shared.above, lanes);
    for (size_t i = 0; i < (size_t)band.size * (band.below + band.above + 1); i++)
        for (int lane = 0; lane < lanes; lane++)
            band.entries[i * lanes + lane] = shared.entries[i];
    g_free(shared.entries);
    return band;
}

static Part part_new(const WsProblem *problem, WsModeCache *cache, int field)
{
    const WsFieldTraits *traits = &problem->model->field[field];
    const double mass_squared =
        traits->role == WS_ROLE_WAVE ? ws_potential_mass_squared(problem->potential) : 0;
    Part part = {.width = traits->travels ? 1 : problem->points};

    for (int i = 0; traits->travels && i < problem->model->directions; i++) {
        part.modes[i] = ws_modes_get(cache, &problem->sigma, problem->held[field][2 * i],
                                     problem->held[field][2 * i + 1]);
        part.width *= part.modes[i]->count;
    }
    part.band = bordered_operator(&problem->tau, traits->inertia, part.modes[0] ? part.width : 1);

    for (int lane = 0; part.modes[0] && lane < part.width; lane++) {
        const div_t mode = div(lane, part.modes[0]->count);
        const double squared = part.modes[0]->eigenvalue[mode.rem] +
                               (part.modes[1] ? part.modes[1]->eigenvalue[mode.quot] : 0) +
                               mass_squared;
        for (int i = 0; i < problem->tau.count; i++)
            ws_band_entry(&part.band, BORDER + i, i)[lane] -=
                traits->inertia * problem->t_dot0 * problem->t_dot0 *
                ws_sbp_weight(&problem->tau, i) * squared;
    }
    ws_band_factor(&part.band);
    return part;
}

WsFlat *ws_flat_new(const WsProblem *problem, WsModeCache *modes)
{
    const size_t size = (size_t)(problem->tau.count + BORDER) * problem->points;
    WsFlat *flat = g_new(WsFlat, 1);

    *flat =
        (WsFlat){problem, .work = g_new(double, size), .half_way = g_new(double, problem->points)};
    for (int u = 0; u < problem->fields; u++)
        flat->part[u] = part_new(problem, modes, u);
    if (ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES))
        flat->wave_rate = g_new0(double, ws_problem_points(problem));
    return flat;
}

void ws_flat_free(WsFlat *flat)
{
    for (int u = 0; u < flat->problem->fields; u++)
        ws_band_clear(&flat->part[u].band);
    g_free(flat->wave_rate);
    g_free(flat->work);
    g_free(flat->half_way);
    g_free(flat);
}

/* Turns `count` lines along x into amplitudes of standing waves, or back. */
static void transform_along(const WsModes *modes, int columns, bool inward, int count,
                            double *lines, double *amplitudes)
{
    if (inward)
        ws_multiply(lines, modes->by_point, count, columns, modes->count, amplitudes);
    else
        ws_multiply(amplitudes, modes->vector, count, modes->count, columns, lines);
}

/* The same for a square slice, in both directions. */
static void transform_square(const WsFlat *flat, const Part *part, bool inward, double *slice,
                             double *amplitudes)
{
    const int columns = flat->problem->sigma.count, width = part->modes[0]->count;
    const WsModes *in_y = part->modes[1];

    if (inward) {
        transform_along(part->modes[0], columns, true, columns, slice, flat->half_way);
        ws_multiply(in_y->vector, flat->half_way, in_y->count, columns, width, amplitudes);
    } else {
        ws_multiply(in_y->by_point, amplitudes, columns, in_y->count, width, flat->half_way);
        transform_along(part->modes[0], columns, false, columns, slice, flat->half_way);
    }
}

/* Moves `count` slices of a state to the work lines from `position` on, or back. A field that
 * travels turns into amplitudes, and back; any other loses its weight on the way in. */
WS_VECTORIZED static void move_lines(const WsFlat *flat, int field, bool inward, double *lines,
                                     int count, int position)
{
    const Part *part = &flat->part[field];
    const size_t points = flat->problem->points;
    double *work = flat->work + (size_t)position * part->width;

    if (part->modes[1]) {
        for (size_t i = 0; i < (size_t)count; i++)
            transform_square(flat, part, inward, lines + i * points, work + i * part->width);
    } else if (part->modes[0]) {
        transform_along(part->modes[0], (int)points, inward, count, lines, work);
    } else {
        for (size_t start = 0; start < count * points; start += points)
            for (size_t j = 0; j < points; j++)
                if (inward)
                    work[start + j] = lines[start + j] / flat->problem->weight[j];
                else
                    lines[start + j] = work[start + j];
    }
}

/* `end` is where the conditions or multipliers of this state belong. */
static void move_field(const WsFlat *flat, int field, bool inward, const double *state, WsEnd end)
{
    const WsProblem *problem = flat->problem;
    const int n = problem->tau.count;

    move_lines(flat, field, inward, ws_state_field(problem, state, field).data, n,
               end == WS_FIRST_SLICE ? BORDER : 0);
    for (int condition = 0; condition < WS_N_CONDITIONS; condition++)
        move_lines(flat, field, inward, ws_state_multiplier(problem, state, field, condition), 1,
                   end == WS_FIRST_SLICE ? condition : n + 1 - condition);
}

void ws_flat_follow(WsFlat *flat, const double *state)
{
    const WsProblem *problem = flat->problem;
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);

    for (int row = 0; flat->wave_rate && row < problem->tau.count; row++) {
        double *rate = flat->wave_rate + (size_t)row * problem->points;
        ws_slopes_take(&slopes, problem, state, row, false);
        for (int j = 0; j < problem->points; j++)
            rate[j] = slopes.dot.of[ws_model_wave(problem->model)][j] /
                      (problem->t_dot0 + slopes.dot.of[0][j]);
    }
}

/* Adds ψ_t times field `from` to field `to`, and takes ψ_t at an end times the conditions or
 * multipliers of `to` from those of `from`. */
WS_VECTORIZED static void shear(const WsFlat *flat, int from, int to, WsEnd end, double *x)
{
    const WsProblem *problem = flat->problem;
    const double *source = ws_state_field(problem, x, from).data, *rate = flat->wave_rate;
    const double *end_rate = rate + (size_t)ws_end_row(problem, end) * problem->points;
    double *target = ws_state_field(problem, x, to).data;
    const size_t points = ws_problem_points(problem);

#pragma omp simd
    for (size_t i = 0; i < points; i++)
        target[i] += rate[i] * source[i];
    for (int condition = 0; condition < WS_N_CONDITIONS; condition++)
        for (int j = 0; j < problem->points; j++)
            ws_state_multiplier(problem, x, from, condition)[j] -=
                end_rate[j] * ws_state_multiplier(problem, x, to, condition)[j];
}

/* Moving a point along t, and ψ with it by ψ_t δt, leaves the wave's action as it was. So in δt and
 * δψ − ψ_t δt the two fields nearly decouple, and there the flat operator is a good guess. */
void ws_flat_solve(WsFlat *flat, WsEnd start, const double *b, double *x)
{
    const int wave = ws_model_wave(flat->problem->model);

    memcpy(x, b, ws_state_size(flat->problem) * sizeof *x);
    if (flat->wave_rate)
        shear(flat, wave, 0, start, x);
    for (int u = 0; u <= wave; u++) {
        move_field(flat, u, true, x, start);
        ws_band_solve(&flat->part[u].band, start == WS_LAST_SLICE, flat->work, flat->part[u].width);
        move_field(flat, u, false, x, ws_other_end(start));
    }
    if (flat->wave_rate)
        shear(flat, 0, wave, ws_other_end(start), x);
}
