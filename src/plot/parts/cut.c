#include "plot/parts/cut.h"

#include "plot/parts/samples.h"

static WsSolution *cut_run(WsCutScene *cut, const WsSolution *solution, double y)
{
    if (!solution || !ws_is_membrane(solution))
        return (WsSolution *)solution;
    return cut->cuts[cut->n_cuts++] = ws_solution_cut(solution, ws_nearest_column(solution, y));
}

static const WsEstimate *cut_estimate(WsCutScene *cut, const WsEstimate *estimate, WsEstimate *copy,
                                      double y)
{
    if (!estimate)
        return NULL;

    *copy = *estimate;
    copy->solution = cut_run(cut, estimate->solution, y);
    copy->finer = cut_run(cut, estimate->finer,
                          ws_solution_sigma(copy->solution, ws_nearest_column(copy->solution, y)));
    if (copy->at)
        copy->at += copy->solution->first_point;
    return copy;
}

const WsScene *ws_cut_scene_init(WsCutScene *cut, const WsScene *scene, double y)
{
    *cut = (WsCutScene){.scene = *scene};
    cut->scene.solution = cut_run(cut, scene->solution, y);
    cut->scene.pinned = cut_run(cut, scene->pinned, y);
    cut->scene.goal = cut_run(cut, scene->goal, y);
    cut->scene.lock.solution = cut_run(cut, scene->lock.solution, y);
    cut->scene.lock.pinned = cut_run(cut, scene->lock.pinned, y);
    cut->scene.estimate = cut_estimate(cut, scene->estimate, &cut->estimates[0], y);
    cut->scene.pinned_estimate = cut_estimate(cut, scene->pinned_estimate, &cut->estimates[1], y);
    return &cut->scene;
}

void ws_cut_scene_clear(WsCutScene *cut)
{
    for (int i = 0; i < cut->n_cuts; i++)
        ws_solution_unref(cut->cuts[i]);
}
