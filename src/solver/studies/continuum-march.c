/* The continuum solution where no standing waves fit, as between absorbing walls. The march is the
 * modified midpoint rule, whose error on even slices is a series in Δτ². So marches with order 6 in
 * σ and three different steps extrapolate to order 6 in τ too. */
#include "base/progress.h"
#include "solver/methods/march.h"
#include "solver/studies/continuum.h"
#include "solver/verdict/forecast.h"

#include <math.h>

/* The Courant number of the longest step, which leaves room for some tilt. */
#define COURANT 0.7

/* Steps between two stored slices, and the weights of Richardson's extrapolation. */
static const struct {
    int steps;
    double weight;
} passes[] = {{2, 1.0 / 24}, {4, -16.0 / 15}, {6, 81.0 / 40}};

static void add_slice(const WsLattice *lattice, int row, int points, double factor,
                      const double *slice)
{
    double *sum = ws_continuum_values(lattice) + (size_t)row * points;

    for (int j = 0; j < points; j++)
        sum[j] += factor * slice[j];
}

WsContinuum *ws_continuum_by_march(const WsContinuumRequest *request, const WsStop *stop,
                                   GError **error)
{
    WsParameters parameters = request->parameters;

    parameters.order = 6;
    parameters.time_order = 2;
    parameters.damping = 0;
    parameters.n_tau = ws_sbp_fewest_points(6);
    if (request->rigid)
        parameters.tension /= WS_DECOUPLING * WS_DECOUPLING;

    g_autoptr(WsProblem) problem = ws_problem_new(&parameters, error);
    if (!problem)
        return NULL;
    const double steps = ws_forecast(problem, stop).top_frequency * parameters.tau_end / COURANT;
    g_autoptr(WsContinuum) continuum = ws_continuum_new(
        &parameters, WS_WIDEST_STENCIL + floor(steps / passes[0].steps), parameters.n_sigma, error);
    if (!continuum)
        return NULL;

    const int rows = continuum->field[0].rows, points = problem->points;
    for (size_t i = 0; i < G_N_ELEMENTS(passes); i++) {
        g_autoptr(WsMarch) march = ws_march_new(problem, NULL);
        ws_march_set_step(march, parameters.tau_end / (rows - 1) / passes[i].steps);
        for (int row = 0; row < rows; row++) {
            for (int k = 0; row > 0 && k < passes[i].steps; k++)
                ws_march_iterate(march);

            const WsFieldLines slice = ws_march_slice(march);
            const double *wave = slice.of[ws_model_wave(problem->model)];
            if (ws_stop_requested(stop) || !isfinite(ws_dot(wave, wave, points))) {
                ws_continuum_set_ended(&parameters, parameters.tau_end * row / (rows - 1), stop,
                                       error);
                return NULL;
            }
            for (int u = 0; u < problem->fields; u++)
                add_slice(&continuum->field[u], row, points,
                          passes[i].weight * (slice.of[u] == wave ? problem->wave_scale : 1),
                          slice.of[u]);
            ws_progress_reach(((double)i + (double)row / rows) / (double)G_N_ELEMENTS(passes));
        }
    }
    return g_steal_pointer(&continuum);
}
