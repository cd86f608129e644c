#include "solver/problem.h"

#include "base/ref-count.h"
#include "base/system.h"
#include "solver/models/first-slice.h"

#include "solver/models/walls.h"

#include <math.h>
#include <string.h>

/* The slices that share one block with the weights. */
enum {
    MOVES,
    INITIAL,
    N_EVEN_SLICES = INITIAL + WS_N_CONDITIONS,
    FIRST_PLACES = N_EVEN_SLICES,
    TOP_WAVE_NUMBERS,
    FIRST_RATES,
    N_SLICES
};

static size_t block_size(const WsProblem *problem)
{
    return (size_t)problem->points *
           (1 + problem->fields * (ws_problem_follows(problem) ? N_SLICES : N_EVEN_SLICES));
}

/* A copy without the mesh. */
static WsProblem *allocate(const WsProblem *like)
{
    WsProblem *problem = g_atomic_rc_box_new(WsProblem);

    *problem = *like;
    problem->mesh = NULL;
    ws_potential_ref(problem->potential);
    ws_drive_ref(problem->drive);
    problem->absorbing = g_memdup2(like->absorbing, like->n_absorbing * sizeof(WsAbsorber));
    problem->weight = ws_values_new(block_size(problem));
    if (like->weight)
        memcpy(problem->weight, like->weight, block_size(problem) * sizeof(double));
    else
        memset(problem->weight, 0, block_size(problem) * sizeof(double));

    double *slices = problem->weight + problem->points;
    problem->moves = ws_slice_in(problem, slices, MOVES);
    for (int condition = 0; condition < WS_N_CONDITIONS; condition++)
        problem->initial[condition] = ws_slice_in(problem, slices, INITIAL + condition);
    if (ws_problem_follows(problem)) {
        problem->first_places = ws_places_in(
            problem, ws_slice_in(problem, slices, FIRST_PLACES).of[0], problem->points);
        problem->top_wave_numbers = ws_places_in(
            problem, ws_slice_in(problem, slices, TOP_WAVE_NUMBERS).of[0], problem->points);
        problem->first_rates = ws_slice_in(problem, slices, FIRST_RATES);
    }
    return problem;
}

static void place_walls(WsProblem *problem, const WsParameters *parameters)
{
    const WsModel *model = problem->model;
    const int columns = problem->sigma.count;

    for (int u = 0; u < problem->fields; u++) {
        for (int j = 0; j < problem->points; j++)
            problem->moves.of[u][j] = 1;
        for (int side = 0; side < 2 * model->directions; side++) {
            problem->held[u][side] = ws_wall_holds(parameters, side, model->field[u].role);
            for (int k = 0; k < ws_side_length(model->directions, columns); k++)
                problem->moves.of[u][ws_side_point(side, columns, k)] *= !problem->held[u][side];
        }
    }
}

/* At a corner a fixed wall wins, and absorbing ones add. */
static void place_absorbers(WsProblem *problem, const WsParameters *parameters)
{
    const int columns = problem->sigma.count, directions = problem->model->directions;
    const int length = ws_side_length(directions, columns);
    const double *moves = problem->moves.of[ws_model_wave(problem->model)];

    problem->absorbing = g_new0(WsAbsorber, 2 * (size_t)directions * length);
    for (int side = 0; side < 2 * directions; side++)
        for (int k = 0; ws_side_traits(parameters, side).trades && k < length; k++) {
            const int point = ws_side_point(side, columns, k);
            int i = k == 0 || k == length - 1 ? 0 : problem->n_absorbing;
            if (moves[point] == 0)
                continue;
            while (i < problem->n_absorbing && problem->absorbing[i].point != point)
                i++;
            if (i == problem->n_absorbing)
                problem->absorbing[problem->n_absorbing++] =
                    (WsAbsorber){.point = point,
                                 .sides = {side},
                                 .driven = ws_side_traits(parameters, side).drives};
            problem->absorbing[i].sides[1] = side;
            problem->absorbing[i].strength += parameters->impedance / problem->wall_width;
        }
}

static void take_mesh(WsProblem *problem, const WsLattice *mesh)
{
    g_auto(WsResampler) resampler = ws_resampler_new(mesh, problem->sigma.count);

    problem->mesh = ws_grids_new(problem, problem->model->directions);
    for (int row = 0; row < problem->tau.count; row++)
        for (int i = 0; i < problem->model->directions; i++)
            ws_resample(&resampler, &mesh[i], (double)row / (problem->tau.count - 1),
                        ws_mesh_slice(problem, row).along[i]);
}

WsProblem *ws_problem_new_on_mesh(const WsParameters *parameters, const WsLattice *mesh,
                                  GError **error)
{
    const WsModel *model = ws_model_of(parameters);
    const int columns = parameters->n_sigma;
    const WsSbp sigma = ws_sbp_make(parameters->order, columns, 1);
    g_autoptr(WsPotential) potential = ws_potential_new(parameters);
    g_autoptr(WsProblem) problem = allocate(&(WsProblem){
        .model = model,
        .fields = model->fields,
        .points = columns * ws_side_length(model->directions, columns),
        .tau = ws_sbp_make(ws_parameters_time_order(parameters), parameters->n_tau,
                           parameters->tau_end),
        .sigma = sigma,
        .t_dot0 = parameters->t_dot,
        .potential = potential,
        .impedance = parameters->impedance,
        .damping = ws_parameters_damping(parameters),
        .wave_scale = sqrt(parameters->tension),
        .top_wave_number = ws_walls_top_wave_number(parameters),
        .wall_width = ws_sbp_weight(&sigma, 0),
        .refinement = parameters->refinement,
    });

    for (int j = 0; j < problem->points; j++) {
        const int column[] = {j % columns, j / columns};
        problem->weight[j] = 1;
        for (int i = 0; i < model->directions && i < WS_MOST_DIRECTIONS; i++) {
            problem->weight[j] *= ws_sbp_weight(&sigma, column[i]);
            if (ws_problem_follows(problem))
                problem->top_wave_numbers.along[i][j] =
                    ws_wall_wave_number(parameters, i, column[i]);
        }
    }
    place_walls(problem, parameters);
    place_absorbers(problem, parameters);
    problem->steadies_clock =
        problem->n_absorbing > 0 && sigma.order == 2 && ws_model_has(model, WS_TRAIT_LEVEL_SLICES);
    if (ws_side_traits(parameters, WS_SIDE_LEFT).drives) {
        problem->drive = ws_drive_new(parameters, error);
        if (!problem->drive)
            return NULL;
    }
    if (mesh)
        take_mesh(problem, mesh);
    return ws_first_slice_set(problem, parameters, error) ? g_steal_pointer(&problem) : NULL;
}

WsProblem *ws_problem_new(const WsParameters *parameters, GError **error)
{
    return ws_problem_new_on_mesh(parameters, NULL, error);
}

WsProblem *ws_problem_with_tau(const WsProblem *problem, int order, int n_tau)
{
    WsProblem *copy = allocate(problem);

    copy->tau = ws_sbp_make(order, n_tau, ws_problem_tau_end(problem));
    if (problem->mesh) {
        take_mesh(copy, (WsLattice[]){ws_mesh_lattice(problem, 0), ws_mesh_lattice(problem, 1)});
        ws_first_slice_follow_mesh(copy);
    }
    return copy;
}

WsProblem *ws_problem_without_mesh(const WsProblem *problem)
{
    WsProblem *copy = allocate(problem);

    ws_first_slice_follow_mesh(copy);
    return copy;
}

WsProblem *ws_problem_ref(const WsProblem *problem)
{
    return g_atomic_rc_box_acquire((WsProblem *)problem);
}

static void clear_problem(void *box)
{
    WsProblem *problem = box;

    ws_potential_unref(problem->potential);
    ws_drive_unref(problem->drive);
    g_free(problem->weight);
    g_free(problem->absorbing);
    g_free(problem->mesh);
}

void ws_problem_unref(WsProblem *problem)
{
    ws_release(problem, clear_problem);
}

static double *large_block(size_t count)
{
    double *values = ws_values_new(count);

    /* Touching fresh small pages would take a large march longer than its arithmetic does. */
    ws_system_advise_huge_pages(values, count * sizeof *values);
    return values;
}

double *ws_grids_new(const WsProblem *problem, int count)
{
    return large_block(count * ws_problem_points(problem));
}

double *ws_states_new(const WsProblem *problem, int count)
{
    return large_block(count * ws_state_size(problem));
}

void ws_slice_clear(const WsProblem *problem, WsFieldLines slice)
{
    for (int u = 0; u < problem->fields; u++)
        memset(slice.of[u], 0, problem->points * sizeof(double));
}

void ws_slice_copy(const WsProblem *problem, WsFieldLines from, WsFieldLines to)
{
    for (int u = 0; u < problem->fields; u++)
        memcpy(to.of[u], from.of[u], problem->points * sizeof(double));
}

void ws_problem_slope(const WsProblem *problem, int direction, const double *u, double *out)
{
    if (direction == 0)
        ws_sbp_along(&problem->sigma, problem->points, u, out);
    else
        ws_sbp_across_square(&problem->sigma, u, out);
}

double ws_problem_slope_at(const WsProblem *problem, int direction, const double *u, int point)
{
    const int columns = problem->sigma.count, column = point % columns;

    return direction == 0 ? ws_sbp_at(&problem->sigma, u + point - column, 1, column)
                          : ws_sbp_at(&problem->sigma, u + column, columns, point / columns);
}
