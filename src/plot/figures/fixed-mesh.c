/* The moving mesh against the fixed one: what is conserved, the error, and its cost. */
#include "base/i18n.h"
#include "plot/figures/painter.h"
#include "plot/parts/marks.h"
#include "solver/formulas.h"

/* A driven string may start with nothing. */
static double unit_of(const WsCurve *curve, bool driven)
{
    return driven ? ws_largest(curve->value, curve->count) : curve->value[0];
}

static void add_curve(WsChart *chart, const WsCurve *curve, double unit, const char *label,
                      WsSeries style)
{
    WsSeries *series = ws_chart_add(chart, label, style);

    for (int i = 0; i < curve->count; i++)
        ws_series_add(series, curve->t[i], unit != 0 ? curve->value[i] / unit : 1);
}

static WsSeries style_of(const WsCanvas *canvas, WsMeshKind mesh)
{
    const WsColor *hue = canvas->theme->hue;
    const WsColor colors[WS_N_MESHES] = {hue[1], hue[0], hue[3], hue[2]};

    return (WsSeries){.color = colors[mesh], .weight = 1, .dashed = mesh == WS_MESH_FIXED};
}

static WsSeries moving_style(const WsCanvas *canvas, const WsStudy *study)
{
    return style_of(canvas, study->fixed_mesh.moving_kind);
}

static const char *time_label(const WsStudy *study)
{
    return ws_parameters_have(&study->parameters, WS_TRAIT_CURVED_SLICES) ? _("mean t") : "t";
}

static void draw_energies(WsCanvas *canvas, const WsStudy *study, WsBox box)
{
    const WsFixedMesh *result = &study->fixed_mesh;
    const bool driven = ws_parameters_are_driven(&study->parameters);
    g_auto(WsChart) chart = {{.title = _("Energy and charge")},
                             .x = {WS_NO_RANGE, .label = time_label(study)},
                             .y = {WS_NO_RANGE, .label = driven ? _("relative to the largest")
                                                                : _("relative to the start")}};

    add_curve(&chart, &result->fixed.energy, unit_of(&result->fixed.energy, driven),
              _("energy, fixed mesh"), style_of(canvas, WS_MESH_FIXED));
    add_curve(&chart, &result->moving.energy, unit_of(&result->moving.energy, driven),
              _("energy, moving mesh"), moving_style(canvas, study));
    add_curve(&chart, &result->moving.charge, unit_of(&result->moving.charge, driven), "Q − ṫ₀",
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

    add_curve(&chart, &result->fixed.error, 1, fixed, style_of(canvas, WS_MESH_FIXED));
    add_curve(&chart, &result->moving.error, 1, moving, moving_style(canvas, study));
    ws_chart_draw_fitted(canvas, &chart, box);
}

static double cost_of(const WsCost *level, bool timed)
{
    return timed ? level->seconds : level->points;
}

static double mark_of(const WsCostCurve *curve, bool timed)
{
    return timed ? curve->mark.seconds : curve->mark.points;
}

/* The mesh's name, with what the marked error costs on it. */
static char *write_price(const WsCostCurve *curve, WsMeshKind mesh, bool timed)
{
    const double cost = mark_of(curve, timed);

    if (isnan(cost))
        return g_strdup(_(ws_mesh_names[mesh].label));
    return g_strdup_printf(
        timed ? "%s: %s%s ms" : "%s: %s%s", _(ws_mesh_names[mesh].label),
        curve->mark.extrapolated ? "≈ " : "",
        ws_number_label(ws_number_round(timed ? 1000 * cost : cost, 2), timed ? 4 : 2).text);
}

/* Of the cheapest mesh that gathers its points, over the fixed one. */
static char *write_gain(const WsFixedMesh *result, bool timed)
{
    const WsCostCurve *cost = result->cost;
    const double both = mark_of(&cost[WS_MESH_BOTH_MAPS], timed),
                 least = fmin(both, mark_of(&cost[WS_MESH_FOLLOWING], timed));
    const double gain = mark_of(&cost[WS_MESH_FIXED], timed) / least;

    if (!isfinite(gain))
        return NULL;
    return g_strdup_printf(least == both ? _("gain of both maps at 1 %%: × %s")
                                         : _("gain of following at 1 %%: × %s"),
                           ws_number_label(gain, 2).text);
}

/* A ring on the line of the marked error, which a thin line joins to a curve that stops short. */
static void add_mark(WsChart *chart, const WsCostCurve *curve, WsColor color, bool timed)
{
    if (isnan(mark_of(curve, timed)))
        return;
    ws_series_add(
        ws_chart_add(chart, NULL, (WsSeries){.color = color, .mark = WS_MARK_BEAD, .raised = true}),
        mark_of(curve, timed), 100 * WS_MARKED_ERROR);
    if (!curve->mark.extrapolated)
        return;

    const WsCost *nearest =
        &curve->level[curve->mark.points < curve->level[0].points ? 0 : curve->count - 1];
    WsSeries *line = ws_chart_add(
        chart, NULL, (WsSeries){.color = ws_faded(color, 0.6), .weight = 0.6, .dashed = true});
    ws_series_add(line, cost_of(nearest, timed), 100 * nearest->error);
    ws_series_add(line, mark_of(curve, timed), 100 * WS_MARKED_ERROR);
}

static void add_marked_error(const WsCanvas *canvas, WsChart *chart, const WsFixedMesh *result,
                             bool timed)
{
    WsSeries *line =
        ws_chart_add(chart, NULL, (WsSeries){.color = canvas->theme->muted, .weight = 0.6});
    WsRange costs = WS_NO_RANGE;

    for (const WsCostCurve *curve = result->cost; curve < result->cost + WS_N_MESHES; curve++) {
        costs = ws_range_with(costs, mark_of(curve, timed));
        for (int i = 0; i < curve->count; i++)
            costs = ws_range_with(costs, cost_of(&curve->level[i], timed));
    }
    for (int end = 0; end < 2 && costs.from <= costs.to; end++)
        ws_series_add(line, end ? costs.to : costs.from, 100 * WS_MARKED_ERROR);
}

static void draw_costs(WsCanvas *canvas, const WsStudy *study, bool timed, WsBox box)
{
    static const WsMark marks[WS_N_MESHES] = {WS_MARK_SQUARE, WS_MARK_DOT, WS_MARK_DIAMOND,
                                              WS_MARK_TRIANGLE};
    g_autofree char *gain = write_gain(&study->fixed_mesh, timed);
    g_auto(WsChart) chart = {
        {timed ? _("Error against time") : _("Error against points"), .note = gain},
        .x = {WS_NO_RANGE, timed ? _("seconds of a direct solve") : _("points of the grid"),
              .logarithmic = true},
        /* xgettext: no-c-format */
        .y = {WS_NO_RANGE, _("error, %"), .logarithmic = true}};

    for (WsMeshKind mesh = 0; mesh < WS_N_MESHES; mesh++) {
        const WsCostCurve *curve = &study->fixed_mesh.cost[mesh];
        const bool failed = curve->is_built && curve->count == 0 && study->progress == 1;
        g_autofree char *label =
            failed ? g_strdup_printf(_("%s: no result"), _(ws_mesh_names[mesh].label))
                   : write_price(curve, mesh, timed);
        WsSeries style = style_of(canvas, mesh);
        style.mark = marks[mesh];
        WsSeries *series = ws_chart_add(&chart, label, style);
        for (int i = 0; i < curve->count; i++)
            ws_series_add(series, cost_of(&curve->level[i], timed), 100 * curve->level[i].error);
        if (failed)
            ws_series_add(series, NAN, NAN);
        add_mark(&chart, curve, style.color, timed);
    }
    add_marked_error(canvas, &chart, &study->fixed_mesh, timed);
    ws_chart_draw_fitted(canvas, &chart, box);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const double em = canvas->theme->em;
    const WsHeading heading = ws_study_heading(
        canvas, scene->study, _("Fixed mesh against moving mesh"),
        /* xgettext: no-c-format */
        _("On the left, the same data on the same grid. On the right, finer and finer grids, each with the slices that it needs; the legends say what an error of 1 % costs. The fixed mesh is the limit T → ∞."));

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

    g_autoptr(GString) prices = g_string_new(NULL);
    for (WsMeshKind mesh = 0; mesh < WS_N_MESHES; mesh++) {
        g_autofree char *price = write_price(&result->cost[mesh], mesh, false);
        if (isfinite(result->cost[mesh].mark.points))
            g_string_append_printf(prices, "%s%s", prices->len ? "; " : "", price);
    }
    if (prices->len)
        g_string_append_printf(g_string_append_c(text, ' '),
                               /* xgettext:c-format */
                               _("Points for an error of 1 %% (%s)."), prices->str);
}

const WsPainter ws_fixed_mesh_painter = {.draw = draw, .describe = describe};
