#include "solver/methods/start.h"

#include "solver/methods/march.h"

#include <string.h>

enum {
    SUBSTEPS = 4 /* even, since a march keeps odd and even slices apart */
};

void ws_start_marched(const WsProblem *problem, double *state)
{
    const int substeps = problem->tau.order == 2 ? 1 : SUBSTEPS;
    g_autoptr(WsProblem) finer =
        ws_problem_with_tau(problem, 2, 1 + substeps * (problem->tau.count - 1));
    g_autoptr(WsMarch) march = ws_march_new(finer, NULL);

    for (int row = 0; row < problem->tau.count; row++) {
        for (int k = 0; row > 0 && k < substeps; k++)
            ws_march_iterate(march);
        ws_slice_copy(problem, ws_march_slice(march), ws_state_slice(problem, state, row));
    }
    memset(ws_state_multipliers(problem, state), 0, ws_multiplier_count(problem) * sizeof *state);
}

/* Marches the same φ at a far higher T. */
static void start_shrunk(const WsProblem *problem, double *state)
{
    g_autoptr(WsProblem) shrunk =
        ws_problem_with_tau(problem, problem->tau.order, problem->tau.count);
    const int wave = ws_model_wave(problem->model);
    double *psi = ws_state_field(problem, state, wave).data;

    shrunk->wave_scale /= WS_DECOUPLING;
    for (int j = 0; j < problem->points; j++) {
        for (int condition = 0; condition < WS_N_CONDITIONS; condition++)
            shrunk->initial[condition].of[wave][j] *= WS_DECOUPLING;
        if (ws_problem_follows(problem))
            shrunk->first_rates.of[wave][j] *= WS_DECOUPLING;
    }
    ws_start_marched(shrunk, state);
    for (size_t i = 0; i < ws_problem_points(problem); i++)
        psi[i] /= WS_DECOUPLING;
}

bool ws_flat_misses_much(const WsProblem *problem)
{
    return !ws_potential_is_harmonic(problem->potential) || problem->n_absorbing > 0 ||
           ws_problem_follows(problem) ||
           (ws_model_has(problem->model, WS_TRAIT_CURVED_SLICES) && problem->potential);
}

void ws_start_decoupled(WsJacobian *jacobian, double *state)
{
    const WsProblem *problem = ws_jacobian_problem(jacobian);

    if (ws_flat_misses_much(problem)) {
        start_shrunk(problem, state);
        return;
    }

    /* The right-hand side is the data c and, since D̄ holds the initial values too, ∓D̄ᵀe₀ hσ u₀. */
    g_autofree double *b = g_new0(double, ws_state_size(problem));
    const WsSbpRow slope = ws_sbp_regularized_row(&problem->tau, 0);

    ws_conditions_add_data(problem, 1, ws_state_multipliers(problem, b));
    for (int u = 0; u < problem->fields; u++)
        for (int k = 0; k < slope.count; k++)
            for (int j = 0; j < problem->points; j++)
                ws_state_slice(problem, b, k).of[u][j] =
                    problem->model->field[u].inertia * slope.entry[k] *
                    ws_state_multiplier(problem, b, u, WS_VALUE)[j];
    ws_jacobian_solve_flat(jacobian, b, state);
}

void ws_start_flat(WsJacobian *jacobian, double *state)
{
    const WsProblem *problem = ws_jacobian_problem(jacobian);

    if (ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES) || problem->potential || problem->drive)
        ws_start_decoupled(jacobian, state);
    else
        memset(state, 0, ws_state_size(problem) * sizeof *state);
    /* Without the wave's push, a balanced clock would fall behind for good. */
    if (ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES))
        memset(ws_state_field(problem, state, 0).data, 0,
               ws_problem_points(problem) * sizeof *state);
}
