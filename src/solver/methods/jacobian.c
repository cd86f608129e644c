#include "solver/methods/jacobian.h"

#include "solver/methods/action.h"
#include "solver/methods/flat.h"
#include "solver/methods/forces.h"
#include "solver/methods/linear-march.h"
#include "solver/methods/strip.h"
#include "solver/numerics/gmres.h"

#include <float.h>
#include <math.h>
#include <string.h>

#define MULTIPLIER_WEIGHT 0.01
/* It gives only a first guess. */
#define FLAT_TOLERANCE 1e-3
/* Finding more standing waves is slow, and cannot be stopped. It is worth it only below this
 * Courant number, at which a run of a few slices can still end before its noise has grown. */
#define MOST_MODES 256
#define HOPELESS_COURANT 3
#define SMALLEST_MAP_SCALE 1e-100

struct WsJacobian {
    const WsProblem *problem;
    double courant;
    WsModeCache *modes;
    const WsStop *stop;
    double *metric;
    double map_scale;
    int steps, allowed_steps;

    /* Above order 2. GMRES works on weighted rows. */
    WsStrip *strip; /* the preconditioner: this, or else the next */
    WsFlat *flat;
    WsGmres *gmres;
    double *rows;
    double tolerance;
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

WsJacobian *ws_jacobian_new(const WsProblem *problem, double courant, WsModeCache *modes,
                            const WsStop *stop)
{
    const size_t size = ws_state_size(problem), points = problem->points;
    WsJacobian *jacobian = g_new(WsJacobian, 1);

    *jacobian = (WsJacobian){problem,
                             courant,
                             modes,
                             stop,
                             g_new(double, size),
                             find_map_scale(problem),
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
        if (courant > ws_strip_highest_courant(problem->tau.order) &&
            (problem->sigma.count <= MOST_MODES || courant < HOPELESS_COURANT))
            jacobian->flat = ws_flat_new(problem, modes);
        else
            jacobian->strip = ws_strip_new(problem, courant, stop);
        jacobian->gmres = ws_gmres_new(size);
        jacobian->rows = g_new(double, size);
    }
    return jacobian;
}

void ws_jacobian_free(WsJacobian *jacobian)
{
    g_clear_pointer(&jacobian->flat, ws_flat_free);
    g_clear_pointer(&jacobian->gmres, ws_gmres_free);
    g_free(jacobian->rows);
    g_clear_pointer(&jacobian->strip, ws_strip_free);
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

/* The strip leaves the multipliers to close the equations at the end where it arrives. */
static bool guess_and_apply(void *context, const double *rows, double *x, double *out)
{
    WsJacobian *jacobian = context;
    const WsProblem *problem = jacobian->problem;
    const WsEnd end = ws_other_end(jacobian->start);
    double *b = jacobian->rows, *conditions = ws_state_multipliers(problem, out);

    if (jacobian->steps >= jacobian->allowed_steps)
        return false;
    jacobian->steps++;

    weigh_rows(jacobian, true, rows, b);
    if (jacobian->strip)
        ws_strip_solve(jacobian->strip, jacobian->state, jacobian->start, b, jacobian->tolerance,
                       x);
    else
        ws_flat_solve(jacobian->flat, jacobian->start, b, x);
    if (ws_stop_requested(jacobian->stop))
        return false;

    ws_action_derivative(problem, jacobian->state, x, out);
    ws_forces_add(problem, 1, jacobian->state, x, jacobian->start == WS_LAST_SLICE, out);
    if (jacobian->strip) {
        const int row = ws_end_row(problem, end);
        const WsFieldLines given[] = {ws_state_slice(problem, out, row),
                                      ws_state_slice(problem, out, row > 0 ? row - 1 : 1)};
        ws_conditions_close(problem, end, given, b, ws_state_multipliers(problem, x));
    }
    ws_conditions_spread(problem, end, 1, ws_state_multipliers(problem, x), out);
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
    if (!jacobian->gmres) {
        ws_linear_march(jacobian->problem, state, start, b, x);
        return !ws_stop_requested(jacobian->stop);
    }

    jacobian->state = state;
    jacobian->start = start;
    jacobian->tolerance = tolerance;
    if (jacobian->flat)
        ws_flat_follow(jacobian->flat, state);
    weigh_rows(jacobian, false, b, x);
    return ws_gmres_solve(jacobian->gmres, guess_and_apply, jacobian, x, tolerance, x);
}

void ws_jacobian_solve_flat(WsJacobian *jacobian, const double *b, double *x)
{
    const WsProblem *problem = jacobian->problem;
    g_autoptr(WsProblem) at_rest =
        ws_problem_with_tau(problem, problem->tau.order, problem->tau.count);
    g_autofree double *flat_sheet = g_new0(double, ws_state_size(problem));

    for (int u = 0; u < problem->fields; u++)
        memset(at_rest->initial[WS_VALUE].of[u], 0, problem->points * sizeof(double));

    g_autoptr(WsJacobian) flat =
        ws_jacobian_new(at_rest, jacobian->courant, jacobian->modes, jacobian->stop);
    ws_jacobian_allow_steps(flat, jacobian->allowed_steps);
    if (!ws_jacobian_solve(flat, flat_sheet, WS_FIRST_SLICE, b, FLAT_TOLERANCE, x))
        memset(x, 0, ws_state_size(problem) * sizeof *x);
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
