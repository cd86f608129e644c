#include "plot/parts/scales.h"

#include "base/i18n.h"

/* ṫ itself shows smaller changes as stairs, or not at all. */
#define FINEST_STEP 1e-12
/* A cell that is about to fold would leave no color for the others. */
#define WIDEST_RATIO 200
/* How far toward the end of the color map a plateau lies. */
#define PLATEAU_SHADE 0.54

int ws_scale_runs(const WsScene *scene, const WsSolution *runs[2])
{
    const WsLock *lock = &scene->lock;

    runs[0] = lock->solution ? lock->solution : scene->goal ? scene->goal : scene->solution;
    runs[1] = lock->solution ? lock->pinned : scene->pinned;
    return runs[1] ? 2 : 1;
}

WsField ws_resolved_field(const WsScene *scene, WsField field)
{
    if (field != WS_FIELD_T_DOT)
        return field;

    const WsRange steps = ws_scene_range(scene, WS_FIELD_STEP);
    return steps.to > steps.from && steps.to - steps.from < FINEST_STEP ? WS_FIELD_STEP : field;
}

WsRange ws_scene_range(const WsScene *scene, WsField field)
{
    const WsSolution *runs[2];
    const bool raw = scene->lock.solution ? scene->lock.raw_slopes : scene->view.raw_slopes;
    WsRange range = WS_NO_RANGE;

    for (int i = ws_scale_runs(scene, runs) - 1; i >= 0; i--)
        range = ws_range_union(range, ws_field_range(runs[i], field, raw));
    return range;
}

const char *ws_field_symbol(WsField field)
{
    static const char *const symbols[WS_N_FIELDS] = {
        [WS_FIELD_PHI] = "φ",         [WS_FIELD_T] = "t",        [WS_FIELD_DEFORMATION] = "t − ṫ₀τ",
        [WS_FIELD_T_DOT] = "ṫ",       [WS_FIELD_T_PRIME] = "t′", [WS_FIELD_PHI_DOT] = "∂φ/∂τ",
        [WS_FIELD_PHI_PRIME] = "φ′",  [WS_FIELD_X] = "x",        [WS_FIELD_Y] = "y",
        [WS_FIELD_STEP] = "ṫ/ṫ₀ − 1",
    };

    return field == WS_FIELD_CELL ? _("cell size") : symbols[field];
}

static const WsSolution *leading_run(const WsScene *scene)
{
    const WsSolution *runs[2];

    ws_scale_runs(scene, runs);
    return runs[0];
}

static bool has_period_of_a_turn(const WsPotential *potential)
{
    const double rest = ws_potential_at(potential, 1, 0).value,
                 near = ws_potential_at(potential, 1, 1).value;

    return fabs(ws_potential_at(potential, 1, 1 + 2 * G_PI).value - near) <
           1e-9 * fabs(near - rest);
}

WsAxis ws_wave_axis(const WsScene *scene, WsRange range)
{
    return (WsAxis){.range = range,
                    .label = "φ",
                    .angular = has_period_of_a_turn(leading_run(scene)->problem->potential)};
}

/* The polynomial has one well, at 0. */
bool ws_scene_has_plateaus(const WsScene *scene)
{
    return leading_run(scene)->parameters.potential != NULL;
}

WsColorScale ws_plateau_colors(const WsScene *scene, double height, WsRange range)
{
    const double reach = height / PLATEAU_SHADE;
    WsColorScale colors = {.axis = ws_wave_axis(scene, (WsRange){-reach, reach}),
                           .map = WS_MAP_WAVE,
                           .open = scene->lock.solution || range.from < -reach || range.to > reach,
                           .used = {CLAMP(range.from, -reach, 0), CLAMP(range.to, 0, reach)}};

    ws_axis_pad(&colors.axis, 0);
    return colors;
}

WsColorScale ws_ratio_colors(WsField field, double center, WsRange range)
{
    const double factor = range.from > 0
                              ? fmin(fmax(range.to / center, center / range.from), WIDEST_RATIO)
                              : WIDEST_RATIO;
    WsColorScale colors = {.axis = {.range = {center / factor, center * factor},
                                    .label = ws_field_symbol(field),
                                    .logarithmic = true},
                           .map = WS_MAP_MESH,
                           .open = factor == WIDEST_RATIO,
                           .used = {CLAMP(range.from, center / factor, center),
                                    CLAMP(range.to, center, center * factor)}};

    ws_axis_pad(&colors.axis, 0);
    return colors;
}

WsColorScale ws_scene_colors(const WsScene *scene, WsField field)
{
    const WsSolution *runs[2];
    const int count = ws_scale_runs(scene, runs);
    const bool of_wave =
        field == WS_FIELD_PHI || field == WS_FIELD_PHI_DOT || field == WS_FIELD_PHI_PRIME;
    const double center =
        field == WS_FIELD_T_DOT ? runs[0]->parameters.t_dot : field == WS_FIELD_CELL;
    const WsRange range = ws_scene_range(scene, field);
    const double farthest = fmax(range.to - center, center - range.from);
    /* A wave of height 0.98 gets the tick at 1. */
    const double rounded = ws_number_round(farthest, 1);
    const double reach = rounded > farthest && rounded < 1.04 * farthest ? rounded : farthest;
    WsColorScale colors = {
        .axis = {.range = {center - reach, center + reach}, .label = ws_field_symbol(field)},
        .map = of_wave ? WS_MAP_WAVE : WS_MAP_MESH};

    if (field == WS_FIELD_T) {
        colors.axis.range = range;
        colors.map = WS_MAP_RISING;
    } else if (field == WS_FIELD_PHI && ws_scene_has_plateaus(scene)) {
        colors = ws_plateau_colors(scene, farthest, range);
    } else if (center > 0 && range.from > 0 &&
               (field == WS_FIELD_CELL || ws_has_curved_slices(runs[0]) ||
                ws_has_curved_slices(runs[count - 1]))) {
        colors = ws_ratio_colors(field, center, range);
    }
    colors.open |= scene->lock.solution != NULL;
    ws_axis_pad(&colors.axis, 0);
    return colors;
}

WsColorScale ws_step_in_percent(WsColorScale steps)
{
    steps.axis.range = (WsRange){100 * steps.axis.range.from, 100 * steps.axis.range.to};
    /* xgettext: no-c-format */
    steps.axis.label = _("step change, %");
    return steps;
}

WsAxis ws_scene_tau_axis(const WsScene *scene)
{
    const WsSolution *runs[2];
    const int count = ws_scale_runs(scene, runs);

    return (WsAxis){{0, fmax(runs[0]->parameters.tau_end, runs[count - 1]->parameters.tau_end)},
                    .label = "τ"};
}

WsAxis ws_scene_time_axis(const WsScene *scene, double magnification)
{
    const WsSolution *runs[2];
    double end = 0;

    for (int i = ws_scale_runs(scene, runs) - 1; i >= 0; i--) {
        const int row = ws_shown_rows(runs[i]) - 1;
        const WsComb columns = ws_comb_all(ws_solution_columns(runs[i]), 500);
        const double t_dot = runs[i]->parameters.t_dot;
        g_autofree double *bends =
            ws_sample(runs[i], WS_FIELD_DEFORMATION, false, (WsComb){row, row, 1, 1}, columns);
        end = fmax(end, t_dot * runs[i]->parameters.tau_end);
        for (int j = 0; j < columns.count; j++)
            end = fmax(end, t_dot * ws_solution_tau(runs[i], row) + magnification * bends[j]);
    }
    return (WsAxis){{0, magnification > 1 ? 1.01 * end : end}, .label = "t"};
}
