#include "plot/scene.h"

#include <math.h>

WsScene ws_scene_copy(const WsScene *scene)
{
    const WsSolution *runs[] = {scene->solution, scene->pinned, scene->iterate, scene->goal};

    for (size_t i = 0; i < G_N_ELEMENTS(runs); i++)
        if (runs[i])
            ws_solution_ref(runs[i]);
    if (scene->study)
        ws_study_ref(scene->study);
    return *scene;
}

void ws_scene_clear(WsScene *scene)
{
    const WsSolution *runs[] = {scene->solution, scene->pinned, scene->iterate, scene->goal};

    for (size_t i = 0; i < G_N_ELEMENTS(runs); i++)
        if (runs[i])
            ws_solution_unref((WsSolution *)runs[i]);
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
