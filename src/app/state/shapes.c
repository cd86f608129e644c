#include "app/state/shapes.h"
#include "solver/shape.h"

const WsReadyShape *ws_ready_shape_of(const WsParameters *parameters)
{
    const char *text = parameters->shape ? parameters->shape->text : NULL;

    for (const WsReadyShape *ready = ws_ready_shapes; ready->name; ready++)
        if (g_strcmp0(ws_ready_formula(ready, parameters), text) == 0)
            return ready;
    return NULL;
}

WsShape *ws_ready_shape_new(const WsReadyShape *ready, const WsParameters *parameters)
{
    const char *formula = ws_ready_formula(ready, parameters);

    return formula ? ws_shape_parse(formula, NULL, NULL) : NULL;
}

bool ws_change_dimensions(WsParameters *parameters, int dimensions)
{
    const WsReadyShape *ready = ws_ready_shape_of(parameters);
    const WsShape *old = parameters->shape;
    const bool fits =
        ready || (dimensions == 2 ? old->kind == WS_SHAPE_FORMULA
                                  : !ws_formula_uses(ws_shape_formula(old), WS_VARIABLE_Y));

    if (dimensions == parameters->dimensions)
        return true;
    parameters->dimensions = dimensions;
    if (ready || !fits) {
        g_autoptr(WsShape) shape = ready ? ws_ready_shape_new(ready, parameters) : NULL;
        ws_parameters_set_shape(parameters, shape);
    }
    if (dimensions == 2) {
        parameters->maps = WS_MAPS_TIME;
        parameters->n_tau = WS_AUTO;
        parameters->n_sigma = MIN(parameters->n_sigma,
                                  (int)ws_settings_find(ws_parameter_table, "n-sigma")->fallback);
    }
    return fits;
}
