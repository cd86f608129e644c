/* The search for the Nσ whose error estimate is just under the tolerance. Nτ is automatic. */
#pragma once

#include "solver/estimate/estimate.h"

/* The fewest points that it takes, which every order has room on. */
#define WS_FEWEST_CHOSEN_POINTS 13
/* A larger error is that of a wave that is lost, and says nothing of how far the goal is. */
#define WS_SATURATED_ERROR 0.35

/* A grid may have this share of the points that this method takes. */
typedef struct {
    WsMethod method;
    double share;
} WsAllowance;

typedef struct {
    /* Of the smallest grid that met the tolerance; or else of a run that fails on the finest grids;
     * or else with the least error. */
    WsEstimate *best;
    int tries;
    double rate; /* at which the error was last seen to fall with the spacing */
} WsRefinement;

bool ws_refine(WsRefinement *found, const WsParameters *parameters, WsAllowance allowance,
               const WsStop *stop, GError **error);

static inline void ws_refinement_clear(WsRefinement *found)
{
    g_clear_pointer(&found->best, ws_estimate_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsRefinement, ws_refinement_clear)

/* The largest Nσ that is allowed, if Nτ grows with it as from the grid of these parameters. */
int ws_most_points(const WsParameters *like, WsAllowance allowance);
