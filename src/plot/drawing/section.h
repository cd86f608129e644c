/* The sections of a relief under the upright lines of the canvas, for one camera. */
#pragma once

#include "plot/drawing/relief.h"

/* A place on the edge between two points of a relief. */
typedef struct {
    int from, to;
    float part;
    bool entering; /* the ground before it is bare */
} WsCrossing;

typedef struct WsSections WsSections;

/* The relief must outlive it. */
WsSections *ws_sections_new(const WsRelief *relief, const WsCamera *camera);
void ws_sections_free(WsSections *sections);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsSections, ws_sections_free)

/* The edges that lie under the line at x, from the front to the back. Valid until the next call. */
const WsCrossing *ws_sections_cut(WsSections *sections, double x, int *count);
/* The nearest point of the surface that is seen at a spot. */
bool ws_sections_hit(WsSections *sections, WsSpot spot, WsReliefPoint *hit);
