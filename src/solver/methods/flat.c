/* The rows of each system are the initial value and slope, then the slices; its columns are the
 * slices, then the multipliers of slope and value. That shift by two puts the stencil's growing
 * roots into U and all others into L, so that elimination is stable without pivoting. */
#include "solver/methods/flat.h"

#include "solver/numerics/band.h"

#include <cblas.h>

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
        WsSbpRow row = ws_sbp_row(tau, i);
        row.entry[0] += i == 0 ? 1 / weight : 0;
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
    const WsCouplings c = problem->couplings;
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
                               (traits->role == WS_ROLE_WAVE ? c.mass_squared : 0);
        for (int i = 0; i < problem->tau.count; i++)
            ws_band_entry(&part.band, BORDER + i, i)[lane] -=
                traits->inertia * c.t_dot0 * c.t_dot0 * ws_sbp_weight(&problem->tau, i) * squared;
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
    return flat;
}

void ws_flat_free(WsFlat *flat)
{
    for (int u = 0; u < flat->problem->fields; u++)
        ws_band_clear(&flat->part[u].band);
    g_free(flat->work);
    g_free(flat->half_way);
    g_free(flat);
}

/* Turns `count` lines along x into amplitudes of standing waves, or back. */
static void transform_along(const WsModes *modes, int columns, bool inward, int count,
                            double *lines, double *amplitudes)
{
    if (inward)
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, count, modes->count, columns, 1, lines,
                    columns, modes->vector, columns, 0, amplitudes, modes->count);
    else
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, count, columns, modes->count, 1,
                    amplitudes, modes->count, modes->vector, columns, 0, lines, columns);
}

/* The same for a square slice, in both directions. */
static void transform_square(const WsFlat *flat, const Part *part, bool inward, double *slice,
                             double *amplitudes)
{
    const int columns = flat->problem->sigma.count, width = part->modes[0]->count;
    const WsModes *in_y = part->modes[1];

    if (inward) {
        transform_along(part->modes[0], columns, true, columns, slice, flat->half_way);
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, in_y->count, width, columns, 1,
                    in_y->vector, columns, flat->half_way, width, 0, amplitudes, width);
    } else {
        cblas_dgemm(CblasRowMajor, CblasTrans, CblasNoTrans, columns, width, in_y->count, 1,
                    in_y->vector, columns, amplitudes, width, 0, flat->half_way, width);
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

void ws_flat_solve(WsFlat *flat, WsEnd start, const double *b, double *x)
{
    for (int u = 0; u < flat->problem->fields; u++) {
        move_field(flat, u, true, b, start);
        ws_band_solve(&flat->part[u].band, start == WS_LAST_SLICE, flat->work, flat->part[u].width);
        move_field(flat, u, false, x, ws_other_end(start));
    }
}
