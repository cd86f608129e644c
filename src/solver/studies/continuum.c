#include "solver/studies/continuum.h"

#include "base/error.h"
#include "base/i18n.h"
#include "solver/numerics/gsl-errors.h"
#include "solver/studies/basis.h"

#include <cblas.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <math.h>

enum {
    STENCIL = 8, /* of the interpolation in τ */
    MOST_STEPS_PER_ROW = 40,
    /* The lines of the ODE's state. */
    S = 0,
    PSI,
    P_T,
    P_PSI,
    N_LINES
};

#define TOLERANCE 1e-12
/* Stored amplitudes of one field. */
#define MOST_VALUES 8e6

struct WsContinuum {
    WsBasis basis[WS_N_UNKNOWNS];
    WsCouplings couplings;
    double wave_scale;
    int modes, rows;
    double step;
    double *amplitudes[WS_N_UNKNOWNS]; /* rows × modes */
    double *work;                      /* two lines */
};

static void multiply(const WsContinuum *continuum, const double *matrix, bool transposed,
                     const double *x, double keep, double *out)
{
    const int n = continuum->modes;
    cblas_dgemv(CblasRowMajor, transposed ? CblasTrans : CblasNoTrans, n, n, 1, matrix, n, x, 1,
                keep, out, 1);
}

/* u̇ from the momenta, and Ṗ = dᵀF + S. */
static int rates(double tau G_GNUC_UNUSED, const double *y, double *rate, void *data)
{
    const WsContinuum *continuum = data;
    const int n = continuum->modes;
    double *t_line = continuum->work, *psi_line = continuum->work + n;

    multiply(continuum, continuum->basis[WS_S].derivative, false, y + S * n, 0, t_line);
    multiply(continuum, continuum->basis[WS_PSI].derivative, false, y + PSI * n, 0, psi_line);
    for (int j = 0; j < n; j++) {
        if (!(fabs(t_line[j]) < 1))
            return GSL_EBADFUNC;
        const WsPoint still = {
            .t_prime = t_line[j], .psi = y[PSI * n + j], .psi_prime = psi_line[j]};
        const WsPoint point =
            ws_with_momenta(continuum->couplings, still, y[P_T * n + j], y[P_PSI * n + j], 1);
        const WsFlux flux = ws_flux(continuum->couplings, point);
        rate[S * n + j] = point.s_dot;
        rate[PSI * n + j] = point.psi_dot;
        rate[P_PSI * n + j] = flux.s_psi;
        t_line[j] = flux.f_t;
        psi_line[j] = flux.f_psi;
    }
    multiply(continuum, continuum->basis[WS_S].derivative, true, t_line, 0, rate + P_T * n);
    multiply(continuum, continuum->basis[WS_PSI].derivative, true, psi_line, 1, rate + P_PSI * n);
    return GSL_SUCCESS;
}

static bool set_initial_state(WsContinuum *continuum, const WsParameters *parameters, double *y,
                              GError **error)
{
    const int n = continuum->modes;
    double *psi = y + PSI * n, *line = continuum->work;

    for (int j = 0; j < n; j++)
        line[j] = ws_basis_midpoint(&continuum->basis[WS_PSI], j);
    if (!ws_parameters_sample_shape(parameters, line, n, psi, error))
        return false;
    cblas_dscal(n, 1 / continuum->wave_scale, psi, 1);

    multiply(continuum, continuum->basis[WS_PSI].derivative, false, psi, 0, line);
    for (int j = 0; j < n; j++) {
        const WsPoint point = {.psi = psi[j],
                               .psi_prime = line[j],
                               .psi_dot = -parameters->velocity * parameters->t_dot * line[j]};
        const WsFlux flux = ws_flux(continuum->couplings, point);
        y[P_T * n + j] = flux.p_t;
        y[P_PSI * n + j] = flux.p_psi;
    }
    return true;
}

static double *amplitudes_at(const WsContinuum *continuum, int unknown, int row)
{
    return continuum->amplitudes[unknown] + (size_t)row * continuum->modes;
}

/* Without the mesh and the quartic term, each standing wave simply oscillates. */
static void oscillate(WsContinuum *continuum, const double *y)
{
    const WsBasis *basis = &continuum->basis[WS_PSI];
    const int n = continuum->modes;
    double *start = continuum->work, *momentum = continuum->work + n;

    multiply(continuum, basis->analysis, false, y + PSI * n, 0, start);
    multiply(continuum, basis->analysis, false, y + P_PSI * n, 0, momentum);
    for (int mode = 0; mode < n; mode++) {
        const double omega = sqrt(ws_top_frequency_squared(continuum->couplings, (WsPoint){0},
                                                           ws_basis_wave_number(basis, mode)));
        for (int row = 0; row < continuum->rows; row++) {
            const double tau = row * continuum->step;
            amplitudes_at(continuum, WS_PSI, row)[mode] =
                start[mode] * cos(omega * tau) -
                momentum[mode] * (omega > 0 ? sin(omega * tau) / omega : tau);
        }
    }
}

static bool integrate(WsContinuum *continuum, const WsContinuumRequest *request, double *y,
                      const WsStop *stop, GError **error)
{
    const int n = continuum->modes;
    const gsl_odeiv2_system system = {rates, NULL, (size_t)n * N_LINES, continuum};
    const double size = fabs(y[PSI * n + cblas_idamax(n, y + PSI * n, 1)]);
    gsl_odeiv2_driver *driver = gsl_odeiv2_driver_alloc_y_new(
        &system, gsl_odeiv2_step_rk8pd, continuum->step, TOLERANCE * size + DBL_MIN, TOLERANCE);
    double tau = 0;
    int row = 0;

    gsl_odeiv2_driver_set_nmax(driver, MOST_STEPS_PER_ROW);
    for (; row < continuum->rows && !ws_stop_requested(stop); row++) {
        if (gsl_odeiv2_driver_apply(driver, &tau, row * continuum->step, y) != GSL_SUCCESS)
            break;
        if (request->listener.tell)
            request->listener.tell(request->part_before + request->part * row / continuum->rows,
                                   request->listener.data);
        for (int u = 0; u < WS_N_UNKNOWNS; u++)
            multiply(continuum, continuum->basis[u].analysis, false, y + (u == WS_S ? S : PSI) * n,
                     0, amplitudes_at(continuum, u, row));
    }
    gsl_odeiv2_driver_free(driver);

    if (ws_stop_requested(stop))
        ws_set_stopped_error(error);
    else if (row < continuum->rows)
        g_set_error(
            error, WS_ERROR, WS_ERROR_UNTRUSTED,
            _("The continuum solution ends at t = %s, so there is nothing to compare with. Raise T, smooth the shape or stop earlier."),
            ws_number_label(tau * continuum->couplings.t_dot0, 2).text);
    return row == continuum->rows && !ws_stop_requested(stop);
}

WsContinuum *ws_continuum_new(const WsContinuumRequest *request, const WsStop *stop, GError **error)
{
    const WsParameters *parameters = request->parameters;
    const int n = request->modes;
    const double wave_scale = sqrt(parameters->tension) / (request->rigid ? WS_DECOUPLING : 1);
    const WsCouplings couplings = {parameters->t_dot, parameters->mass * parameters->mass,
                                   .quartic = parameters->quartic * wave_scale * wave_scale};
    /* A stored row for each radian of the fastest standing wave. */
    const double rows =
        STENCIL +
        request->tau_end * sqrt(ws_top_frequency_squared(couplings, (WsPoint){0}, G_PI * n));

    if (rows * n > MOST_VALUES) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_LIMIT,
            _("The run is too long for a continuum solution. Lower t-dot, tau-end or mass."));
        return NULL;
    }

    const size_t values = (size_t)rows * n;
    g_autofree double *y = g_new0(double, (size_t)n *N_LINES);
    g_autoptr(WsContinuum) continuum = g_new(WsContinuum, 1);
    *continuum = (WsContinuum){{ws_basis_new(n, WS_WALL_FREE, WS_WALL_FREE),
                                ws_basis_new(n, parameters->left, parameters->right)},
                               couplings,
                               wave_scale,
                               n,
                               (int)rows,
                               request->tau_end / ((int)rows - 1),
                               {g_new0(double, values), g_new0(double, values)},
                               g_new(double, 2 * (size_t)n)};

    ws_gsl_return_errors();
    if (!set_initial_state(continuum, parameters, y, error))
        return NULL;
    if (request->rigid && parameters->quartic == 0)
        oscillate(continuum, y);
    else if (!integrate(continuum, request, y, stop, error))
        return NULL;
    return g_steal_pointer(&continuum);
}

void ws_continuum_free(WsContinuum *continuum)
{
    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        ws_basis_clear(&continuum->basis[u]);
        g_free(continuum->amplitudes[u]);
    }
    g_free(continuum->work);
    g_free(continuum);
}

WsContinuumGrid ws_continuum_grid(const WsContinuum *continuum, int columns)
{
    const int n = continuum->modes;
    g_autofree double *synthesis = g_new(double, (size_t)n *columns);
    WsContinuumGrid grid = {continuum->rows, columns, continuum->step, {NULL}};

    for (int u = 0; u < WS_N_UNKNOWNS; u++) {
        for (int mode = 0; mode < n; mode++)
            for (int j = 0; j < columns; j++)
                synthesis[(size_t)mode * columns + j] =
                    ws_basis_value(&continuum->basis[u], mode, (double)j / (columns - 1));
        grid.values[u] = g_new(double, (size_t)grid.rows *columns);
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, grid.rows, columns, n,
                    u == WS_PSI ? continuum->wave_scale : 1, continuum->amplitudes[u], n, synthesis,
                    columns, 0, grid.values[u], columns);
    }
    return grid;
}

void ws_continuum_grid_clear(WsContinuumGrid *grid)
{
    for (int u = 0; u < WS_N_UNKNOWNS; u++)
        g_clear_pointer(&grid->values[u], g_free);
}

/* Barycentric interpolation on equal steps, whose weights are binomial coefficients. */
double ws_continuum_grid_value(const WsContinuumGrid *grid, int unknown, double tau, int column)
{
    static const double weights[STENCIL] = {1, -7, 21, -35, 35, -21, 7, -1};
    const double position = tau / grid->step;

    if (!(position > -0.5 && position < grid->rows - 0.5))
        return NAN;

    const int first = CLAMP((int)position + 1 - STENCIL / 2, 0, grid->rows - STENCIL);
    const double *values = grid->values[unknown] + (size_t)first * grid->columns + column;
    double sum = 0, total = 0;
    for (int k = 0; k < STENCIL; k++) {
        const double distance = position - (first + k), value = values[(size_t)k * grid->columns];
        if (fabs(distance) < 1e-12)
            return value;
        sum += weights[k] / distance * value;
        total += weights[k] / distance;
    }
    return sum / total;
}
