#include "solver/models/walls.h"

#include "solver/numerics/sbp.h"

#include <math.h>

WsWallTraits ws_wall_traits(WsWall wall)
{
    static const WsWallTraits traits[] = {
        [WS_WALL_FIXED] = {.holds = true},
        [WS_WALL_FREE] = {0},
        [WS_WALL_ABSORBING] = {.trades = true},
        [WS_WALL_DRIVEN] = {.trades = true, .drives = true},
    };

    return traits[wall];
}

bool ws_wall_holds(const WsParameters *parameters, WsSide side, WsRole role)
{
    return role == WS_ROLE_SPACE ||
           (role == WS_ROLE_WAVE && ws_side_traits(parameters, side).holds);
}

double ws_walls_top_wave_number(const WsParameters *parameters)
{
    const WsModel *model = ws_model_of(parameters);
    double top = 0;

    for (int i = 0; i < model->directions; i++) {
        bool free_end = false;
        for (int u = 0; u < model->fields; u++)
            free_end |= model->field[u].travels &&
                        !(ws_wall_holds(parameters, 2 * i, model->field[u].role) &&
                          ws_wall_holds(parameters, 2 * i + 1, model->field[u].role));
        top = hypot(top, ws_sbp_top_wave_number(parameters->order, free_end));
    }
    return top * (parameters->n_sigma - 1);
}

double ws_wall_wave_number(const WsParameters *parameters, int direction, int column)
{
    const int depth = MIN(column, parameters->n_sigma - 1 - column);
    const WsSide side = 2 * direction + (depth != column);

    return (parameters->n_sigma - 1) *
           (depth <= parameters->order + 1
                ? ws_sbp_top_wave_number(parameters->order, !ws_side_traits(parameters, side).holds)
                : ws_sbp_top_frequency(parameters->order));
}
