/* A square drum with a dynamical time map, on a mesh that follows its wave. */
enum {
    DIRECTIONS = 2,
    FOLLOWS = 1
};

#include "solver/models/time-map.h"

#include "solver/models/kernels.h"

const WsModel ws_following_membrane_model = TIME_MAP_MODEL;
