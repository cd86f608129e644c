#include "plot/parts/magnification.h"

#include "plot/parts/cut.h"
#include "plot/parts/scales.h"

/* The automatic magnification bends the mesh by this part of its height, and leaves the shortest
 * step this part of its length. No magnification leaves it less than the third. */
#define PLEASANT_BEND 0.13
#define PLEASANT_STEP 0.3
#define SHORTEST_STEP 0.02
#define SAMPLES 100

/* The most that a step falls short of the uniform one, as a part of it. */
static double largest_squeeze(const WsSolution *solution)
{
    const WsComb rows = ws_comb_all(MAX(ws_shown_rows(solution) - 1, 1), SAMPLES);
    const WsComb columns = ws_comb_all(ws_solution_columns(solution), SAMPLES);
    const WsComb next_rows = {rows.first + 1, rows.last + 1, rows.stride, rows.count};
    double squeeze = 0;

    if (ws_shown_rows(solution) < 2)
        return 0;
    g_autofree double *now = ws_sample(solution, WS_FIELD_DEFORMATION, false, rows, columns);
    g_autofree double *next = ws_sample(solution, WS_FIELD_DEFORMATION, false, next_rows, columns);
    for (int i = 0; i < rows.count * columns.count; i++)
        squeeze = MAX(squeeze, now[i] - next[i]);
    return squeeze * solution->problem->tau.inverse_spacing / solution->parameters.t_dot;
}

static double pleasant_magnification(const WsScene *scene)
{
    const WsSolution *runs[2];
    double squeeze = 0;

    for (int i = ws_scale_runs(scene, runs) - 1; i >= 0; i--)
        squeeze = fmax(squeeze, largest_squeeze(runs[i]));

    const WsRange bends = ws_scene_range(scene, WS_FIELD_DEFORMATION);
    const double height = runs[0]->parameters.t_dot * runs[0]->parameters.tau_end;
    const double most =
        fmin(PLEASANT_BEND * height / fmax(bends.to, -bends.from), (1 - PLEASANT_STEP) / squeeze);
    return most > 1 && most < 1e200 ? ws_round_down(most) : 1;
}

double ws_wanted_magnification(const WsScene *scene)
{
    return scene->view.magnification == WS_AUTO ? pleasant_magnification(scene)
                                                : scene->view.magnification;
}

double ws_mesh_magnification(const WsScene *whole)
{
    g_auto(WsCutScene) cut = {0};
    const WsScene *scene = ws_cut_scene_init(&cut, whole, whole->view.cut);
    const WsSolution *const runs[] = {scene->goal ? scene->goal : scene->solution, scene->pinned};
    double squeeze = 0;

    if (ws_scene_moves_in_space(scene))
        return 1;
    for (int i = 0; i < 2 && runs[i]; i++)
        squeeze = fmax(squeeze, largest_squeeze(runs[i]));

    const double wanted = ws_wanted_magnification(scene);
    return wanted * squeeze <= 1 - SHORTEST_STEP
               ? wanted
               : ws_round_down(fmax((1 - SHORTEST_STEP) / squeeze, 1));
}
