/* Quantities of whole slices against τ: the charge, its drift and the conventional energy. */
#include "base/i18n.h"
#include "plot/figures/figures.h"
#include "plot/figures/marks.h"
#include "plot/figures/scales.h"

#include <float.h>

typedef double (*Reading)(const WsSolution *solution, const WsSlice *slice);

typedef struct {
    const WsCanvas *canvas;
    WsChart *chart;
    double most_points;
} Plot;

static double charge(const WsSolution *solution G_GNUC_UNUSED, const WsSlice *slice)
{
    return ws_slice_charge_excess(slice);
}

static double field_part(const WsSolution *solution G_GNUC_UNUSED, const WsSlice *slice)
{
    return slice->field_charge;
}

static double coordinate_part(const WsSolution *solution G_GNUC_UNUSED, const WsSlice *slice)
{
    return slice->coordinate_excess;
}

static double drift(const WsSolution *solution, const WsSlice *slice)
{
    return (ws_slice_charge_excess(slice) - ws_slice_charge_excess(solution->slices)) /
           solution->charge;
}

/* Nothing has changed where there is no wave at all. */
static double ratio(double value, double first)
{
    return value == first ? 1 : value / first;
}

static double relative_energy(const WsSolution *solution, const WsSlice *slice)
{
    return ratio(slice->energy, solution->slices->energy);
}

static double relative_charge(const WsSolution *solution, const WsSlice *slice)
{
    return ratio(ws_slice_charge_excess(slice), ws_slice_charge_excess(solution->slices));
}

/* Only the valid slices set the scale. */
static void add_curve(const Plot *plot, const WsSolution *solution, Reading read, const char *label,
                      WsSeries style)
{
    const WsZoom zoom = ws_canvas_zoom(plot->canvas, 0);
    const double span = plot->chart->x.range.to * solution->problem->tau.inverse_spacing;
    const WsComb whole = ws_comb_all(ws_shown_rows(solution), plot->most_points);
    const WsComb seen = ws_comb((WsRange){zoom.left * span, (1 - zoom.right) * span},
                                solution->n_computed, plot->most_points);

    for (int i = 0; i < whole.count; i++)
        plot->chart->y.range = ws_range_with(
            plot->chart->y.range, read(solution, &solution->slices[ws_comb_index(whole, i)]));
    if (style.weight == 0)
        return;

    WsSeries *series = ws_chart_add(plot->chart, label, style);
    for (int i = 0; i < seen.count; i++)
        ws_series_add(series, ws_solution_tau(solution, ws_comb_index(seen, i)),
                      read(solution, &solution->slices[ws_comb_index(seen, i)]));
}

static void add_run(const Plot *plot, WsView view, const WsSolution *solution, double weight,
                    bool pinned)
{
    const WsTheme *theme = plot->canvas->theme;
    const struct {
        WsView view;
        Reading read;
        const char *label;
        WsColor color;
        double weight;
    } curves[] = {
        {WS_VIEW_CHARGE, charge, "Q", theme->ink, 1.4},
        {WS_VIEW_CHARGE, field_part, _("field"), theme->hue[0], 0.85},
        {WS_VIEW_CHARGE, coordinate_part, _("coordinate"), theme->hue[1], 0.85},
        {WS_VIEW_DRIFT, drift, NULL, theme->ink, 0.85},
        {WS_VIEW_ENERGY, relative_energy, _("energy"), theme->hue[3], 1},
        {WS_VIEW_ENERGY, relative_charge, "Q − ṫ₀", theme->ink, 1.4},
    };
    const char *pinned_label = _("pinned");

    for (size_t i = 0; i < G_N_ELEMENTS(curves); i++)
        if (curves[i].view == view)
            add_curve(plot, solution, curves[i].read,
                      pinned ? g_steal_pointer(&pinned_label) : curves[i].label,
                      (WsSeries){.color = ws_faded(curves[i].color, pinned ? 0.55 : 1),
                                 .weight = weight * curves[i].weight,
                                 .dashed = pinned});
}

static char *write_note(WsView view, const WsSolution *solution, bool roomy)
{
    WsRange energies = WS_NO_RANGE;

    if (view == WS_VIEW_CHARGE && roomy)
        return g_strdup_printf(_("Q = %s, drift %s"), ws_number_label(solution->charge, 11).text,
                               ws_number_label(solution->charge_drift, 1).text);
    if (view == WS_VIEW_CHARGE)
        return g_strdup_printf(_("drift %s"), ws_number_label(solution->charge_drift, 1).text);
    if (view == WS_VIEW_DRIFT)
        return g_strdup_printf("Q = %s", ws_number_label(solution->charge, 15).text);

    const WsComb rows = ws_comb_all(ws_shown_rows(solution), 10000);
    for (int i = 0; i < rows.count; i++)
        energies = ws_range_with(
            energies, relative_energy(solution, &solution->slices[ws_comb_index(rows, i)]));
    return g_strdup_printf(_("swings by %s %%"),
                           ws_number_label(100 * (energies.to - energies.from), 2).text);
}

void ws_draw_history(WsCanvas *canvas, WsView view, const WsScene *scene, WsBox box)
{
    const WsSolution *solution = scene->iterate ? scene->iterate : scene->solution;
    g_autofree char *note = write_note(view, solution, box.width > 30 * canvas->theme->em);
    g_auto(WsChart) chart = {
        ws_run_heading(canvas, scene, solution,
                       _(ws_choice_find(ws_view_choices, (int)view)->label), note),
        .x = ws_scene_tau_axis(scene),
        .y = {WS_NO_RANGE, .label = view == WS_VIEW_CHARGE  ? "Q − ṫ₀"
                                    : view == WS_VIEW_DRIFT ? "ΔQ / Q"
                                                            : _("over first value")},
        .plane = WS_PLANE_HISTORY,
    };
    const Plot plot = {canvas, &chart, box.width / 2};

    add_run(&plot, view, solution, 1, false);
    if (scene->pinned)
        add_run(&plot, view, scene->pinned, 0.8, true);
    if (view != WS_VIEW_DRIFT && (scene->goal || scene->iterate))
        add_run(&plot, view, scene->goal ? scene->goal : scene->solution, 0, false);
    if (view == WS_VIEW_DRIFT) {
        WsSeries *floor =
            ws_chart_add(&chart, _("round-off of one number"),
                         (WsSeries){.color = canvas->theme->hue[0], .weight = 0.6, .dashed = true});
        for (int i = 0; i < 6; i++)
            ws_series_add(floor, i % 3 == 2 ? NAN : chart.x.range.to * (i % 3),
                          i < 3 ? DBL_EPSILON / 2 : -DBL_EPSILON / 2);
        chart.y.range = ws_range_union(chart.y.range, (WsRange){-DBL_EPSILON / 2, DBL_EPSILON / 2});
    }
    ws_axis_pad(&chart.y, 0.08);
    ws_chart_draw(canvas, &chart, box);
    ws_draw_marks(canvas, &chart.panels[0], scene, solution);
}
