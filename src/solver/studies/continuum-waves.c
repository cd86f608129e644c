/* The continuum solution of a string between reflecting walls, in standing waves. */
#include "base/error.h"
#include "base/progress.h"
#include "solver/methods/slopes.h"
#include "solver/models/first-slice.h"
#include "solver/models/walls.h"
#include "solver/numerics/gsl-errors.h"
#include "solver/studies/basis.h"
#include "solver/studies/continuum.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <math.h>

enum {
    MOST_STEPS_PER_ROW = 40,
    COLUMNS_PER_WAVE = 3,
    /* The slices of the ODE's state. */
    VALUES = 0,
    MOMENTA,
    N_SLICES
};

#define TOLERANCE 1e-12

typedef struct {
    WsProblem problem; /* as much of one as the model's kernels read: its points are midpoints */
    WsBasis basis[WS_MOST_FIELDS];
    WsSlopes slopes, flux;
    double *state;
    double step;
    int rows;
    double *amplitudes[WS_MOST_FIELDS]; /* rows × modes */
} Waves;

static void waves_clear(Waves *waves)
{
    for (int u = 0; u < waves->problem.fields; u++) {
        ws_basis_clear(&waves->basis[u]);
        g_free(waves->amplitudes[u]);
    }
    ws_slopes_clear(&waves->slopes);
    ws_slopes_clear(&waves->flux);
    g_free(waves->problem.moves.of[0]);
    ws_potential_unref(waves->problem.potential);
    g_free(waves->flux.wave);
    g_free(waves->state);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Waves, waves_clear)

static Waves waves_new(const WsContinuumRequest *request, int rows)
{
    const WsParameters *parameters = &request->parameters;
    const WsModel *model = ws_model_of(parameters);
    const int n = parameters->n_sigma;
    const double wave_scale = sqrt(parameters->tension) / (request->rigid ? WS_DECOUPLING : 1);
    Waves waves = {.problem = {.model = model,
                               .fields = model->fields,
                               .points = n,
                               .t_dot0 = parameters->t_dot,
                               .potential = ws_potential_new(parameters),
                               .wave_scale = wave_scale},
                   .step = parameters->tau_end / (rows - 1),
                   .rows = rows};
    WsProblem *problem = &waves.problem;

    problem->moves = ws_slice_in(problem, ws_slices_new(problem, 1), 0);
    for (int u = 0; u < model->fields; u++) {
        waves.amplitudes[u] = g_new0(double, (size_t)rows *n);
        const WsRole role = model->field[u].role;
        waves.basis[u] = ws_basis_new(n, ws_wall_holds(parameters, WS_SIDE_LEFT, role),
                                      ws_wall_holds(parameters, WS_SIDE_RIGHT, role));
        for (int j = 0; j < n; j++)
            problem->moves.of[u][j] = 1;
    }
    waves.slopes = ws_slopes_new(problem);
    waves.flux = ws_slopes_new_bare(problem);
    waves.flux.wave = g_new(double, n);
    waves.state = ws_slices_new(problem, N_SLICES);
    return waves;
}

static void multiply(const Waves *waves, const double *matrix, const double *x, double *out)
{
    ws_multiply(x, matrix, 1, waves->problem.points, waves->problem.points, out);
}

static WsSlopes take_space(const Waves *waves, const double *y)
{
    const WsFieldLines values = ws_slice_in(&waves->problem, (double *)y, VALUES);
    WsSlopes slopes = waves->slopes;

    for (int u = 0; u < waves->problem.fields; u++)
        multiply(waves, waves->basis[u].derivative, values.of[u], slopes.prime[0].of[u]);
    slopes.wave = values.of[ws_model_wave(waves->problem.model)];
    ws_sites_take_potential(&slopes.sites, &waves->problem, slopes.wave);
    return slopes;
}

/* u̇ from the momenta, and Ṗ = dᵀF + S. */
static int rates(double tau G_GNUC_UNUSED, const double *y, double *rate, void *data)
{
    const Waves *waves = data;
    const WsProblem *problem = &waves->problem;
    const int wave = ws_model_wave(problem->model);
    const WsFieldLines force = ws_slice_in(problem, rate, MOMENTA);
    WsSlopes slopes = take_space(waves, y);

    for (int j = 0; ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES) && j < problem->points; j++)
        if (!(fabs(slopes.prime[0].of[0][j]) < 1))
            return GSL_EBADFUNC;
    slopes.dot = ws_slice_in(problem, rate, VALUES);
    problem->model->kernels->find_slopes(problem, &slopes, NULL,
                                         ws_slice_in(problem, (double *)y, MOMENTA));
    problem->model->kernels->fluxes(problem, &slopes, NULL, &waves->flux);
    for (int u = 0; u < problem->fields; u++)
        multiply(waves, waves->basis[u].adjoint, waves->flux.prime[0].of[u], force.of[u]);
    ws_add_scaled(1, waves->flux.wave, problem->points, force.of[wave]);
    return GSL_SUCCESS;
}

static bool set_initial_state(Waves *waves, const WsParameters *parameters, GError **error)
{
    const WsProblem *problem = &waves->problem;
    double *line = waves->flux.dot.of[0];

    for (int j = 0; j < problem->points; j++)
        line[j] = ws_basis_midpoint(&waves->basis[0], j);
    if (!ws_first_values(parameters, problem->wave_scale, line, NULL, problem->points,
                         ws_slice_in(problem, waves->state, VALUES), waves->flux.wave, error))
        return false;

    const WsSlopes slopes = take_space(waves, waves->state);
    problem->model->kernels->start_slopes(problem, parameters,
                                          parameters->rate ? waves->flux.wave : NULL, &slopes);
    problem->model->kernels->fluxes(problem, &slopes, NULL,
                                    &(WsSlopes){.wave = line,
                                                .dot = ws_slice_in(problem, waves->state, MOMENTA),
                                                .prime = {waves->flux.prime[0]}});
    return true;
}

/* Without the mesh, and in a harmonic potential, each standing wave simply oscillates. */
static void oscillate(Waves *waves)
{
    const WsProblem *problem = &waves->problem;
    const int n = problem->points, wave = ws_model_wave(problem->model);
    const WsBasis *basis = &waves->basis[wave];
    double *start = waves->flux.dot.of[0], *momentum = waves->flux.dot.of[1];

    multiply(waves, basis->analysis, ws_slice_in(problem, waves->state, VALUES).of[wave], start);
    multiply(waves, basis->analysis, ws_slice_in(problem, waves->state, MOMENTA).of[wave],
             momentum);
    for (int mode = 0; mode < n; mode++) {
        const double k = ws_basis_wave_number(basis, mode);
        const double omega =
            problem->t_dot0 * sqrt(k * k + ws_potential_mass_squared(problem->potential));
        for (int row = 0; row < waves->rows; row++) {
            const double tau = row * waves->step;
            waves->amplitudes[wave][(size_t)row * n + mode] =
                start[mode] * cos(omega * tau) -
                momentum[mode] * (omega > 0 ? sin(omega * tau) / omega : tau);
        }
    }
}

static bool integrate(Waves *waves, const WsContinuumRequest *request, const WsStop *stop,
                      GError **error)
{
    const WsProblem *problem = &waves->problem;
    const int n = problem->points;
    const WsFieldLines values = ws_slice_in(problem, waves->state, VALUES);
    const gsl_odeiv2_system system = {rates, NULL, (size_t)n * problem->fields * N_SLICES, waves};
    const double size = ws_largest(waves->state, (size_t)n * problem->fields);
    gsl_odeiv2_driver *driver = gsl_odeiv2_driver_alloc_y_new(
        &system, gsl_odeiv2_step_rk8pd, waves->step, TOLERANCE * size + DBL_MIN, TOLERANCE);
    double tau = 0;
    int row = 0;

    if (!ws_gsl_check_allocation(driver != NULL, error))
        return false;
    gsl_odeiv2_driver_set_nmax(driver, MOST_STEPS_PER_ROW);
    for (; row < waves->rows && !ws_stop_requested(stop); row++) {
        if (gsl_odeiv2_driver_apply(driver, &tau, row * waves->step, waves->state) != GSL_SUCCESS)
            break;
        ws_progress_reach((double)row / waves->rows);
        for (int u = 0; u < problem->fields; u++)
            multiply(waves, waves->basis[u].analysis, values.of[u],
                     waves->amplitudes[u] + (size_t)row * n);
    }
    gsl_odeiv2_driver_free(driver);
    if (row < waves->rows)
        ws_continuum_set_ended(&request->parameters, tau, stop, error);
    return row == waves->rows;
}

static void synthesize(const WsBasis *basis, const double *amplitudes, double scale,
                       const WsLattice *lattice)
{
    const int n = basis->count, columns = lattice->columns;
    g_autofree double *synthesis = g_new(double, (size_t)n *columns);

    for (int mode = 0; mode < n; mode++)
        for (int j = 0; j < columns; j++)
            synthesis[(size_t)mode * columns + j] =
                scale * ws_basis_value(basis, mode, (double)j / (columns - 1));
    ws_multiply(amplitudes, synthesis, lattice->rows, n, columns, ws_continuum_values(lattice));
}

WsContinuum *ws_continuum_by_waves(const WsContinuumRequest *request, const WsStop *stop,
                                   GError **error)
{
    const WsParameters *parameters = &request->parameters;
    const int n = parameters->n_sigma;
    /* A stored row for each radian of the fastest standing wave. */
    const double radians =
        parameters->tau_end * parameters->t_dot * hypot(G_PI * n, parameters->mass);
    g_autoptr(WsContinuum) continuum = ws_continuum_new(
        parameters, WS_WIDEST_STENCIL + floor(radians), COLUMNS_PER_WAVE * n + 1, error);
    if (!continuum)
        return NULL;

    g_auto(Waves) waves = waves_new(request, continuum->field[0].rows);
    ws_gsl_return_errors();
    if (!set_initial_state(&waves, parameters, error))
        return NULL;
    if (request->rigid && ws_potential_is_harmonic(waves.problem.potential))
        oscillate(&waves);
    else if (!integrate(&waves, request, stop, error))
        return NULL;
    const int wave = ws_model_wave(continuum->model);
    for (int u = request->rigid ? wave : 0; u <= wave; u++)
        synthesize(&waves.basis[u], waves.amplitudes[u], u == wave ? waves.problem.wave_scale : 1,
                   &continuum->field[u]);
    return g_steal_pointer(&continuum);
}
