/* A string with a dynamical time map: the paper's example. */
enum {
    DIRECTIONS = 1
};

#include "solver/models/time-map.h"

#include "solver/models/kernels.h"

const WsModel ws_time_map_model = {
    FIELDS,
    DIRECTIONS,
    {[T] = {WS_ROLE_TIME, 1, false}, [PSI] = {WS_ROLE_WAVE, -1, true}},
    .charges = 1,
    .symmetry = {[WS_CHARGE_ENERGY] = {.shift = {{[T] = 1}}}},
    .fixed_in_space = true,
    .kernels = &kernels,
};
