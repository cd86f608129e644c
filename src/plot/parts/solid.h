/* A lit surface in a box with three axes, which can be turned. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/samples.h"
#include "plot/scene.h"

/* In the units of the axes. */
typedef struct {
    double at[3];
    double color;
} WsSolidPoint;

typedef struct {
    WsHeading heading;
    WsAxis axes[3];
    WsColorScale colors; /* without a label, it gets no bar */
    int rows, columns;
    bool bold_lines; /* the mesh is what the figure is about */
    WsSolidPoint (*find_point)(const WsScene *scene, int row, int column);
} WsSolid;

/* Leaves the relief in the frame, and draws it unless the canvas is hollow. */
void ws_solid_draw(WsCanvas *canvas, const WsScene *scene, WsBox box, const WsSolid *solid);

/* The following need a frame with a relief. A place is a column and a row, whole or not. */
WsSpot ws_solid_spot(const WsFrame *frame, WsSpot place);
/* The nearest whole place that is seen at a spot. */
bool ws_solid_hit(const WsFrame *frame, WsSpot spot, int *row, int *column);
/* A curve on the surface, faint where that hides it. A place that is not finite breaks it. */
void ws_solid_draw_curve(const WsCanvas *canvas, const WsSpot *places, int count, WsColor color);
/* Such a curve along one row. */
void ws_solid_draw_row(const WsCanvas *canvas, double row, int columns, WsColor color);
