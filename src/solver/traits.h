/* What a model or a wall is like. Code outside models/ asks for a trait, never for a kind, so that
 * a new model or wall is drawn, judged and written rightly without being named there. */
#pragma once

#include "solver/parameters.h"

/* They come in pairs, of which a model has one, so that a set of bits can ask for either. */
typedef enum {
    WS_TRAIT_STRING = 1 << 0,
    WS_TRAIT_PLANE = 1 << 1,

    WS_TRAIT_EVEN_X = 1 << 2,   /* x = σ */
    WS_TRAIT_MOVING_X = 1 << 3, /* x must be read from the solution */

    /* Only time is dynamical. Slices are level in t but for order 1/T, and can tilt onto the light
     * cone. Q is the only charge. */
    WS_TRAIT_LEVEL_SLICES = 1 << 4,
    /* Space is dynamical too. Slices curve at any T, and momentum and boost are charges. */
    WS_TRAIT_CURVED_SLICES = 1 << 5,

    WS_TRAIT_FOLLOWS = 1 << 6, /* a rule moves x after the wave; it has no opposite */
} WsTrait;

/* Whether the model of these parameters has all of a set of traits. The empty set suits any. */
bool ws_parameters_have(const WsParameters *parameters, unsigned traits);

typedef struct {
    bool holds;  /* φ = 0 there */
    bool trades; /* it takes energy or gives it, and so has an impedance and a place in the books */
    bool drives; /* a motor moves it */
} WsWallTraits;

WsWallTraits ws_wall_traits(WsWall wall);

static inline WsWallTraits ws_side_traits(const WsParameters *parameters, WsSide side)
{
    return ws_wall_traits(ws_parameters_wall(parameters, side));
}
