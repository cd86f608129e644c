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

/* A place on the edge between two points of a relief. */
typedef struct {
    int from, to;
    float part;
    bool entering; /* the ground before it is bare */
} WsCrossing;

static inline int ws_relief_most_crossings(const WsRelief *relief)
{
    return 4 * (relief->rows + relief->columns);
}

/* Finds the edges that lie under one upright line of the canvas, from the front to the back, and
 * counts them. */
int ws_relief_section(const WsRelief *relief, const WsCamera *camera, double x,
                      WsCrossing *crossings);
/* The nearest point of the surface that is seen at a spot. */
bool ws_relief_hit(const WsRelief *relief, const WsCamera *camera, WsSpot spot, WsReliefPoint *hit);
