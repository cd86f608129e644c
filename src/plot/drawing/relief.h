/* A surface over a mesh on the unit square, and the parallel projection in which both GL and Cairo
 * show it. */
#pragma once

#include "plot/drawing/geometry.h"
#include "plot/drawing/theme.h"

#include <glib.h>

/* The height of the unit box, over its width. */
#define WS_RELIEF_HEIGHT 0.52

typedef struct {
    float height; /* in the unit box, as is the ground */
    float normal[3];
    float ground[2];
    float cell[2]; /* the column and the row, counted so that lines are drawn at whole numbers */
    float shade;   /* from 0 to 1 */
} WsReliefPoint;

/* One block, for g_free(). Columns run along the ground's x, and rows along its y. */
typedef struct {
    size_t bytes;
    int rows, columns;
    WsSpot line_step;    /* how many of the data's columns and rows lie between two lines */
    float line_strength; /* the part of the light that a line takes */
    WsColorMap map;
    WsReliefPoint points[];
} WsRelief;

typedef struct {
    double azimuth, elevation; /* in radians */
    WsSpot center, scale;      /* on the canvas */
} WsCamera;

/* Needs two rows and two columns. Fill in the points, and then find their normals. */
WsRelief *ws_relief_new(int rows, int columns);
void ws_relief_find_normals(WsRelief *relief);
/* The point at a column and a row of the data, neither of which need be whole. */
WsReliefPoint ws_relief_at(const WsRelief *relief, double column, double row);

/* Of where they lie; not of their normals or shades. */
static inline WsReliefPoint ws_relief_between(const WsReliefPoint *a, const WsReliefPoint *b,
                                              float part)
{
    WsReliefPoint point = {.height = a->height + part * (b->height - a->height)};

    for (int axis = 0; axis < 2; axis++) {
        point.ground[axis] = a->ground[axis] + part * (b->ground[axis] - a->ground[axis]);
        point.cell[axis] = a->cell[axis] + part * (b->cell[axis] - a->cell[axis]);
    }
    return point;
}

/* The points beside one, or at an edge the point itself. */
typedef struct {
    int left, right, back, on;
} WsNeighbors;

static inline WsNeighbors ws_relief_neighbors(const WsRelief *relief, int row, int column)
{
    const int here = row * relief->columns + column;

    return (WsNeighbors){here - (column > 0), here + (column + 1 < relief->columns),
                         here - (row > 0) * relief->columns,
                         here + (row + 1 < relief->rows) * relief->columns};
}

WsSpot ws_camera_project(const WsCamera *camera, double x, double y, double z);
/* Grows away from the viewer, along the ground. */
double ws_camera_depth(const WsCamera *camera, double x, double y);
/* The unit vector toward a lamp over the viewer's left shoulder. */
void ws_camera_light(const WsCamera *camera, float direction[3]);

/* The same as ws_camera_project(), for many points. */
typedef struct {
    WsSpot origin, axes[3];
} WsProjection;

WsProjection ws_camera_projection(const WsCamera *camera);

static inline WsSpot ws_project(const WsProjection *projection, const WsReliefPoint *point)
{
    const WsSpot *axes = projection->axes;

    return (WsSpot){projection->origin.x + point->ground[0] * axes[0].x +
                        point->ground[1] * axes[1].x,
                    projection->origin.y + point->ground[0] * axes[0].y +
                        point->ground[1] * axes[1].y + point->height * axes[2].y};
}
