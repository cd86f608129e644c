/* A field on few enough grid points to draw, so that cost follows pixels and not the grid. */
#pragma once

#include "plot/drawing/geometry.h"
#include "solver/solution.h"
#include "solver/traits.h"

/* Every `stride`-th index from `first`, and then the last. The stride is odd, which keeps a zigzag
 * between neighbors in sight. */
typedef struct {
    int first, last, stride, count;
} WsComb;

/* At most about `most` of the indices in a range, which is cut to those below `count`. */
WsComb ws_comb(WsRange indices, int count, double most);

static inline WsComb ws_comb_all(int count, double most)
{
    return ws_comb((WsRange){0, count}, count, most);
}

static inline WsComb ws_comb_of(int index)
{
    return (WsComb){index, index, 1, 1};
}

static inline int ws_comb_index(WsComb comb, int i)
{
    return MIN(comb.first + i * comb.stride, comb.last);
}

/* Whether x must be read from the run, and is not just σ. */
static inline bool ws_moves_in_space(const WsSolution *solution)
{
    return ws_parameters_have(&solution->parameters, WS_TRAIT_MOVING_X);
}

static inline bool ws_has_curved_slices(const WsSolution *solution)
{
    return ws_parameters_have(&solution->parameters, WS_TRAIT_CURVED_SLICES);
}

static inline bool ws_is_membrane(const WsSolution *solution)
{
    return ws_parameters_have(&solution->parameters, WS_TRAIT_PLANE);
}

/* A field between two rows of a column; NaN if `row` is. */
double ws_value_between(const WsSolution *solution, WsField field, double row, int column);

/* rows.count × columns.count values, for g_free(). */
double *ws_sample(const WsSolution *solution, WsField field, bool raw, WsComb rows, WsComb columns);

WsRange ws_sample_range(const WsSolution *solution, WsField field, bool raw, WsComb rows,
                        WsComb columns);

/* The slices that set a figure's scales: the valid ones or, if there are none, all. */
int ws_shown_rows(const WsSolution *solution);
/* Whether the slices after those are still worth a look, for the noise that grows in them. */
static inline bool ws_has_noise_to_show(const WsSolution *solution)
{
    return solution->verdict.status == WS_STATUS_UNSTABLE && !ws_has_curved_slices(solution);
}

/* Over the shown rows. Of a large grid it may miss the very tips. */
WsRange ws_field_range(const WsSolution *solution, WsField field, bool raw);
