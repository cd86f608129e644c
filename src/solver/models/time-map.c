/* A string with a dynamical time map: the paper's example. */
enum {
    DIRECTIONS = 1,
    FOLLOWS = 0
};

#include "solver/models/time-map.h"

#include "solver/models/kernels.h"

const WsModel ws_time_map_model = TIME_MAP_MODEL;
