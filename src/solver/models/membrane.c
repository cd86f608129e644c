/* A square drum with a dynamical time map: the paper's action in 2+1 dimensions. */
enum {
    DIRECTIONS = 2,
    FOLLOWS = 0
};

#include "solver/models/time-map.h"

#include "solver/models/kernels.h"

const WsModel ws_membrane_model = TIME_MAP_MODEL;
