/* What is drawn over the data of many figures: failure, the cursor and the probe. */
#pragma once

#include "plot/drawing/heading.h"
#include "plot/scene.h"

/* A heading whose badge says whether the run is not to be trusted. */
WsHeading ws_run_heading(const WsCanvas *canvas, const WsScene *scene, const WsSolution *solution,
                         const char *title, const char *note);
/* The same for a study, with its note. */
WsHeading ws_study_heading(const WsCanvas *canvas, const WsStudy *study, const char *title,
                           const char *story);
WsMark ws_status_mark(WsStatus status);

/* The run that a panel shows: the current or the pinned one. */
static inline const WsSolution *ws_panel_run(const WsPanel *panel, const WsScene *scene)
{
    return panel->pinned ? scene->pinned : scene->solution;
}

/* How many slices it has. Invalid ones cross in space-time, so only the grid can show them. */
int ws_panel_rows(const WsPanel *panel, const WsSolution *solution);
/* Where a grid point lies in a panel of the grid or of space-time. */
WsSpot ws_grid_spot(const WsPanel *panel, const WsSolution *solution, int row, int column);
/* Adds a slice to the path of such a panel. */
void ws_slice_path(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution,
                   int row);

/* Hatches the invalid part of a failed run, and marks where it began. */
void ws_draw_failure(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution);
/* All three, on a panel of the grid, of space-time or of history. */
void ws_draw_marks(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                   const WsSolution *solution);
