/* The scales of a scene's figures. They hold the pinned run too, and stand still in a replay and
 * while they are locked. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/samples.h"
#include "plot/scene.h"

/* Fills `runs` with the one or two that set the scales, and counts them. */
int ws_scale_runs(const WsScene *scene, const WsSolution *runs[2]);

/* The field to draw for this one: ṫ/ṫ₀ − 1 for a ṫ whose digits cannot hold its changes. */
WsField ws_resolved_field(const WsScene *scene, WsField field);
WsRange ws_scene_range(const WsScene *scene, WsField field);
/* Signed data is centered: on zero or, for ṫ, on ṫ₀. */
WsColorScale ws_scene_colors(const WsScene *scene, WsField field);
WsAxis ws_scene_tau_axis(const WsScene *scene);
/* For ṫ₀τ + magnification · (t − ṫ₀τ). */
WsAxis ws_scene_time_axis(const WsScene *scene, double magnification);

const char *ws_field_symbol(WsField field);
