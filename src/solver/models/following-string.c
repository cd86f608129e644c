/* A string with a dynamical time map, on a mesh that follows its wave. */
enum {
    DIRECTIONS = 1,
    FOLLOWS = 1
};

#include "solver/models/time-map.h"

#include "solver/models/kernels.h"

const WsModel ws_following_string_model = TIME_MAP_MODEL;
