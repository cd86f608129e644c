/* The moving mesh against the fixed one: what is conserved, the error, and its cost. */
#include "base/i18n.h"
#include "plot/figures/painter.h"
#include "plot/parts/marks.h"

/* The error at which costs are compared. */
#define MARK 0.01

static void add_curve(WsChart *chart, const WsCurve *curve, bool relative, const char *label,
                      WsSeries style)
{
    WsSeries *series = ws_chart_add(chart, label, style);

    for (int i = 0; i < curve->count; i++)
        ws_series_add(series, curve->t[i],
                      !relative              ? curve->value[i]
                      : curve->value[0] != 0 ? curve->value[i] / curve->value[0]
                                             : 1);
}

static WsSeries style_of(const WsCanvas *canvas, WsMeshKind mesh)
{
    const WsColor *hue = canvas->theme->hue;
    const WsColor colors[WS_N_MESHES] = {hue[1], hue[0], hue[3]};

    return (WsSeries){.color = colors[mesh], .weight = 1, .dashed = mesh == WS_MESH_FIXED};
}

static WsSeries moving_style(const WsCanvas *canvas, const WsStudy *study)
{
    return style_of(canvas, ws_parameters_have(&study->parameters, WS_TRAIT_CURVED_SLICES)
                                ? WS_MESH_BOTH_MAPS
                                : WS_MESH_TIME_MAP);
}

static const char *time_label(const WsStudy *study)
{
    return ws_parameters_have(&study->parameters, WS_TRAIT_CURVED_SLICES) ? _("mean t") : "t";
}

static void draw_energies(WsCanvas *canvas, const WsStudy *study, WsBox box)
{
    const WsFixedMesh *result = &study->fixed_mesh;
    g_auto(WsChart) chart = {{.title = _("Energy and charge")},
                             .x = {WS_NO_RANGE, .label = time_label(study)},
                             .y = {WS_NO_RANGE, .label = _("relative to the start")}};

    add_curve(&chart, &result->fixed.energy, true, _("energy, fixed mesh"),
              style_of(canvas, WS_MESH_FIXED));
    add_curve(&chart, &result->moving.energy, true, _("energy, moving mesh"),
              moving_style(canvas, study));
    add_curve(&chart, &result->moving.charge, true, "Q − ṫ₀",
              (WsSeries){.color = canvas->theme->ink, .weight = 1.4});
    ws_chart_draw_fitted(canvas, &chart, box);
}

static void draw_errors(WsCanvas *canvas, const WsStudy *study, WsBox box)
{
    const WsFixedMesh *result = &study->fixed_mesh;
    g_autofree char *moving =
        g_strdup_printf(_("moving mesh, %s in all"),
                        ws_number_label(result->moving.run.error[WS_ERROR_IN_WAVE].value, 3).text);
    g_autofree char *fixed =
        g_strdup_printf(_("fixed mesh, %s in all"),
                        ws_number_label(result->fixed.run.error[WS_ERROR_IN_WAVE].value, 3).text);
    g_auto(WsChart) chart = {{.title = _("From the ordinary wave")},
                             .x = {WS_NO_RANGE, .label = time_label(study)},
                             .y = {{0, 0}, .label = _("error on the slice")}};

    add_curve(&chart, &result->fixed.error, false, fixed, style_of(canvas, WS_MESH_FIXED));
    add_curve(&chart, &result->moving.error, false, moving, moving_style(canvas, study));
    ws_chart_draw_fitted(canvas, &chart, box);
}

static double cost_of(const WsCost *level, bool timed)
{
    return timed ? level->seconds : level->points;
}

/* Where a curve first falls to the mark, by the power law between two levels; or NaN. */
static double cost_to_mark(const WsCostCurve *curve, bool timed)
{
    for (const WsCost *fine = curve->level + 1; fine < curve->level + curve->count; fine++) {
        const WsCost *coarse = fine - 1;
        if (coarse->error > MARK && fine->error <= MARK)
            return cost_of(coarse, timed) *
                   pow(cost_of(fine, timed) / cost_of(coarse, timed),
                       log(MARK / coarse->error) / log(fine->error / coarse->error));
    }
    return NAN;
}

static char *write_gain(const WsFixedMesh *result, bool timed)
{
    const double gain = cost_to_mark(&result->cost[WS_MESH_FIXED], timed) /
                        cost_to_mark(&result->cost[WS_MESH_BOTH_MAPS], timed);

    return isfinite(gain) ? g_strdup_printf(_("gain of both maps at 1 %%: × %s"),
                                            ws_number_label(gain, 2).text)
                          : NULL;
}

static void draw_costs(WsCanvas *canvas, const WsStudy *study, bool timed, WsBox box)
{
    static const char *const names[WS_N_MESHES] = {N_("fixed mesh"), N_("time map"),
                                                   N_("both maps")};
    static const char *const failures[WS_N_MESHES] = {N_("fixed mesh: fails"),
                                                      N_("time map: fails"), N_("both maps: fail")};
    static const WsMark marks[WS_N_MESHES] = {WS_MARK_SQUARE, WS_MARK_DOT, WS_MARK_DIAMOND};
    g_autofree char *gain = write_gain(&study->fixed_mesh, timed);
    g_auto(WsChart) chart = {
        {timed ? _("Error against time") : _("Error against points"), .note = gain},
        .x = {WS_NO_RANGE, timed ? _("seconds of a direct solve") : _("points of the grid"),
              .logarithmic = true},
        /* xgettext: no-c-format */
        .y = {WS_NO_RANGE, _("error, %"), .logarithmic = true}};

    for (WsMeshKind mesh = 0; mesh < WS_N_MESHES; mesh++) {
        const WsCostCurve *curve = &study->fixed_mesh.cost[mesh];
        const bool failed =
            curve->count == 0 && study->progress == 1 &&
            (mesh != WS_MESH_BOTH_MAPS || ws_parameters_have(&study->parameters, WS_TRAIT_STRING));
        WsSeries style = style_of(canvas, mesh);
        style.mark = marks[mesh];
        WsSeries *series = ws_chart_add(&chart, _(failed ? failures[mesh] : names[mesh]), style);
        for (int i = 0; i < curve->count; i++)
            ws_series_add(series, cost_of(&curve->level[i], timed), 100 * curve->level[i].error);
        if (failed)
            ws_series_add(series, NAN, NAN);
    }
    ws_chart_draw_fitted(canvas, &chart, box);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const double em = canvas->theme->em;
    const WsHeading heading = ws_study_heading(
        canvas, scene->study, _("Fixed mesh against moving mesh"),
        _("On the left, the same data on the same grid. On the right, finer and finer grids, each with the slices that it needs. The fixed mesh is the limit T → ∞."));

    box = ws_box_inset(ws_heading_draw(canvas, &heading, box), 0.6 * em, 0, 0, 0);
    draw_energies(canvas, scene->study, ws_box_cell(box, 2, 2, 0, 1.2 * em));
    draw_errors(canvas, scene->study, ws_box_cell(box, 2, 2, 2, 1.2 * em));
    for (int timed = 0; timed < 2; timed++)
        draw_costs(canvas, scene->study, timed, ws_box_cell(box, 2, 2, 1 + 2 * timed, 1.2 * em));
}

static void describe(GString *text, const WsScene *scene)
{
    const WsFixedMesh *result = &scene->study->fixed_mesh;

    g_string_append_printf(
        text,
        _("The distance from the ordinary wave is %s on the moving mesh, and %s on the fixed one."),
        ws_number_label(result->moving.run.error[WS_ERROR_IN_WAVE].value, 4).text,
        ws_number_label(result->fixed.run.error[WS_ERROR_IN_WAVE].value, 4).text);
}

const WsPainter ws_fixed_mesh_painter = {.draw = draw, .describe = describe};
