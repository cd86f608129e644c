#include "solver/problem.h"

#include "base/ref-count.h"
#include "base/system.h"
#include "solver/models/walls.h"

#include <math.h>
#include <string.h>

/* The weights, the walls and the initial data share one block. */
static size_t block_size(const WsProblem *problem)
{
    return (size_t)problem->points * (1 + problem->fields * (1 + WS_N_CONDITIONS));
}

static WsProblem *allocate(const WsProblem *like)
{
    WsProblem *problem = g_atomic_rc_box_new(WsProblem);

    *problem = *like;
    problem->absorbing = g_memdup2(like->absorbing, like->n_absorbing * sizeof(WsAbsorber));
    problem->weight = ws_values_new(block_size(problem));
    memset(problem->weight, 0, block_size(problem) * sizeof(double));
    problem->moves = ws_slice_in(problem, problem->weight + problem->points, 0);
    for (int condition = 0; condition < WS_N_CONDITIONS; condition++)
        problem->initial[condition] =
            ws_slice_in(problem, problem->weight + problem->points, 1 + condition);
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
        for (int k = 0; ws_parameters_wall(parameters, side) == WS_WALL_ABSORBING && k < length;
             k++) {
            const int point = ws_side_point(side, columns, k);
            int i = k == 0 || k == length - 1 ? 0 : problem->n_absorbing;
            if (moves[point] == 0)
                continue;
            while (i < problem->n_absorbing && problem->absorbing[i].point != point)
                i++;
            if (i == problem->n_absorbing)
                problem->absorbing[problem->n_absorbing++] = (WsAbsorber){point, {side}, 0};
            problem->absorbing[i].sides[1] = side;
            problem->absorbing[i].strength += parameters->impedance / problem->wall_width;
        }
}

bool ws_first_values(const WsParameters *parameters, double wave_scale, const double *sigma,
                     const double *y, int count, WsFieldLines values, GError **error)
{
    const WsModel *model = ws_model_of(parameters);
    double *psi = values.of[ws_model_wave(model)];
    double *x = model->place_points ? values.of[ws_model_find(model, WS_ROLE_SPACE)] : NULL;

    if ((x && !model->place_points(parameters, sigma, count, x, error)) ||
        !ws_parameters_sample_plane(parameters, x ? x : sigma, y, count, psi, error))
        return false;
    for (int j = 0; j < count; j++) {
        values.of[0][j] = 0;
        psi[j] *= 1 / wave_scale;
        if (x)
            x[j] -= sigma[j];
    }
    return true;
}

static bool set_initial_data(WsProblem *problem, const WsParameters *parameters, GError **error)
{
    const int columns = problem->sigma.count;
    const WsFieldLines values = problem->initial[WS_VALUE];
    g_autofree double *block = ws_slices_new(problem, WS_MOST_DIRECTIONS);
    double *sigma = block, *y = block + problem->points;
    WsSlopes first = {.wave = values.of[problem->fields - 1], .dot = problem->initial[WS_SLOPE]};

    for (int j = 0; j < problem->points; j++) {
        const div_t place = div(j, columns);
        sigma[j] = (double)place.rem / (columns - 1);
        y[j] = (double)place.quot / (columns - 1);
    }
    if (!ws_first_values(parameters, problem->wave_scale, sigma, y, problem->points, values, error))
        return false;
    for (int u = 0; u < problem->fields; u++) {
        for (int j = 0; j < problem->points; j++)
            values.of[u][j] *= problem->moves.of[u][j];
        for (int i = 0; i < problem->model->directions; i++) {
            first.prime[i] = ws_slice_in(problem, block, i);
            ws_problem_slope(problem, i, values.of[u], first.prime[i].of[u]);
        }
    }
    problem->model->kernels->start_slopes(problem, parameters, &first);
    return true;
}

WsProblem *ws_problem_new(const WsParameters *parameters, GError **error)
{
    const WsModel *model = ws_model_of(parameters);
    const int columns = parameters->n_sigma;
    const WsSbp sigma = ws_sbp_make(parameters->order, columns, 1);
    g_autoptr(WsProblem) problem = allocate(&(WsProblem){
        .model = model,
        .fields = model->fields,
        .points = columns * ws_side_length(model->directions, columns),
        .tau = ws_sbp_make(parameters->order, parameters->n_tau, parameters->tau_end),
        .sigma = sigma,
        .couplings = {parameters->t_dot, parameters->mass * parameters->mass,
                      .quartic = parameters->quartic * parameters->tension},
        .wave_scale = sqrt(parameters->tension),
        .top_wave_number = ws_walls_top_wave_number(parameters),
        .wall_width = ws_sbp_weight(&sigma, 0),
    });

    for (int j = 0; j < problem->points; j++)
        problem->weight[j] = ws_sbp_weight(&sigma, j % columns) *
                             (model->directions > 1 ? ws_sbp_weight(&sigma, j / columns) : 1);
    place_walls(problem, parameters);
    place_absorbers(problem, parameters);
    return set_initial_data(problem, parameters, error) ? g_steal_pointer(&problem) : NULL;
}

WsProblem *ws_problem_with_tau(const WsProblem *problem, int order, int n_tau)
{
    WsProblem *copy = allocate(problem);

    copy->tau = ws_sbp_make(order, n_tau, ws_problem_tau_end(problem));
    memcpy(copy->weight, problem->weight, block_size(problem) * sizeof(double));
    return copy;
}

WsProblem *ws_problem_ref(const WsProblem *problem)
{
    return g_atomic_rc_box_acquire((WsProblem *)problem);
}

static void clear_problem(void *box)
{
    g_free(((WsProblem *)box)->weight);
    g_free(((WsProblem *)box)->absorbing);
}

void ws_problem_unref(WsProblem *problem)
{
    ws_release(problem, clear_problem);
}

double *ws_states_new(const WsProblem *problem, int count)
{
    const size_t bytes = count * ws_state_size(problem) * sizeof(double);
    double *state = ws_values_new(bytes / sizeof(double));

    /* Touching fresh small pages would take a large march longer than its arithmetic does. */
    ws_system_advise_huge_pages(state, bytes);
    return state;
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
