/* A lit surface in a box with three axes, which can be turned. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/parts/samples.h"
#include "plot/scene.h"

/* In the units of the axes. */
typedef struct {
    double at[3];
    double color;
} WsSolidPoint;

typedef struct {
    WsHeading heading;
    WsAxis axes[3];
    WsColorScale colors, bar; /* the second says the first, if it has a label */
    int rows, columns;
    bool bold_lines; /* the mesh is what the figure is about */
    WsSolidPoint (*find_point)(const void *source, int row, int column);
    const void *source;
} WsSolid;

/* Leaves the relief in the frame, and draws it unless the canvas is hollow. */
void ws_solid_draw(WsCanvas *canvas, const WsViewSettings *view, WsBox box, const WsSolid *solid);

/* The following need a frame with a relief. A place is a column and a row, whole or not. */
WsSpot ws_solid_spot(const WsFrame *frame, WsSpot place);
/* The nearest whole place that is seen at a spot. The frame may be that of an earlier and larger
 * run, so this fails beyond the `rows` and `columns` there are now. */
bool ws_solid_hit(const WsFrame *frame, WsSpot spot, int rows, int columns, int *row, int *column);
/* A curve on the surface, faint where that hides it. A place that is not finite breaks it.
 * Without a color it is a cursor. */
void ws_solid_draw_curve(const WsCanvas *canvas, const WsSpot *places, int count,
                         const WsColor *color);
/* Such a curve along one row or one column, of `count` points. */
void ws_solid_draw_line(const WsCanvas *canvas, bool is_row, int index, int count,
                        const WsColor *color);
