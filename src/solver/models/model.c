#include "solver/models/model.h"

static const WsModel *const models[WS_N_MODELS] = {
    [WS_MODEL_TIME_MAP] = &ws_time_map_model,
    [WS_MODEL_BOTH_MAPS] = &ws_both_maps_model,
    [WS_MODEL_MEMBRANE] = &ws_membrane_model,
    [WS_MODEL_FOLLOWING_STRING] = &ws_following_string_model,
    [WS_MODEL_FOLLOWING_MEMBRANE] = &ws_following_membrane_model,
};

const WsModel *ws_model_of(const WsParameters *parameters)
{
    return models[ws_parameters_model(parameters)];
}

bool ws_parameters_have(const WsParameters *parameters, unsigned traits)
{
    return ws_model_has(ws_model_of(parameters), traits);
}
