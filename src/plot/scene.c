#include "plot/scene.h"

#include <math.h>

static const WsSolution *hold(const WsSolution *solution)
{
    return solution ? ws_solution_ref(solution) : NULL;
}

static void release(const WsSolution *solution)
{
    if (solution)
        ws_solution_unref((WsSolution *)solution);
}

static WsLock copy_lock(WsLock lock)
{
    hold(lock.solution);
    hold(lock.pinned);
    return lock;
}

void ws_lock_clear(WsLock *lock)
{
    release(lock->solution);
    release(lock->pinned);
    *lock = (WsLock){0};
}

void ws_lock_follow(WsLock *lock, const WsScene *scene)
{
    const WsSolution *shown = scene->goal ? scene->goal : scene->solution;

    if (!scene->view.lock_scales)
        ws_lock_clear(lock);
    else if (!lock->solution && shown)
        *lock = copy_lock((WsLock){shown, scene->pinned, .raw_slopes = scene->view.raw_slopes});
}

WsScene ws_scene_copy(const WsScene *scene)
{
    hold(scene->solution);
    hold(scene->pinned);
    hold(scene->iterate);
    hold(scene->goal);
    copy_lock(scene->lock);
    if (scene->study)
        ws_study_ref(scene->study);
    return *scene;
}

void ws_scene_clear(WsScene *scene)
{
    release(scene->solution);
    release(scene->pinned);
    release(scene->iterate);
    release(scene->goal);
    ws_lock_clear(&scene->lock);
    if (scene->study)
        ws_study_unref((WsStudy *)scene->study);
    *scene = (WsScene){0};
}

int ws_nearest_row(const WsSolution *solution, double part)
{
    return (int)fmin(fmax(round(part * (ws_solution_rows(solution) - 1)), 0),
                     solution->n_computed - 1);
}

int ws_nearest_column(const WsSolution *solution, double sigma)
{
    return (int)round(fmin(fmax(sigma, 0), 1) * (ws_solution_columns(solution) - 1));
}
