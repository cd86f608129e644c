#include "solver/problem.h"

#include "base/ref-count.h"

#include <math.h>
#include <string.h>
#include <sys/mman.h>

/* The weights, the walls and the initial data share one block. */
enum {
    N_LINES = 2 + WS_N_UNKNOWNS * WS_N_CONDITIONS
};

static WsProblem *allocate(const WsProblem *model)
{
    WsProblem *problem = g_atomic_rc_box_new(WsProblem);
    const size_t columns = (size_t)model->sigma.count;

    *problem = *model;
    problem->weight = g_new0(double, N_LINES *columns);
    problem->moves = problem->weight + columns;
    double *line = problem->moves;
    for (int unknown = 0; unknown < WS_N_UNKNOWNS; unknown++)
        for (int condition = 0; condition < WS_N_CONDITIONS; condition++)
            problem->initial[unknown][condition] = line += columns;
    return problem;
}

WsProblem *ws_problem_new(const WsParameters *parameters, GError **error)
{
    const int columns = parameters->n_sigma;
    g_autoptr(WsProblem) problem = allocate(&(WsProblem){
        .tau = ws_sbp_make(parameters->order, parameters->n_tau, parameters->tau_end),
        .sigma = ws_sbp_make(parameters->order, columns, 1),
        .couplings = {parameters->t_dot, parameters->mass * parameters->mass,
                      parameters->quartic * parameters->tension},
        .wave_scale = sqrt(parameters->tension),
        .top_wave_number = ws_parameters_top_wave_number(parameters),
    });
    double *psi = problem->initial[WS_PSI][WS_VALUE], *psi_dot = problem->initial[WS_PSI][WS_SLOPE];
    g_autofree double *sigma = g_new(double, columns);

    for (int j = 0; j < columns; j++) {
        sigma[j] = (double)j / (columns - 1);
        problem->weight[j] = ws_sbp_weight(&problem->sigma, j);
        problem->moves[j] = 1;
    }
    problem->moves[0] = parameters->left == WS_WALL_FREE;
    problem->moves[columns - 1] = parameters->right == WS_WALL_FREE;

    if (!ws_parameters_sample_shape(parameters, sigma, columns, psi, error))
        return NULL;
    for (int j = 0; j < columns; j++)
        psi[j] *= problem->moves[j] / problem->wave_scale;
    ws_sbp_along(&problem->sigma, psi, psi_dot);
    for (int j = 0; j < columns; j++)
        psi_dot[j] *= -parameters->velocity * parameters->t_dot * problem->moves[j];
    return g_steal_pointer(&problem);
}

WsProblem *ws_problem_with_tau(const WsProblem *problem, int order, int n_tau)
{
    WsProblem *copy = allocate(problem);

    copy->tau = ws_sbp_make(order, n_tau, problem->tau.spacing * (problem->tau.count - 1));
    memcpy(copy->weight, problem->weight, N_LINES * sizeof(double) * (size_t)problem->sigma.count);
    return copy;
}

WsProblem *ws_problem_ref(const WsProblem *problem)
{
    return g_atomic_rc_box_acquire((WsProblem *)problem);
}

static void clear_problem(void *box)
{
    g_free(((WsProblem *)box)->weight);
}

void ws_problem_unref(WsProblem *problem)
{
    ws_release(problem, clear_problem);
}

double *ws_states_new(const WsProblem *problem, int count)
{
    const size_t bytes = count * ws_state_size(problem) * sizeof(double);
    char *state = g_malloc(bytes);

#ifdef MADV_HUGEPAGE
    /* Touching fresh small pages would take a large march longer than its arithmetic does. */
    const size_t huge_page = (size_t)2 << 20;
    if (bytes >= 2 * huge_page) {
        const size_t skipped = -(size_t)state % huge_page;
        madvise(state + skipped, bytes - skipped, MADV_HUGEPAGE);
    }
#endif
    return (double *)state;
}
