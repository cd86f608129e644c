/* With δ this run's value less the other's at the same τ and σ, and r the other's spacing over this
 * one's, the error is (δφ − φ_t δt − φ_x δx) / (1 − rᵖ), for the rate p of the order. */
#include "solver/estimate/estimate.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/progress.h"
#include "base/ref-count.h"
#include "solver/estimate/advice.h"
#include "solver/methods/slopes.h"
#include "solver/numerics/lattice.h"
#include "solver/run.h"

#include <math.h>

/* The other grid keeps this one's ratio of steps up to here, since errors in τ and σ partly cancel.
 */
#define HIGHEST_COURANT 0.97
/* A coarser run that is further off than this says nothing about this one. */
#define LOST 0.6

/* Where τ and σ have different orders, either error may be the larger. */
static double rate_of(const WsParameters *parameters)
{
    return 0.5 * (ws_parameters_rate(parameters) + 0.5 * parameters->order + 1);
}

static WsSolution *solve_other(const WsSolution *solution, int n_sigma, const WsStop *stop)
{
    WS_PROGRESS_PART(0.8);
    WsParameters other = solution->parameters; /* borrows the shape */
    const double steps = (other.n_tau - 1.0) * (n_sigma - 1) / (other.n_sigma - 1) *
                         fmax(1, solution->local_courant / HIGHEST_COURANT);
    const WsProblem *problem = solution->problem;
    /* A mesh that follows is given to the other run, so that the two differ in their spacing alone.
     */
    const WsLattice *mesh =
        problem->mesh ? (WsLattice[]){ws_mesh_lattice(problem, 0), ws_mesh_lattice(problem, 1)}
                      : NULL;

    other.n_sigma = n_sigma;
    other.n_tau = MAX(1 + (int)ceil(steps), ws_sbp_fewest_points(problem->tau.order));
    g_autoptr(WsSolution) first = ws_solve_on_mesh(&other, mesh, WS_METHOD_DIRECT, stop, NULL);
    if (!first || first->verdict.stable_n_tau == 0)
        return g_steal_pointer(&first);
    other.n_tau = first->verdict.stable_n_tau;
    g_clear_pointer(&first, ws_solution_unref);
    return ws_solve_on_mesh(&other, mesh, WS_METHOD_DIRECT, stop, NULL);
}

static WsLattice lattice_of(const WsSolution *solution, int field)
{
    const WsProblem *problem = solution->problem;

    return (WsLattice){ws_state_field(problem, solution->state, field).data, problem->tau.count,
                       problem->sigma.count, problem->model->directions, problem->sigma.order + 2};
}

/* Writes δψ − ψ_t δt − ψ_x δx over the other run's wave. The slopes are of the finer of the two
 * runs, at its nearest point. */
static void subtract(const WsProblem *problem, const WsSlopes *slopes, const int *nearest,
                     WsFieldLines mine, WsFieldLines other)
{
    const int wave = ws_model_wave(problem->model),
              x = ws_model_find(problem->model, WS_ROLE_SPACE);
    const WsFieldLines dot = slopes->dot, prime = slopes->prime[0];

    for (int j = 0; j < problem->points; j++) {
        const int k = nearest[j];
        const double t_dot = problem->t_dot0 + dot.of[0][k], t_prime = prime.of[0][k];
        const double x_dot = x < 0 ? 0 : dot.of[x][k], x_prime = x < 0 ? 1 : 1 + prime.of[x][k];
        const double in_t = mine.of[0][j] - other.of[0][j];
        const double in_x = x < 0 ? 0 : mine.of[x][j] - other.of[x][j];
        const double moved = dot.of[wave][k] * (x_prime * in_t - t_prime * in_x) +
                             prime.of[wave][k] * (t_dot * in_x - x_dot * in_t);
        other.of[wave][j] =
            mine.of[wave][j] - other.of[wave][j] - moved / (t_dot * x_prime - x_dot * t_prime);
    }
}

static int *nearest_points(const WsProblem *problem, const WsProblem *finer)
{
    const int columns = problem->sigma.count, stride = (finer->sigma.count - 1) / (columns - 1);
    int *nearest = g_new(int, problem->points);

    for (int j = 0; j < problem->points; j++)
        nearest[j] = stride * (j / columns * finer->sigma.count + j % columns);
    return nearest;
}

static void take_slopes(WsSlopes *slopes, const WsSolution *solution, double time)
{
    const WsProblem *problem = solution->problem;
    const int last = problem->tau.count - 1, row = (int)lround(time * last);

    ws_slopes_take_bare(slopes, problem, solution->state, row, false);
    if (row == last)
        ws_slice_copy(problem, ws_slice_in(problem, solution->end_slopes, 0), slopes->dot);
}

static double largest_wave(const WsSolution *solution)
{
    const WsProblem *problem = solution->problem;

    return ws_largest(ws_state_field(problem, solution->state, ws_model_wave(problem->model)).data,
                      ws_problem_points(problem));
}

/* Returns the largest difference, before it is divided by 1 − rᵖ. */
static double compare(WsEstimate *estimate, const WsSolution *other, const WsStop *stop)
{
    const WsSolution *solution = estimate->solution;
    const WsProblem *problem = solution->problem;
    const WsLattice shape = lattice_of(other, 0);
    const double height = fmax(fmax(largest_wave(solution), largest_wave(other)), DBL_MIN);
    const double share = 1 - pow(other->problem->sigma.spacing / problem->sigma.spacing,
                                 rate_of(&solution->parameters));
    g_auto(WsResampler) resampler = ws_resampler_new(&shape, problem->sigma.count);
    const WsSolution *finer = share > 0 ? other : solution;
    g_autofree int *nearest = nearest_points(problem, finer->problem);
    g_auto(WsSlopes) slopes = ws_slopes_new_bare(finer->problem);
    g_autofree double *block = ws_slices_new(problem, 1);
    const WsFieldLines theirs = ws_slice_in(problem, block, 0);
    const double *apart = theirs.of[ws_model_wave(problem->model)];
    double largest = 0;

    for (int row = 0; row < problem->tau.count && !ws_stop_requested(stop); row++) {
        const double time = (double)row / (problem->tau.count - 1);
        ws_progress_advance(1.0 / (problem->tau.count - row));
        float *errors = estimate->at + (size_t)row * problem->points;
        for (int u = 0; u < problem->fields; u++) {
            const WsLattice field = lattice_of(other, u);
            ws_resample(&resampler, &field, time, theirs.of[u]);
        }
        take_slopes(&slopes, finer, time);
        subtract(problem, &slopes, nearest, ws_state_slice(problem, solution->state, row), theirs);
        for (int j = 0; j < problem->points; j++)
            errors[j] = (float)(apart[j] / height * (1 / share));
        largest = fmax(largest, ws_largest(apart, problem->points) / height);
    }
    estimate->height = height * problem->wave_scale;
    estimate->error = largest / fabs(share);
    return largest;
}

/* Returns why there is no estimate, or NULL. */
static const char *find_error(WsEstimate *estimate, const WsStop *stop)
{
    const WsSolution *solution = estimate->solution;
    const int n_sigma = solution->parameters.n_sigma;
    g_autoptr(WsSolution) other = solve_other(solution, 2 * n_sigma - 1, stop);
    const bool is_finer = other != NULL;

    if (is_finer && other->verdict.blames_damping) {
        estimate->cure = other->verdict.cure;
        return _(
            "There is no error estimate, because on a finer grid damping lets a zigzag grow in t. Set Damping to 0, or raise Tension.");
    }
    if (is_finer && !ws_status_is_trusted(other->verdict.status))
        return _(
            "There is no error estimate, because the same run fails on a finer grid. Do not rely on this one.");
    if (!is_finer)
        other = solve_other(solution, (n_sigma + 1) / 2, stop);
    if (other && ws_status_is_trusted(other->verdict.status))
        estimate->at = g_try_new(float, ws_problem_points(solution->problem));
    if (!estimate->at || (compare(estimate, other, stop) > LOST && !is_finer))
        return _(
            "There is no error estimate: a finer grid is past the limits, and a coarser one is too poor to tell.");
    if (is_finer)
        estimate->finer = g_steal_pointer(&other);
    return NULL;
}

WsEstimate *ws_estimate_new(const WsSolution *solution, const WsStop *stop, GError **error)
{
    g_autoptr(WsEstimate) estimate = g_atomic_rc_box_new(WsEstimate);

    *estimate = (WsEstimate){ws_solution_ref(solution), .error = NAN, .height = NAN};
    if (ws_status_is_trusted(solution->verdict.status))
        estimate->warning = g_strdup(find_error(estimate, stop));
    if (ws_stop_requested(stop)) {
        ws_set_stopped_error(error);
        return NULL;
    }
    if (estimate->warning)
        estimate->error = NAN;
    if (estimate->warning || estimate->error > WS_LARGE_ERROR)
        ws_advise_on_error(estimate);
    return g_steal_pointer(&estimate);
}

WsEstimate *ws_estimate_ref(const WsEstimate *estimate)
{
    return g_atomic_rc_box_acquire((WsEstimate *)estimate);
}

static void clear_estimate(void *box)
{
    WsEstimate *estimate = box;

    ws_solution_unref(estimate->solution);
    g_clear_pointer(&estimate->finer, ws_solution_unref);
    g_free(estimate->at);
    g_free(estimate->warning);
}

void ws_estimate_unref(WsEstimate *estimate)
{
    ws_release(estimate, clear_estimate);
}
