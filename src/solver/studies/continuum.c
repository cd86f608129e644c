#include "solver/studies/continuum.h"

#include "base/error.h"
#include "base/i18n.h"
#include "solver/models/walls.h"

/* Stored values of one field. */
#define MOST_VALUES 24e6

WsContinuum *ws_continuum_new(const WsParameters *parameters, double rows, int columns,
                              GError **error)
{
    const WsModel *model = ws_model_of(parameters);
    const double count = rows * columns * ws_side_length(model->directions, columns);
    double *values = count <= MOST_VALUES ? g_try_new0(double, model->fields *(size_t)count) : NULL;

    if (!values) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_LIMIT,
            _("The run is too long for a continuum solution. Lower Clock rate, Duration or Mass."));
        return NULL;
    }

    WsContinuum *continuum = g_new(WsContinuum, 1);
    *continuum = (WsContinuum){model, parameters->t_dot, .tau_end = parameters->tau_end};
    for (int u = 0; u < model->fields; u++)
        continuum->field[u] = (WsLattice){values + u * (size_t)count, (int)rows, columns,
                                          model->directions, WS_WIDEST_STENCIL};
    return continuum;
}

void ws_continuum_set_ended(const WsParameters *parameters, double tau, const WsStop *stop,
                            GError **error)
{
    if (ws_stop_requested(stop))
        ws_set_stopped_error(error);
    else
        g_set_error(
            error, WS_ERROR, WS_ERROR_UNTRUSTED,
            _("The continuum solution ends at t = %s, so there is nothing to compare with. Raise Tension, smooth the shape or lower Duration."),
            ws_number_label(tau * parameters->t_dot, 2).text);
}

void ws_continuum_free(WsContinuum *continuum)
{
    g_free(ws_continuum_values(&continuum->field[0]));
    g_free(continuum);
}
