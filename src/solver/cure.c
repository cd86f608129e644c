#include "solver/cure.h"

#include "base/i18n.h"
#include "solver/traits.h"

void ws_cure_apply(const WsCure *cure, WsParameters *parameters)
{
    for (size_t i = 0; i < G_N_ELEMENTS(cure->changes) && cure->changes[i].name; i++)
        ws_setting_set(ws_settings_find(ws_parameter_table, cure->changes[i].name), parameters,
                       cure->changes[i].value);
}

WsCure ws_cure_by_points(int n_sigma)
{
    return (WsCure){.label = N_("Refine the Grid"),
                    .changes = {{"n-sigma", n_sigma}, {"n-tau", WS_AUTO}}};
}

WsCure ws_cure_by_both_maps(const WsParameters *parameters)
{
    if (!ws_parameters_have(parameters, WS_TRAIT_STRING | WS_TRAIT_LEVEL_SLICES))
        return (WsCure){0};
    return (WsCure){.label = N_("Use Both Maps"),
                    .changes = {{"maps", WS_MAPS_BOTH}, {"n-tau", WS_AUTO}}};
}

WsCure ws_cure_by_following(const WsParameters *parameters)
{
    if (ws_parameters_have(parameters, WS_TRAIT_FOLLOWS))
        return (WsCure){0};
    return (WsCure){.label = N_("Follow the Wave"),
                    .changes = {{"maps", WS_MAPS_FOLLOW}, {"n-tau", WS_AUTO}}};
}

WsCure ws_cure_by_damping(const WsParameters *parameters)
{
    if (ws_parameters_damping(parameters) > 0)
        return (WsCure){0};
    return (WsCure){.label = N_("Turn On Damping"),
                    .changes = {{"damping", WS_USUAL_DAMPING}, {"n-tau", WS_AUTO}}};
}

WsCure ws_cure_by_no_damping(void)
{
    return (WsCure){.label = N_("Turn Off Damping"),
                    .changes = {{"damping", 0}, {"n-tau", WS_AUTO}}};
}
