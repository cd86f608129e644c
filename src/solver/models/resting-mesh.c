#include "solver/models/resting-mesh.h"

#include "solver/formulas.h"
#include "solver/models/mesh-rule.h"
#include "solver/models/sites.h"

#include <math.h>
#include <string.h>

enum {
    MOST_STEPS = 400
};

/* The part of its way that a point goes in one step. Fine cells overshoot, and then it is cut. */
#define LONGEST_STEP 0.4
#define SHORTEST_STEP 0.004
#define CUT 0.5
#define GROWTH 1.1
/* A way this short would be gone at a twentieth of the speed of light. */
#define AT_REST 1e-3

static bool sample(const WsProblem *problem, const WsParameters *parameters, WsPlaces places,
                   double *psi, double *rate, GError **error)
{
    const double *moves = problem->moves.of[ws_model_wave(problem->model)];

    if (!ws_parameters_sample_plane(parameters, places.along[0], places.along[1], problem->points,
                                    psi, error) ||
        (parameters->rate &&
         !ws_parameters_sample_rate(parameters, places.along[0], places.along[1], problem->points,
                                    rate, error)))
        return false;
    for (int j = 0; j < problem->points; j++)
        psi[j] *= moves[j] / problem->wave_scale;
    return true;
}

static bool is_folded(const WsProblem *problem, const WsSites *sites)
{
    for (int j = 0; j < problem->points; j++)
        if (!(sites->area[j] > 0))
            return true;
    return false;
}

bool ws_resting_mesh(const WsProblem *problem, const WsParameters *parameters, WsPlaces places,
                     GError **error)
{
    const size_t points = problem->points, directions = problem->model->directions;
    g_autoptr(WsMeshRule) rule = ws_mesh_rule_new(problem);
    g_auto(WsSites) sites = ws_sites_new(problem);
    g_autofree double *block = g_new0(double, (2 + 2 * directions) * points);
    double *psi = block, *rate = block + points, *way = block + 2 * points,
           *before = way + directions * points;
    const WsRuleSlice slice = {.sites = &sites,
                               .psi = psi,
                               .rate = rate,
                               .per_rate = 1 / problem->wave_scale,
                               .velocity = parameters->rate ? 0 : parameters->velocity,
                               .is_first = true};
    double step = LONGEST_STEP;

    for (int count = 0; count <= MOST_STEPS; count++) {
        memset(sites.flow.along[0], 0, directions * points * sizeof(double));
        ws_sites_take_frames(&sites, problem, places);
        if (is_folded(problem, &sites)) {
            for (size_t i = 0; i < directions; i++)
                ws_add_scaled(-step, before + i * points, points, places.along[i]);
            break;
        }
        if (!sample(problem, parameters, places, psi, rate, error))
            return false;
        ws_sites_take_potential(&sites, problem, psi);

        const double longest = ws_mesh_rule_way(rule, &slice, ws_places_in(problem, way, points));
        if (count == MOST_STEPS || !(longest > AT_REST) || !isfinite(ws_dot(way, way, points)))
            break;
        step = CLAMP(step * (ws_dot(way, before, directions * points) < 0 ? CUT : GROWTH),
                     SHORTEST_STEP, LONGEST_STEP);
        for (size_t i = 0; i < directions; i++)
            ws_add_scaled(step, way + i * points, points, places.along[i]);
        memcpy(before, way, directions * points * sizeof *way);
    }
    return true;
}
