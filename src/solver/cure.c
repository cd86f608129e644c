#include "solver/cure.h"

#include "base/i18n.h"

void ws_cure_apply(const WsCure *cure, WsParameters *parameters)
{
    for (size_t i = 0; i < G_N_ELEMENTS(cure->changes) && cure->changes[i].name; i++)
        ws_setting_set(ws_settings_find(ws_parameter_table, cure->changes[i].name), parameters,
                       cure->changes[i].value);
}

WsCure ws_cure_by_points(int n_sigma)
{
    return (WsCure){N_("Refine the Grid"), {{"n-sigma", n_sigma}, {"n-tau", WS_AUTO}}};
}

WsCure ws_cure_by_both_maps(const WsParameters *parameters)
{
    if (ws_parameters_model(parameters) != WS_MODEL_TIME_MAP)
        return (WsCure){0};
    return (WsCure){N_("Use Both Maps"), {{"maps", WS_MAPS_BOTH}, {"n-tau", WS_AUTO}}};
}
