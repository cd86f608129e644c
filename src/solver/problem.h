/* The discrete problem: a model with its operators, potential, walls and initial data. Immutable
 * once made.
 *
 * A *slice* has Nσ points in each direction, x running fastest. A *state* is one array: the grid of
 * each field, slice after slice, then two slices of multipliers for each field, for its value and
 * its τ slope. Entries that a wall holds are no unknowns; they are kept, and are always zero. */
#pragma once

#include "solver/models/drive.h"
#include "solver/models/model.h"
#include "solver/models/potential.h"
#include "solver/numerics/lattice.h"
#include "solver/numerics/sbp.h"

/* The two conditions on each field at either end of τ. */
enum {
    WS_VALUE,
    WS_SLOPE,
    WS_N_CONDITIONS
};

/* A point on an open wall: one that absorbs, and may drive as well. */
typedef struct {
    int point;
    WsSide sides[2]; /* the same twice, but at a corner */
    double strength; /* Z / hσ[0] for each side */
    bool driven;     /* by its first side */
} WsAbsorber;

struct WsProblem {
    const WsModel *model;
    int fields, points; /* the second of a slice */
    WsSbp tau, sigma;
    double t_dot0;
    WsPotential *potential; /* NULL if U = 0 */
    WsDrive *drive;         /* NULL without a driven wall */
    double impedance;
    double damping;      /* ν */
    bool steadies_clock; /* see methods/damping.h */
    double wave_scale;   /* √T = φ/ψ */
    double top_wave_number;
    double wall_width; /* hσ[0] */
    bool held[WS_MOST_FIELDS][WS_N_SIDES];
    int n_absorbing;
    WsAbsorber *absorbing;

    double *weight;     /* hσ, or its product over the directions */
    WsFieldLines moves; /* 1, or 0 where a wall holds the field */
    WsFieldLines initial[WS_N_CONDITIONS];

    /* Only if the mesh follows. */
    double refinement;
    WsPlaces first_places;
    WsPlaces top_wave_numbers; /* of each point, in each direction of σ */
    WsFieldLines first_rates;
    double *mesh; /* the grid of x, then of y; NULL until a march has laid it */
};

/* Needs checked parameters with a number for n_tau. Fails if there is no sound first slice. */
WsProblem *ws_problem_new(const WsParameters *parameters, GError **error);
/* The same on a given mesh, in place of the rule's: a lattice of x, and on a membrane one of y. */
WsProblem *ws_problem_new_on_mesh(const WsParameters *parameters, const WsLattice *mesh,
                                  GError **error);
/* The same problem with another operator in τ. A mesh that is laid is interpolated. */
WsProblem *ws_problem_with_tau(const WsProblem *problem, int order, int n_tau);
/* The same problem, with a mesh that is left to the rule. */
WsProblem *ws_problem_without_mesh(const WsProblem *problem);
WsProblem *ws_problem_ref(const WsProblem *problem);
void ws_problem_unref(WsProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsProblem, ws_problem_unref)

static inline bool ws_problem_follows(const WsProblem *problem)
{
    return ws_model_has(problem->model, WS_TRAIT_FOLLOWS);
}

/* The highest frequency in τ that the grid follows without noise. */
static inline double ws_problem_top_frequency(const WsProblem *problem)
{
    return ws_sbp_damped_frequency(problem->tau.order, problem->damping) *
           problem->tau.inverse_spacing;
}

/* The points of all slices. */
static inline size_t ws_problem_points(const WsProblem *problem)
{
    return (size_t)problem->tau.count * (size_t)problem->points;
}

static inline double ws_problem_tau_end(const WsProblem *problem)
{
    return problem->tau.spacing * (problem->tau.count - 1);
}

/* The entries of a state that come before its multipliers. */
static inline size_t ws_state_field_size(const WsProblem *problem)
{
    return problem->fields * ws_problem_points(problem);
}

/* The number of multipliers, which end every state. */
static inline size_t ws_multiplier_count(const WsProblem *problem)
{
    return (size_t)problem->points * problem->fields * WS_N_CONDITIONS;
}

static inline size_t ws_state_size(const WsProblem *problem)
{
    return ws_state_field_size(problem) + ws_multiplier_count(problem);
}

/* Room for so many grids of one field, for g_free(). */
double *ws_grids_new(const WsProblem *problem, int count);
/* States in a row, with no values yet, for g_free(). */
double *ws_states_new(const WsProblem *problem, int count);

static inline double *ws_state_new(const WsProblem *problem)
{
    return ws_states_new(problem, 1);
}

/* A slice whose fields lie `stride` apart. The members that the model has no use for repeat its
 * last. */
static inline WsFieldLines ws_field_lines(const WsProblem *problem, double *first, size_t stride)
{
    WsFieldLines slice;

    for (int u = 0; u < WS_MOST_FIELDS; u++)
        slice.of[u] = first + MIN(u, problem->fields - 1) * stride;
    return slice;
}

/* Like strchr(), the next four leave it to the caller to respect a constant state. */
static inline WsLines ws_state_field(const WsProblem *problem, const double *state, int field)
{
    return (WsLines){(double *)state + (size_t)field * ws_problem_points(problem), problem->points,
                     -1};
}

static inline WsFieldLines ws_state_slice(const WsProblem *problem, const double *state, int row)
{
    return ws_field_lines(problem, ws_line(ws_state_field(problem, state, 0), row),
                          ws_problem_points(problem));
}

static inline double *ws_state_multipliers(const WsProblem *problem, const double *state)
{
    return (double *)state + ws_state_field_size(problem);
}

static inline double *ws_state_multiplier(const WsProblem *problem, const double *state, int field,
                                          int condition)
{
    return ws_state_multipliers(problem, state) +
           (size_t)(field * WS_N_CONDITIONS + condition) * (size_t)problem->points;
}

/* Room for `count` slices of every field, for g_free(); and slice `index` of such a block. */
static inline double *ws_slices_new(const WsProblem *problem, int count)
{
    return ws_values_new((size_t)problem->points * problem->fields * count);
}

static inline WsFieldLines ws_slice_in(const WsProblem *problem, double *block, int index)
{
    return ws_field_lines(problem, block + (size_t)index * problem->fields * problem->points,
                          problem->points);
}

/* x and y in a block that holds them `stride` apart. A string repeats x. */
static inline WsPlaces ws_places_in(const WsProblem *problem, double *block, size_t stride)
{
    return (WsPlaces){{block, block + (problem->model->directions - 1) * stride}};
}

/* These two are for a mesh that is laid. */
static inline WsPlaces ws_mesh_slice(const WsProblem *problem, int row)
{
    return ws_places_in(problem, problem->mesh + (size_t)row * problem->points,
                        ws_problem_points(problem));
}

static inline WsLattice ws_mesh_lattice(const WsProblem *problem, int direction)
{
    return (WsLattice){.values = ws_mesh_slice(problem, 0).along[direction],
                       .rows = problem->tau.count,
                       .columns = problem->sigma.count,
                       .directions = problem->model->directions,
                       .stencil = problem->sigma.order + 2};
}

void ws_slice_clear(const WsProblem *problem, WsFieldLines slice);
void ws_slice_copy(const WsProblem *problem, WsFieldLines from, WsFieldLines to);

static inline WsValues ws_values_at(const WsProblem *problem, WsFieldLines lines, int point)
{
    WsValues values = {{0}};

    for (int u = 0; u < problem->fields; u++)
        values.of[u] = lines.of[u][point];
    return values;
}

static inline void ws_values_add_at(const WsProblem *problem, double factor, WsValues values,
                                    WsFieldLines lines, int point)
{
    for (int u = 0; u < problem->fields; u++)
        lines.of[u][point] += factor * values.of[u];
}

/* The slope of one field's slice in a direction of σ: everywhere, or at one point. */
void ws_problem_slope(const WsProblem *problem, int direction, const double *u, double *out);
double ws_problem_slope_at(const WsProblem *problem, int direction, const double *u, int point);
