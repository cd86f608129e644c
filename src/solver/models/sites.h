/* What a slice is given besides its fields: the potential, the frames of a mesh that follows, and
 * the push of a driven wall. */
#pragma once

#include "solver/problem.h"

/* Room for a slice. The potential starts as zero. */
WsSites ws_sites_new(const WsProblem *problem);
void ws_sites_clear(WsSites *sites);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsSites, ws_sites_clear)

static inline void ws_sites_take_potential(WsSites *sites, const WsProblem *problem,
                                           const double *psi)
{
    if (problem->potential)
        ws_potential_evaluate(problem->potential, problem->wave_scale, psi, problem->points,
                              sites->potential);
}

/* Finds the frames of these places. Put Ẋ into `sites->flow` first. */
void ws_sites_take_frames(WsSites *sites, const WsProblem *problem, WsPlaces places);
/* Takes τ and the frames of slice `row`. A mesh that is not laid rests at its first places. */
void ws_sites_take_row(WsSites *sites, const WsProblem *problem, int row);

WsSite ws_site_at(const WsSites *sites, const WsProblem *problem, int point);
/* The frame of one point, at a cost that does not grow with the slice. */
WsMeshFrame ws_mesh_frame_at(const WsProblem *problem, int row, int point);

/* At the time t. `places` are those of a mesh that follows, and else unused. */
WsWallSite ws_wall_site(const WsProblem *problem, const WsAbsorber *absorber,
                        const WsMeshFrame *frame, const WsPlaces *places, double t);
