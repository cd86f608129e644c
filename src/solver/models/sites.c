#include "solver/models/sites.h"

#include <string.h>

WsSites ws_sites_new(const WsProblem *problem)
{
    const size_t points = problem->points, d = problem->model->directions;
    const size_t lines = 3 + (ws_problem_follows(problem) ? 1 + d + d * d : 0);
    double *block = ws_values_new(lines * points);
    WsSites sites = {.potential = {block, block + points, block + 2 * points}};

    memset(block, 0, 3 * points * sizeof *block);
    if (!ws_problem_follows(problem))
        return sites;
    sites.area = block + 3 * points;
    sites.flow = ws_places_in(problem, sites.area + points, points);
    for (size_t i = 0; i < d; i++)
        for (size_t k = 0; k < d; k++)
            sites.inverse[i][k] = sites.area + (1 + d + i * d + k) * points;
    return sites;
}

void ws_sites_clear(WsSites *sites)
{
    g_clear_pointer(&sites->potential[0], g_free);
}

/* From ∂Xᵏ/∂σⁱ, as [k][i], and Ẋ. */
WS_INLINE WsMeshFrame plane_frame(double x_1, double x_2, double y_1, double y_2, double x_dot,
                                  double y_dot)
{
    const double area = x_1 * y_2 - x_2 * y_1, per = 1 / area;

    return (WsMeshFrame){
        .area = area,
        .inverse = {{y_2 * per, -x_2 * per}, {-y_1 * per, x_1 * per}},
        .flow = {(y_2 * x_dot - x_2 * y_dot) * per, (x_1 * y_dot - y_1 * x_dot) * per}};
}

WS_VECTORIZED void ws_sites_take_frames(WsSites *sites, const WsProblem *problem, WsPlaces places)
{
    const WsSites s = *sites;
    const int points = problem->points;

    sites->places = places;
    if (problem->model->directions == 1) {
        ws_problem_slope(problem, 0, places.along[0], s.area);
        WS_INDEPENDENT
        for (int j = 0; j < points; j++) {
            s.inverse[0][0][j] = 1 / s.area[j];
            s.flow.along[0][j] *= s.inverse[0][0][j];
        }
        return;
    }
    for (int k = 0; k < 2; k++)
        for (int i = 0; i < 2; i++)
            ws_problem_slope(problem, i, places.along[k], s.inverse[k][i]);
    WS_INDEPENDENT
    for (int j = 0; j < points; j++) {
        const WsMeshFrame frame =
            plane_frame(s.inverse[0][0][j], s.inverse[0][1][j], s.inverse[1][0][j],
                        s.inverse[1][1][j], s.flow.along[0][j], s.flow.along[1][j]);
        s.area[j] = frame.area;
        WS_UNROLL
        for (int i = 0; i < 2; i++) {
            s.flow.along[i][j] = frame.flow[i];
            s.inverse[i][0][j] = frame.inverse[i][0];
            s.inverse[i][1][j] = frame.inverse[i][1];
        }
    }
}

static WsLines mesh_lines(const WsProblem *problem, int direction)
{
    return (WsLines){
        .data = ws_mesh_slice(problem, 0).along[direction], .length = problem->points, .mask = -1};
}

void ws_sites_take_row(WsSites *sites, const WsProblem *problem, int row)
{
    sites->tau = row * problem->tau.spacing;
    if (!sites->area)
        return;
    for (int i = 0; i < problem->model->directions; i++)
        if (problem->mesh)
            ws_sbp_across(&problem->tau, mesh_lines(problem, i), row, sites->flow.along[i]);
        else
            memset(sites->flow.along[i], 0, problem->points * sizeof(double));
    ws_sites_take_frames(sites, problem,
                         problem->mesh ? ws_mesh_slice(problem, row) : problem->first_places);
}

WsSite ws_site_at(const WsSites *sites, const WsProblem *problem, int point)
{
    WsSite site = {.t_dot0 = problem->t_dot0,
                   .no_potential = !problem->potential,
                   .potential = {.value = sites->potential[0][point],
                                 .slope = sites->potential[1][point],
                                 .curvature = sites->potential[2][point]},
                   .frame = WS_EVEN_FRAME};

    for (int i = 0; sites->area && i < problem->model->directions; i++) {
        site.frame.area = sites->area[point];
        site.frame.flow[i] = sites->flow.along[i][point];
        for (int k = 0; k < problem->model->directions; k++)
            site.frame.inverse[i][k] = sites->inverse[i][k][point];
    }
    return site;
}

WsMeshFrame ws_mesh_frame_at(const WsProblem *problem, int row, int point)
{
    double slope[2][2] = {{1, 0}, {0, 1}}, rate[2] = {0};

    if (!problem->mesh)
        return WS_EVEN_FRAME;
    for (int k = 0; k < problem->model->directions; k++) {
        const WsLines lines = mesh_lines(problem, k);
        rate[k] = ws_sbp_at(&problem->tau, lines.data + point, problem->points, row);
        for (int i = 0; i < problem->model->directions; i++)
            slope[k][i] = ws_problem_slope_at(problem, i, ws_line(lines, row), point);
    }
    return plane_frame(slope[0][0], slope[0][1], slope[1][0], slope[1][1], rate[0], rate[1]);
}

static double length_along(const WsMeshFrame *frame, WsSide side)
{
    return frame->area * frame->inverse[side / 2][side / 2];
}

WsWallSite ws_wall_site(const WsProblem *problem, const WsAbsorber *absorber,
                        const WsMeshFrame *frame, const WsPlaces *places, double t)
{
    const double first = length_along(frame, absorber->sides[0]);
    WsWallSite wall = {.length = 0.5 * (first + length_along(frame, absorber->sides[1]))};

    if (!absorber->driven)
        return wall;

    const int line = absorber->point / problem->sigma.count;
    const WsDriveValues g =
        ws_drive_at(problem->drive, t,
                    ws_problem_follows(problem) ? places->along[1][absorber->point]
                                                : line * problem->sigma.spacing);
    /* A corner's strength is that of both its sides. */
    const double factor = first * (absorber->sides[0] == absorber->sides[1] ? 1 : 0.5) *
                          (1 + 1 / problem->impedance) / problem->wave_scale;
    wall.sent = factor * g.rate;
    wall.sent_change = factor * g.acceleration;
    return wall;
}
