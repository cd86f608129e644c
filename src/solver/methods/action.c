#include "solver/methods/action.h"

#include <math.h>
#include <string.h>

/* Yields G slice by slice. By summation by parts, D̄ᵀ hτ P is −hτ dτ P plus P on the last slice, so
 * a slice needs only the momenta that its stencil reaches, and a ring holds those. */
typedef struct {
    const WsProblem *problem;
    const double *state, *change;
    WsSlopes slopes, changed_slopes;
    WsLines momentum[WS_N_UNKNOWNS], force[WS_N_UNKNOWNS];
    double *scratch;
    int next_row; /* whose fluxes are not yet in the ring */
} Sweep;

static Sweep sweep_new(const WsProblem *problem, const double *state, const double *change,
                       int first_row)
{
    const int columns = problem->sigma.count, ring = 2 << (problem->tau.order / 2);
    Sweep sweep = {problem,
                   state,
                   change,
                   ws_slopes_new(problem),
                   ws_slopes_new(problem),
                   .scratch = g_new(double, (size_t)columns *(2 + 4 * ring)),
                   .next_row = ws_sbp_row(&problem->tau, first_row).first};

    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        double *block = sweep.scratch + (size_t)columns * (2 + 2 * u * ring);
        sweep.momentum[u] = (WsLines){block, columns, ring - 1};
        sweep.force[u] = (WsLines){block + (size_t)columns * ring, columns, ring - 1};
    }
    return sweep;
}

static void sweep_clear(Sweep *sweep)
{
    ws_slopes_clear(&sweep->slopes);
    ws_slopes_clear(&sweep->changed_slopes);
    g_free(sweep->scratch);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sweep, sweep_clear)

static WsLinePair ring_pair(const WsLines *rings, int row)
{
    return (WsLinePair){{ws_line(rings[WS_S], row), ws_line(rings[WS_PSI], row)}};
}

WS_VECTORIZED static void sweep_row(Sweep *sweep, int row, WsLinePair out)
{
    const WsProblem *problem = sweep->problem;
    const int columns = problem->sigma.count, last_row = problem->tau.count - 1;

    for (const int needed = ws_sbp_last_column(&problem->tau, row); sweep->next_row <= needed;
         sweep->next_row++) {
        ws_slopes_take(&sweep->slopes, problem, sweep->state, sweep->next_row, false);
        if (sweep->change)
            ws_slopes_take(&sweep->changed_slopes, problem, sweep->change, sweep->next_row, true);
        ws_slopes_fluxes(&sweep->slopes, sweep->change ? &sweep->changed_slopes : NULL, problem,
                         ring_pair(sweep->momentum, sweep->next_row),
                         ring_pair(sweep->force, sweep->next_row), sweep->scratch);
    }

    const double step = ws_sbp_weight(&problem->tau, row), on_last = row == last_row;
    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        const double *force = ws_line(sweep->force[u], row);
        const double *momentum = ws_line(sweep->momentum[u], row), *weight = problem->weight;
        double *line = out.of[u];

        ws_sbp_across(&problem->tau, sweep->momentum[u], row, line);
#pragma omp simd
        for (int j = 0; j < columns; j++)
            line[j] = weight[j] * (step * (force[j] - line[j]) + on_last * momentum[j]);
    }
    out.of[WS_PSI][0] *= problem->moves[0];
    out.of[WS_PSI][columns - 1] *= problem->moves[columns - 1];
}

double ws_action_value(const WsProblem *problem, const double *state)
{
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);
    double sum = 0;

    for (int row = 0; row < problem->tau.count; row++) {
        ws_slopes_take(&slopes, problem, state, row, false);
        for (int j = 0; j < problem->sigma.count; j++)
            sum += ws_sbp_weight(&problem->tau, row) * problem->weight[j] *
                   ws_density(problem->couplings, ws_slopes_point(&slopes, j));
    }
    return sum;
}

void ws_action_derivative(const WsProblem *problem, const double *state, const double *change,
                          double *out)
{
    g_auto(Sweep) sweep = sweep_new(problem, state, change, 0);

    for (int row = 0; row < problem->tau.count; row++)
        sweep_row(&sweep, row, ws_state_slice(problem, out, row));
}

static void initial_mismatch(const WsProblem *problem, const double *state, double *out)
{
    memset(out, 0, ws_multiplier_count(problem) * sizeof *out);
    ws_conditions_add(problem, WS_FIRST_SLICE, 1, state, out);
    ws_conditions_add_data(problem, -1, out);
}

void ws_action_residual(const WsProblem *problem, const double *state, double *out)
{
    ws_action_derivative(problem, state, NULL, out);
    ws_conditions_spread(problem, WS_LAST_SLICE, 1, ws_state_multipliers(problem, state), out);
    initial_mismatch(problem, state, ws_state_multipliers(problem, out));
}

WS_VECTORIZED static double sum_of_squares(const double *values, size_t count)
{
    double sum = 0;

#pragma omp simd simdlen(16) reduction(+ : sum)
    for (size_t i = 0; i < count; i++)
        sum += values[i] * values[i];
    return sum;
}

double ws_action_gradient_norm(const WsProblem *problem, const double *state, const WsStop *stop)
{
    g_auto(Sweep) sweep = sweep_new(problem, state, NULL, 0);
    g_autofree double *lines = g_new(double, ws_multiplier_count(problem));
    const WsLinePair slice = ws_line_pair(problem, lines, 0);
    double one_branch = 0;

    for (int row = 0; row < problem->tau.count && !ws_stop_requested(stop); row++) {
        sweep_row(&sweep, row, slice);
        ws_conditions_spread_row(problem, WS_LAST_SLICE, 1, ws_state_multipliers(problem, state),
                                 row, slice);
        one_branch += sum_of_squares(lines, WS_N_UNKNOWNS * (size_t)problem->sigma.count);
    }
    initial_mismatch(problem, state, lines);
    return sqrt(2 * one_branch + sum_of_squares(lines, ws_multiplier_count(problem)));
}

void ws_action_connect(const WsProblem *problem, double *state)
{
    const int last_row = problem->tau.count - 1;
    g_auto(Sweep) sweep = sweep_new(problem, state, NULL, last_row - 1);
    g_autofree double *lines = g_new(double, ws_multiplier_count(problem));
    const WsLinePair before = ws_line_pair(problem, lines, 0),
                     last = ws_line_pair(problem, lines, 1);

    sweep_row(&sweep, last_row - 1, before);
    sweep_row(&sweep, last_row, last);
    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        double *value = ws_state_multiplier(problem, state, u, WS_VALUE);
        double *slope = ws_state_multiplier(problem, state, u, WS_SLOPE);
        for (int j = 0; j < problem->sigma.count; j++) {
            slope[j] = before.of[u][j] * problem->tau.spacing / problem->weight[j];
            value[j] = -(before.of[u][j] + last.of[u][j]) / problem->weight[j];
        }
    }
}
