/* The scales of a scene's figures. They hold the pinned run too, and stand still in a replay and
 * while they are locked. */
#pragma once

#include "plot/drawing/chart.h"
#include "plot/parts/samples.h"
#include "plot/scene.h"

/* Fills `runs` with the one or two that set the scales, and counts them. */
int ws_scale_runs(const WsScene *scene, const WsSolution *runs[2]);

/* The field to draw for this one: ṫ/ṫ₀ − 1 for a ṫ whose digits cannot hold its changes. */
WsField ws_resolved_field(const WsScene *scene, WsField field);
WsRange ws_scene_range(const WsScene *scene, WsField field);
/* Signed data is centered: on its value on the flat sheet. The rates and sizes of both maps
 * differ by factors, and get a logarithmic scale. */
WsColorScale ws_scene_colors(const WsScene *scene, WsField field);
/* For a range of φ. Its ticks are at multiples of π if the potential has the period 2π. */
WsAxis ws_wave_axis(const WsScene *scene, WsRange range);
/* Whether the wave may rest at values other than 0, as beside a kink. */
bool ws_scene_has_plateaus(const WsScene *scene);
/* Colors in which a plateau at this height is light enough to carry a mesh, with a bar for a range.
 */
WsColorScale ws_plateau_colors(const WsScene *scene, double height, WsRange range);
/* For values on both sides of a center that differ by factors. */
WsColorScale ws_ratio_colors(WsField field, double center, WsRange range);
/* The bar for the colors of WS_FIELD_STEP. */
WsColorScale ws_step_in_percent(WsColorScale steps);
WsAxis ws_scene_tau_axis(const WsScene *scene);
/* For ṫ₀τ + magnification · (t − ṫ₀τ). */
WsAxis ws_scene_time_axis(const WsScene *scene, double magnification);

const char *ws_field_symbol(WsField field);
