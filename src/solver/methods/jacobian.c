#include "solver/methods/jacobian.h"

#include "solver/methods/absorption.h"
#include "solver/methods/action.h"
#include "solver/methods/flat.h"
#include "solver/methods/linear-march.h"
#include "solver/numerics/gmres.h"

#include <float.h>
#include <math.h>
#include <string.h>

#define MULTIPLIER_WEIGHT 0.01
#define SMALLEST_MAP_SCALE 1e-100

struct WsJacobian {
    const WsProblem *problem;
    const WsStop *stop;
    double *metric;
    double map_scale;
    int steps, allowed_steps;

    /* Above order 2. GMRES works on weighted rows. */
    WsFlat *flat;
    WsGmres *gmres;
    double *rows, *direction;
    double *wave_rate; /* ψ_t at each point of the state, if points can slide along t */
    const double *state;
    WsEnd start;
};

/* A state is four runs of entries: the maps, the wave, and the multipliers of each. */
enum {
    N_RUNS = 4
};

static size_t run_start(const WsProblem *problem, int run)
{
    const size_t each =
        run < 2 ? ws_problem_points(problem) : (size_t)WS_N_CONDITIONS * problem->points;

    return run == N_RUNS ? ws_state_size(problem)
                         : (run < 2 ? 0 : ws_state_field_size(problem)) +
                               run % 2 * each * ws_model_wave(problem->model);
}

static double run_scale(const WsJacobian *jacobian, int run)
{
    return run % 2 ? 1 : jacobian->map_scale;
}

static double find_map_scale(const WsProblem *problem)
{
    const int wave = ws_model_wave(problem->model);
    const double height = ws_largest(problem->initial[WS_VALUE].of[wave], problem->points);
    double maps = 0;

    for (int u = 0; u < wave; u++)
        maps = fmax(maps, ws_largest(problem->initial[WS_VALUE].of[u], problem->points));
    return maps > height && height > 0 ? fmax(height / maps, SMALLEST_MAP_SCALE) : 1;
}

WsJacobian *ws_jacobian_new(const WsProblem *problem, WsModeCache *modes, const WsStop *stop)
{
    const size_t size = ws_state_size(problem), points = problem->points;
    WsJacobian *jacobian = g_new(WsJacobian, 1);

    *jacobian = (WsJacobian){problem, stop, g_new(double, size), find_map_scale(problem),
                             .allowed_steps = G_MAXINT};
    for (int run = 0; run < N_RUNS; run++)
        for (size_t start = run_start(problem, run); start < run_start(problem, run + 1);
             start += points) {
            const double factor =
                run < 2 ? ws_sbp_weight(&problem->tau, (int)(start / points % problem->tau.count))
                        : MULTIPLIER_WEIGHT * MULTIPLIER_WEIGHT;
            for (size_t j = 0; j < points; j++)
                jacobian->metric[start + j] =
                    run_scale(jacobian, run) * sqrt(factor * problem->weight[j]);
        }
    if (problem->tau.order > 2) {
        jacobian->flat = ws_flat_new(problem, modes);
        jacobian->gmres = ws_gmres_new(size);
        jacobian->rows = g_new(double, size);
        jacobian->direction = g_new(double, size);
        if (problem->model->fixed_in_space)
            jacobian->wave_rate = g_new(double, ws_problem_points(problem));
    }
    return jacobian;
}

void ws_jacobian_free(WsJacobian *jacobian)
{
    g_clear_pointer(&jacobian->flat, ws_flat_free);
    g_clear_pointer(&jacobian->gmres, ws_gmres_free);
    g_free(jacobian->rows);
    g_free(jacobian->direction);
    g_free(jacobian->wave_rate);
    g_free(jacobian->metric);
    g_free(jacobian);
}

const WsProblem *ws_jacobian_problem(const WsJacobian *jacobian)
{
    return jacobian->problem;
}

bool ws_jacobian_is_stopped(const WsJacobian *jacobian)
{
    return ws_stop_requested(jacobian->stop);
}

static void find_wave_rate(const WsJacobian *jacobian)
{
    const WsProblem *problem = jacobian->problem;
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);

    for (int row = 0; row < problem->tau.count; row++) {
        double *rate = jacobian->wave_rate + (size_t)row * problem->points;
        ws_slopes_take(&slopes, problem, jacobian->state, row, false);
        for (int j = 0; j < problem->points; j++)
            rate[j] = slopes.dot.of[ws_model_wave(problem->model)][j] /
                      (problem->couplings.t_dot0 + slopes.dot.of[0][j]);
    }
}

/* Adds ψ_t times field `from` to field `to`, and takes ψ_t at an end times the conditions or
 * multipliers of `to` from those of `from`. */
WS_INLINE void shear(const WsJacobian *jacobian, int from, int to, WsEnd end, double *x)
{
    const WsProblem *problem = jacobian->problem;
    const double *source = ws_state_field(problem, x, from).data, *rate = jacobian->wave_rate;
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

/* Divides rows by √H and scales those of the maps, or undoes that. */
WS_VECTORIZED static void weigh_rows(const WsJacobian *jacobian, bool undo, const double *x,
                                     double *out)
{
    for (int run = 0; run < N_RUNS; run++) {
        const double squared = pow(run_scale(jacobian, run), undo ? -2 : 2);
        const size_t end = run_start(jacobian->problem, run + 1);
#pragma omp simd
        for (size_t i = run_start(jacobian->problem, run); i < end; i++)
            out[i] = undo ? x[i] * (squared * jacobian->metric[i])
                          : x[i] * (squared / jacobian->metric[i]);
    }
}

/* Moving a point along t, and ψ with it by ψ_t δt, leaves the wave's action as it was. So in δt and
 * δψ − ψ_t δt the two fields nearly decouple, and there the flat operator is a good guess. */
WS_VECTORIZED static void precondition(const WsJacobian *jacobian, const double *rows, double *x)
{
    const int wave = ws_model_wave(jacobian->problem->model);

    weigh_rows(jacobian, true, rows, x);
    if (jacobian->wave_rate)
        shear(jacobian, wave, 0, jacobian->start, x);
    ws_flat_solve(jacobian->flat, jacobian->start, x, x);
    if (jacobian->wave_rate)
        shear(jacobian, 0, wave, ws_other_end(jacobian->start), x);
}

static bool apply_preconditioned(void *context, const double *rows, double *out)
{
    WsJacobian *jacobian = context;
    const WsProblem *problem = jacobian->problem;
    double *x = jacobian->direction, *conditions = ws_state_multipliers(problem, out);

    if (jacobian->steps >= jacobian->allowed_steps || ws_stop_requested(jacobian->stop))
        return false;
    jacobian->steps++;

    precondition(jacobian, rows, x);
    ws_action_derivative(problem, jacobian->state, x, out);
    ws_absorption_add(problem, 1, jacobian->state, x, jacobian->start == WS_LAST_SLICE, out);
    ws_conditions_spread(problem, ws_other_end(jacobian->start), 1,
                         ws_state_multipliers(problem, x), out);
    memset(conditions, 0, ws_multiplier_count(problem) * sizeof *conditions);
    ws_conditions_add(problem, jacobian->start, 1, x, conditions);
    weigh_rows(jacobian, false, out, out);
    return true;
}

bool ws_jacobian_solve(WsJacobian *jacobian, const double *state, WsEnd start, const double *b,
                       double tolerance, double *x)
{
    if (ws_stop_requested(jacobian->stop))
        return false;
    if (!jacobian->flat) {
        ws_linear_march(jacobian->problem, state, start, b, x);
        return !ws_stop_requested(jacobian->stop);
    }

    jacobian->state = state;
    jacobian->start = start;
    if (jacobian->wave_rate)
        find_wave_rate(jacobian);
    weigh_rows(jacobian, false, b, jacobian->rows);
    if (!ws_gmres_solve(jacobian->gmres, apply_preconditioned, jacobian, jacobian->rows, tolerance,
                        x))
        return false;
    precondition(jacobian, x, x);
    return true;
}

void ws_jacobian_solve_flat(WsJacobian *jacobian, const double *b, double *x)
{
    const WsProblem *problem = jacobian->problem;

    if (jacobian->flat) {
        ws_flat_solve(jacobian->flat, WS_FIRST_SLICE, b, x);
        return;
    }
    g_autoptr(WsProblem) at_rest = ws_problem_with_tau(problem, 2, problem->tau.count);
    g_autofree double *flat_sheet = g_new0(double, ws_state_size(problem));
    for (int u = 0; u < problem->fields; u++)
        memset(at_rest->initial[WS_VALUE].of[u], 0, problem->points * sizeof(double));
    ws_linear_march(at_rest, flat_sheet, WS_FIRST_SLICE, b, x);
}

void ws_jacobian_allow_steps(WsJacobian *jacobian, int steps)
{
    jacobian->steps = 0;
    jacobian->allowed_steps = steps;
}

int ws_jacobian_steps(const WsJacobian *jacobian)
{
    return jacobian->steps;
}

const double *ws_jacobian_metric(const WsJacobian *jacobian)
{
    return jacobian->metric;
}

WS_VECTORIZED double ws_jacobian_norm(const WsJacobian *jacobian, const double *x)
{
    const size_t size = ws_state_size(jacobian->problem);
    double sum = 0;

#pragma omp simd simdlen(16) reduction(+ : sum)
    for (size_t i = 0; i < size; i++)
        sum += x[i] * jacobian->metric[i] * x[i] * jacobian->metric[i];
    return sqrt(sum);
}

double ws_jacobian_row_norm(const WsJacobian *jacobian, const double *rows, int branches)
{
    double sum = 0;

    for (int run = 0; run < N_RUNS; run++) {
        const size_t start = run_start(jacobian->problem, run);
        sum += (run < 2 ? branches : 1) * pow(run_scale(jacobian, run), 2) *
               ws_dot(rows + start, rows + start, run_start(jacobian->problem, run + 1) - start);
    }
    return sqrt(sum);
}

/* Each entry is a second difference in τ, times its cell, of values that are off by half a last
 * digit.
 */
double ws_jacobian_noise(const WsJacobian *jacobian, double scale)
{
    const WsProblem *problem = jacobian->problem;
    const double step = problem->tau.spacing,
                 typical = scale / sqrt(step * (problem->tau.count - 1));

    return 0.5 * DBL_EPSILON * typical * pow(problem->sigma.spacing, problem->model->directions) /
           step * sqrt((double)ws_problem_points(problem));
}
