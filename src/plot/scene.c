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

static const WsEstimate *hold_estimate(const WsEstimate *estimate)
{
    return estimate ? ws_estimate_ref(estimate) : NULL;
}

static void release_estimate(const WsEstimate *estimate)
{
    if (estimate)
        ws_estimate_unref((WsEstimate *)estimate);
}

static WsLock copy_lock(WsLock lock)
{
    hold(lock.solution);
    hold(lock.pinned);
    hold_estimate(lock.estimate);
    hold_estimate(lock.pinned_estimate);
    return lock;
}

void ws_lock_clear(WsLock *lock)
{
    release(lock->solution);
    release(lock->pinned);
    release_estimate(lock->estimate);
    release_estimate(lock->pinned_estimate);
    *lock = (WsLock){0};
}

void ws_lock_follow(WsLock *lock, const WsScene *scene)
{
    const WsSolution *shown = scene->goal ? scene->goal : scene->solution;

    if (!scene->view.lock_scales)
        ws_lock_clear(lock);
    else if (!lock->solution && shown)
        *lock = copy_lock(
            (WsLock){shown, scene->pinned, NULL, scene->pinned_estimate, scene->view.raw_slopes});
    if (lock->solution && !lock->estimate && scene->estimate &&
        ws_parameters_equal(&scene->estimate->solution->parameters, &lock->solution->parameters))
        lock->estimate = hold_estimate(scene->estimate);
}

WsScene ws_scene_copy(const WsScene *scene)
{
    hold(scene->solution);
    hold(scene->pinned);
    hold(scene->iterate);
    hold(scene->goal);
    hold_estimate(scene->estimate);
    hold_estimate(scene->pinned_estimate);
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
    release_estimate(scene->estimate);
    release_estimate(scene->pinned_estimate);
    ws_lock_clear(&scene->lock);
    if (scene->study)
        ws_study_unref((WsStudy *)scene->study);
    *scene = (WsScene){0};
}

static bool locks_equal(const WsLock *a, const WsLock *b)
{
    return a->solution == b->solution && a->pinned == b->pinned && a->estimate == b->estimate &&
           a->pinned_estimate == b->pinned_estimate && a->raw_slopes == b->raw_slopes;
}

bool ws_scene_equal(const WsScene *a, const WsScene *b)
{
    return a->solution == b->solution && a->pinned == b->pinned && a->iterate == b->iterate &&
           a->goal == b->goal && a->study == b->study && a->estimate == b->estimate &&
           a->pinned_estimate == b->pinned_estimate && a->estimating == b->estimating &&
           locks_equal(&a->lock, &b->lock) && ws_view_settings_equal(&a->view, &b->view);
}

bool ws_scene_has(const WsScene *scene, unsigned traits)
{
    return ws_parameters_have(&scene->solution->parameters, traits) ||
           (scene->pinned && ws_parameters_have(&scene->pinned->parameters, traits));
}

int ws_nearest_row(const WsSolution *solution, double part)
{
    return (int)fmin(fmax(round(part * (ws_solution_rows(solution) - 1)), 0),
                     solution->n_computed - 1);
}
