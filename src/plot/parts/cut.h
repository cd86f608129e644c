/* A scene as the figures get it: every membrane in it is replaced by its cut along x, which reads
 * like a string. The figures of the whole membrane reach that through ws_whole(). */
#pragma once

#include "plot/scene.h"

typedef struct {
    WsScene scene;
    WsEstimate estimates[2];
    int n_cuts;
    WsSolution *cuts[9];
} WsCutScene;

/* At a y from 0 to 1. The scene must outlive it. Returns the cut's own scene. */
const WsScene *ws_cut_scene_init(WsCutScene *cut, const WsScene *scene, double y);
void ws_cut_scene_clear(WsCutScene *cut);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsCutScene, ws_cut_scene_clear)

static inline const WsSolution *ws_whole(const WsSolution *solution)
{
    return solution->whole ? solution->whole : solution;
}

/* The membrane's line that is nearest to a point of its cut; −1 for a string. */
int ws_nearest_line(const WsSolution *solution, int row, int column);
/* Whether the place where a run failed lies on this string or cut. */
bool ws_cut_has_failure(const WsSolution *solution);
/* ws_estimate_at() at a point of the estimate's string, or of any cut of its membrane. */
double ws_error_on_cut(const WsEstimate *estimate, const WsSolution *solution, int row, int column);
