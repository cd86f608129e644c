#include "solver/models/first-slice.h"

#include "base/error.h"
#include "base/i18n.h"
#include "solver/formulas.h"
#include "solver/models/resting-mesh.h"
#include "solver/models/sites.h"

#include <math.h>
#include <string.h>

bool ws_first_values(const WsParameters *parameters, double wave_scale, const double *sigma,
                     const double *y, int count, WsFieldLines values, double *rate, GError **error)
{
    const WsModel *model = ws_model_of(parameters);
    double *psi = values.of[ws_model_wave(model)];
    double *x = model->place_points ? values.of[ws_model_find(model, WS_ROLE_SPACE)] : NULL;

    memset(values.of[0], 0, count * sizeof(double));
    if ((x && !model->place_points(parameters, sigma, count, x, error)) ||
        !ws_parameters_sample_plane(parameters, x ? x : sigma, y, count, psi, error) ||
        (parameters->rate &&
         !ws_parameters_sample_rate(parameters, x ? x : sigma, y, count, rate, error)))
        return false;
    for (int j = 0; j < count; j++) {
        psi[j] *= 1 / wave_scale;
        if (parameters->rate)
            rate[j] *= 1 / wave_scale;
        if (x)
            x[j] -= sigma[j];
    }
    return true;
}

/* σ, or where a mesh that follows has put it. */
static bool find_places(const WsProblem *problem, const WsParameters *parameters, WsPlaces places,
                        GError **error)
{
    const int columns = problem->sigma.count;
    const size_t bytes = problem->points * sizeof(double);

    for (int j = 0; j < problem->points; j++) {
        const div_t place = div(j, columns);
        places.along[1][j] = (double)place.quot / (columns - 1);
        places.along[0][j] = (double)place.rem / (columns - 1);
    }
    if (!ws_problem_follows(problem))
        return true;
    if (!problem->mesh && !ws_resting_mesh(problem, parameters, places, error))
        return false;
    for (int i = 0; i < problem->model->directions; i++) {
        if (problem->mesh)
            memcpy(places.along[i], ws_mesh_slice(problem, 0).along[i], bytes);
        memcpy(problem->first_places.along[i], places.along[i], bytes);
    }
    return true;
}

static bool check_potential(const WsProblem *problem, const WsSlopes *first, GError **error)
{
    double *const *v = first->sites.potential;
    int lowest = 0;

    for (int j = 0; j < problem->points; j++) {
        lowest = v[0][j] < v[0][lowest] ? j : lowest;
        if (isfinite(v[0][j] + v[1][j] + v[2][j]))
            continue;
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The potential, or one of its first two derivatives, is not a finite number at φ = %s, where the wave starts. Change the potential or the shape."),
            ws_number_label(first->wave[j] * problem->wave_scale, 3).text);
        return false;
    }
    if (1 + 2 * v[0][lowest] > 0)
        return true;

    const double u = v[0][lowest] * problem->wave_scale * problem->wave_scale;
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("The potential is %s where the wave starts, so 1 + 2U/T is not above zero, and the string is slack. Raise Tension well above %s, or add a constant to the potential."),
        ws_number_label(u, 3).text, ws_number_label(-2 * u, 3).text);
    return false;
}

static bool check_slopes(const WsProblem *problem, GError **error)
{
    for (int j = 0; j < problem->points; j++)
        if (!isfinite(problem->initial[WS_SLOPE].of[0][j])) {
            g_set_error_literal(
                error, WS_ERROR, WS_ERROR_INPUT,
                _("The string would start faster than light: φ_t² must stay below the tension. Raise Tension, or lower Height or the rate."));
            return false;
        }
    return true;
}

bool ws_first_slice_set(WsProblem *problem, const WsParameters *parameters, GError **error)
{
    const WsFieldLines values = problem->initial[WS_VALUE];
    g_autofree double *block = ws_slices_new(problem, WS_MOST_DIRECTIONS + 1);
    g_auto(WsSites) sites = ws_sites_new(problem);
    const WsPlaces places = {{block, block + problem->points}};
    double *rate = ws_slice_in(problem, block, WS_MOST_DIRECTIONS).of[0];

    if (!find_places(problem, parameters, places, error) ||
        !ws_first_values(parameters, problem->wave_scale, places.along[0], places.along[1],
                         problem->points, values, rate, error))
        return false;

    WsSlopes first = {.wave = values.of[ws_model_wave(problem->model)],
                      .dot = problem->initial[WS_SLOPE]};
    for (int u = 0; u < problem->fields; u++) {
        for (int j = 0; j < problem->points; j++)
            values.of[u][j] *= problem->moves.of[u][j];
        for (int i = 0; i < problem->model->directions; i++) {
            first.prime[i] = ws_slice_in(problem, block, i);
            ws_problem_slope(problem, i, values.of[u], first.prime[i].of[u]);
        }
    }
    ws_sites_take_potential(&sites, problem, first.wave);
    ws_sites_take_row(&sites, problem, 0);
    first.sites = sites;
    if (!check_potential(problem, &first, error))
        return false;
    problem->model->kernels->start_slopes(problem, parameters, parameters->rate ? rate : NULL,
                                          &first);
    if (ws_problem_follows(problem))
        ws_slice_copy(problem, first.dot, problem->first_rates);
    ws_first_slice_follow_mesh(problem);
    return !parameters->rate || check_slopes(problem, error);
}

void ws_first_slice_follow_mesh(WsProblem *problem)
{
    if (!ws_problem_follows(problem))
        return;

    const int wave = ws_model_wave(problem->model);
    const double *psi = problem->initial[WS_VALUE].of[wave];
    ws_slice_copy(problem, problem->first_rates, problem->initial[WS_SLOPE]);
    for (int j = 0; problem->mesh && j < problem->points; j++) {
        const WsMeshFrame frame = ws_mesh_frame_at(problem, 0, j);
        for (int i = 0; i < problem->model->directions; i++)
            problem->initial[WS_SLOPE].of[wave][j] += problem->moves.of[wave][j] * frame.flow[i] *
                                                      ws_problem_slope_at(problem, i, psi, j);
    }
}
