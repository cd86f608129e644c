/* A surface over the unit square, and the parallel projection in which both GL and Cairo show it.
 * A point of its space has σ, τ/τ_end and the height, each from 0 to 1. */
#pragma once

#include "plot/drawing/geometry.h"
#include "plot/drawing/theme.h"

#include <glib.h>

/* The height of the unit box, over its width. */
#define WS_RELIEF_HEIGHT 0.52

typedef struct {
    float height;
    float normal[3];
} WsReliefPoint;

/* One block, for g_free(). */
typedef struct {
    size_t bytes;
    int rows, columns;
    WsSpot extent; /* of the evenly spaced points */
    WsSpot lines;  /* how many grid lines cross the unit square each way */
    WsColorMap map;
    WsReliefPoint points[];
} WsRelief;

typedef struct {
    double azimuth, elevation; /* in radians */
    WsSpot center, scale;      /* on the canvas */
} WsCamera;

/* Takes rows × columns heights from lines that lie `stride` apart. Needs two of each. */
WsRelief *ws_relief_new(const double *heights, int stride, int rows, int columns, WsSpot extent);

WsSpot ws_camera_project(const WsCamera *camera, double x, double y, double z);
/* Grows away from the viewer, along the ground. */
double ws_camera_depth(const WsCamera *camera, double x, double y);
/* The unit vector toward a lamp over the viewer's left shoulder. */
void ws_camera_light(const WsCamera *camera, float direction[3]);

/* The line on the ground under one upright line of the canvas, where it crosses the relief. */
typedef struct {
    WsSpot start, direction; /* the ground at depth d is start + d · direction */
    WsRange depths;          /* empty if it misses */
} WsTrack;

WsTrack ws_relief_track(const WsRelief *relief, const WsCamera *camera, double x);
/* The nearest place of the surface that is seen at a spot. */
bool ws_relief_hit(const WsRelief *relief, const WsCamera *camera, WsSpot spot, WsSpot *ground);
double ws_relief_height(const WsRelief *relief, WsSpot ground);
