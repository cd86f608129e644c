#include "plot/parts/cut.h"

#include "plot/parts/samples.h"

static WsSolution *cut_run(WsCutScene *cut, const WsSolution *solution, double y)
{
    if (!solution || !ws_is_membrane(solution))
        return (WsSolution *)solution;
    return cut->cuts[cut->n_cuts++] = ws_solution_cut_at(solution, y);
}

static const WsEstimate *cut_estimate(WsCutScene *cut, const WsEstimate *estimate, WsEstimate *copy,
                                      double y)
{
    if (!estimate)
        return NULL;

    *copy = *estimate;
    copy->solution = cut_run(cut, estimate->solution, y);
    copy->finer = cut_run(cut, estimate->finer, copy->solution->cut_y);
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

int ws_nearest_line(const WsSolution *solution, int row, int column)
{
    return solution->whole ? (int)lround(ws_solution_cut_line(solution, row, column)) : -1;
}

bool ws_cut_has_failure(const WsSolution *solution)
{
    const WsVerdict *verdict = &solution->verdict;

    return verdict->failure_column >= 0 &&
           (!solution->whole ||
            verdict->failure_line ==
                ws_nearest_line(solution, ws_shown_rows(solution) - 1, verdict->failure_column));
}

double ws_error_on_cut(const WsEstimate *estimate, const WsSolution *solution, int row, int column)
{
    if (!solution->whole)
        return ws_estimate_at(estimate, row, column);

    const int count = ws_solution_columns(solution);
    const double line = ws_solution_cut_line(solution, row, column);
    const int below = MIN((int)line, count - 2), point = below * count + column;
    return (below + 1 - line) * ws_estimate_at(estimate, row, point) +
           (line - below) * ws_estimate_at(estimate, row, point + count);
}
