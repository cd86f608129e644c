#include "solver/verdict/size-limits.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/system.h"
#include "solver/models/walls.h"
#include "solver/solution.h"
#include "solver/verdict/forecast.h"

#include <math.h>

static bool is_marched(const WsParameters *parameters, WsMethod method)
{
    return ws_parameters_time_order(parameters) == 2 && method == WS_METHOD_DIRECT;
}

int ws_limit_n_tau(const WsParameters *parameters, WsMethod method)
{
    return (is_marched(parameters, method) ? WS_MARCH_POINT_LIMIT : WS_SOLVER_POINT_LIMIT) /
           parameters->n_sigma / ws_side_length(parameters->dimensions, parameters->n_sigma);
}

char *ws_grid_name(const WsParameters *parameters, double n_tau)
{
    GString *name = g_string_new(ws_number_fixed(n_tau, 0).text);

    for (int i = 0; i < parameters->dimensions; i++)
        g_string_append_printf(name, " × %d", parameters->n_sigma);
    return g_string_free(name, FALSE);
}

bool ws_limit_check_grid(const WsParameters *parameters, WsMethod method, double n_tau,
                         GError **error)
{
    if (ws_parameters_time_order(parameters) > 2 && parameters->n_sigma > WS_SOLVER_COLUMN_LIMIT) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_LIMIT,
            _("n-sigma is past the limit of %d for orders 4 and 6. Take fewer points, or order 2 in τ."),
            WS_SOLVER_COLUMN_LIMIT);
        return false;
    }
    if (parameters->dimensions == 2 && parameters->n_sigma > WS_MEMBRANE_COLUMN_LIMIT) {
        g_set_error(error, WS_ERROR, WS_ERROR_LIMIT,
                    _("n-sigma is past the limit of %d for a membrane. Take fewer points."),
                    WS_MEMBRANE_COLUMN_LIMIT);
        return false;
    }
    if (n_tau <= ws_limit_n_tau(parameters, method))
        return true;

    g_autofree char *grid = ws_grid_name(parameters, n_tau);
    if (is_marched(parameters, method))
        g_set_error(
            error, WS_ERROR, WS_ERROR_LIMIT,
            _("A grid of %s points (n-tau × n-sigma) is past the march’s limit of 16 million. Lower Points (Nσ), Slices (Nτ) or Duration."),
            grid);
    else
        g_set_error(
            error, WS_ERROR, WS_ERROR_LIMIT,
            _("A grid of %s points (n-tau × n-sigma) is past this solver’s limit of 500,000. Lower Points (Nσ) or Slices (Nτ), or take the direct method at order 2 in τ, which takes 16 million."),
            grid);
    return false;
}

bool ws_limit_check(const WsParameters *parameters, WsMethod method, GError **error)
{
    return ws_parameters_check(parameters, error) &&
           ws_limit_check_grid(parameters, method,
                               parameters->n_tau == WS_AUTO
                                   ? ws_safe_n_tau(parameters, ws_flat_top_frequency(parameters))
                                   : parameters->n_tau,
                               error);
}

bool ws_limit_check_memory(const WsParameters *parameters, WsMethod method, GError **error)
{
    const WsModel *model = ws_model_of(parameters);
    /* Doubles for each point of a field. The Krylov basis comes on top, and makes do with what it
     * gets. */
    const size_t per_point = 1 + ws_model_has(model, WS_TRAIT_FOLLOWS) +
                             (ws_parameters_time_order(parameters) > 2 ? 30 : 0) +
                             (method == WS_METHOD_MINIMIZE ? 56 : 0);
    const size_t columns = (size_t)parameters->n_sigma, rows = (size_t)parameters->n_tau;
    const size_t length = ws_side_length(model->directions, parameters->n_sigma);
    const size_t on_walls =
        ws_parameters_absorb(parameters)
            ? length * model->directions * (method == WS_METHOD_MINIMIZE ? 140 : 30)
            : 0;
    const size_t bytes =
        rows * (sizeof(WsSlice) + model->charges * sizeof(WsBalance) + on_walls * sizeof(double)) +
        sizeof(double) * columns * model->fields *
            (length * (per_point * rows + 50) +
             (ws_parameters_time_order(parameters) > 2 ? 2 * columns : 0));
    const size_t not_worth_asking = (size_t)16 << 20;

    if (bytes < not_worth_asking || ws_system_has_memory(bytes))
        return true;
    g_autofree char *size = g_format_size(bytes);
    g_set_error(error, WS_ERROR, WS_ERROR_LIMIT,
                _("This grid needs %s of memory, which is not available. Take fewer points."),
                size);
    return false;
}
