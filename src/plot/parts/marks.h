/* What is drawn over the data of many figures: failure, the cursor, the probes and the ruler. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/drawing/pen.h"
#include "plot/scene.h"

/* A heading whose badge says whether the run is not to be trusted. */
WsHeading ws_run_heading(const WsCanvas *canvas, const WsScene *scene, const WsSolution *solution,
                         const char *title, const char *note);
/* The same for the scene's run, which also says where a membrane is cut. */
WsHeading ws_cut_heading(const WsCanvas *canvas, const WsScene *scene, const char *title,
                         const char *note);
/* The same for a study, with its note. */
WsHeading ws_study_heading(const WsCanvas *canvas, const WsStudy *study, const char *title,
                           const char *story);
/* Gives a pinned run a panel of its own, and names both by what differs. */
void ws_name_twins(WsChart *chart, const WsScene *scene);
/* Adds a dashed series for the pinned run, named likewise. */
WsSeries *ws_add_pinned(const WsCanvas *canvas, WsChart *chart, const WsScene *scene);
WsMark ws_status_mark(WsStatus status);

/* The run that a panel shows: the current or the pinned one. */
static inline const WsSolution *ws_panel_run(const WsPanel *panel, const WsScene *scene)
{
    return panel->pinned ? scene->pinned : scene->solution;
}

/* How many slices it has. In space-time, invalid ones are shown only as far as they do not cross.
 */
int ws_panel_rows(const WsPanel *panel, const WsSolution *solution);
/* Where a grid point lies in a panel of the grid or of space-time. The row need not be whole. */
WsSpot ws_grid_spot(const WsPanel *panel, const WsSolution *solution, double row, int column);
/* Adds a slice to the path of such a panel. */
void ws_trace_slice(WsPen *pen, const WsPanel *panel, const WsSolution *solution, int row);
/* Adds a moment to the path of a panel that has time across. */
void ws_trace_upright(WsPen *pen, const WsPanel *panel, double tau, double t);

/* A dot with a tag that stands clear of it, if the panel shows that spot. The tag also keeps clear
 * of `last`, and puts its own place there. */
void ws_point_out(const WsCanvas *canvas, const WsPanel *panel, WsSpot spot, const char *text,
                  WsSpot *last);

/* Frames the invalid part of a failed run with hatching, and marks where it began. */
void ws_draw_failure(const WsCanvas *canvas, const WsPanel *panel, const WsSolution *solution);
/* All of them, on a panel of the grid, of space-time, or with time across. */
void ws_draw_marks(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                   const WsSolution *solution);
