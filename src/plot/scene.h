/* All that the figures show. */
#pragma once

#include "plot/view-settings.h"
#include "solver/estimate/estimate.h"

/* What sets the scales while they are locked. It holds references. */
typedef struct {
    const WsSolution *solution; /* NULL while they are free */
    const WsSolution *pinned;
    const WsEstimate *estimate, *pinned_estimate;
    bool raw_slopes;
} WsLock;

typedef struct {
    /* Any of these may be NULL. A scene holds references only if ws_scene_copy() made it. */
    const WsSolution *solution;
    const WsSolution *pinned;  /* to compare with */
    const WsSolution *iterate; /* of a solve in progress, for the charge and the solver's history */
    const WsSolution *goal;    /* in a replay, where the iterates lead: it sets the scales */
    const WsStudy *study;
    const WsEstimate *estimate; /* it may be that of a slightly earlier run */
    const WsEstimate *pinned_estimate;
    bool estimating; /* an estimate is on its way */
    WsLock lock;

    WsViewSettings view;
} WsScene;

WsScene ws_scene_copy(const WsScene *scene);
void ws_scene_clear(WsScene *scene);
/* Whether they show the very same results in the same way. */
bool ws_scene_equal(const WsScene *a, const WsScene *b);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsScene, ws_scene_clear)

/* Call it whenever the scene has changed. It takes the scene's runs when the view locks its scales,
 * and lets them go when it frees them. Clear it when another document is opened. */
void ws_lock_follow(WsLock *lock, const WsScene *scene);
void ws_lock_clear(WsLock *lock);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsLock, ws_lock_clear)

/* Whether its run or the pinned one has these traits. */
bool ws_scene_has(const WsScene *scene, unsigned traits);

static inline bool ws_scene_moves_in_space(const WsScene *scene)
{
    return ws_scene_has(scene, WS_TRAIT_MOVING_X);
}

/* The computed slice nearest to a part of τ_end. */
int ws_nearest_row(const WsSolution *solution, double part);

static inline int ws_scene_cursor_row(const WsScene *scene)
{
    return ws_nearest_row(scene->solution, scene->view.cursor);
}
