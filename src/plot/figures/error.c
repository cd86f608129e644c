/* Where in space-time the wave is wrong, by the estimate. That may lag behind the scene's run, so
 * everything here comes from the estimate's own. */
#include "base/i18n.h"
#include "plot/describe.h"
#include "plot/parts/cut.h"
#include "plot/parts/marks.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "plot/parts/sheet.h"

static bool has_values(const WsEstimate *estimate)
{
    return estimate && !isnan(estimate->error);
}

static const WsEstimate *panel_estimate(const WsPanel *panel, const WsScene *scene)
{
    return panel->pinned ? scene->pinned_estimate : scene->estimate;
}

static const char *find_excuse(const WsScene *scene)
{
    if (!ws_status_is_trusted(scene->solution->verdict.status))
        return scene->solution->verdict.status == WS_STATUS_ITERATE
                   ? _("Only a finished run has an error estimate.")
                   : _("A failed run has no error estimate.");
    if (has_values(scene->estimate))
        return NULL;
    if (scene->estimate && scene->estimate->warning)
        return scene->estimate->warning;
    return scene->estimating ? _("Estimating the error…") : _("There is no error estimate.");
}

static WsColorScale find_colors(const WsScene *scene)
{
    const bool locked = has_values(scene->lock.estimate);
    const WsEstimate *estimates[] = {locked ? scene->lock.estimate : scene->estimate,
                                     locked ? scene->lock.pinned_estimate : scene->pinned_estimate};
    double largest = 0;

    for (int i = 0; i < 2; i++)
        largest = has_values(estimates[i]) ? fmax(largest, estimates[i]->error) : largest;
    return (WsColorScale){
        /* xgettext: no-c-format */
        .axis = {.range = {0, largest > 0 ? 100 * largest : 1}, .label = _("error, %")},
        .map = WS_MAP_ERROR,
        .open = locked};
}

static double percent_at(const void *source, int row, int column)
{
    const WsEstimate *estimate = source;

    return 100 * fabs(ws_error_on_cut(estimate, estimate->solution, row, column));
}

static void fill_panel(const WsCanvas *canvas, const WsChart *chart, const WsPanel *panel,
                       const WsScene *scene)
{
    const WsEstimate *estimate = panel_estimate(panel, scene);
    if (!has_values(estimate)) {
        ws_placeholder_draw(canvas, _("There is no error estimate."), panel->box);
        return;
    }

    const WsSheetRequest request = {estimate->solution, .axis = chart->colors.axis,
                                    .spacing = ws_fine_spacing(canvas), .read = percent_at,
                                    .source = estimate};
    ws_draw_field(canvas, panel, &request, chart->colors.map);
    ws_draw_marks(canvas, panel, scene, estimate->solution);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const char *excuse = find_excuse(scene);
    g_autofree char *note = excuse ? NULL : ws_describe_errors(scene);
    WsHeading heading = ws_cut_heading(canvas, scene, _("Error of φ"), note);

    if (excuse) {
        ws_placeholder_draw(canvas, excuse, ws_heading_draw(canvas, &heading, box));
        return;
    }
    heading.story = _(
        "The distance from the true wave, over the wave’s height, as a second solve estimates it.");
    if (!heading.badge && scene->estimate->error > WS_LARGE_ERROR) {
        heading.badge = C_("an error", "Large");
        heading.badge_color = canvas->theme->caution;
    }

    g_auto(WsChart) chart = {heading,
                             .x = {{0, 1}, .label = "x"},
                             .y = ws_scene_time_axis(scene, 1),
                             .colors = find_colors(scene),
                             .plane = WS_PLANE_SPACETIME,
                             .magnification = 1};
    ws_name_twins(&chart, scene);
    ws_chart_lay_out(canvas, &chart, box);
    for (int i = 0; i < ws_chart_count_panels(&chart); i++)
        fill_panel(canvas, &chart, &chart.panels[i], scene);
}

static void describe(GString *text, const WsScene *scene)
{
    const char *excuse = find_excuse(scene);

    if (excuse)
        g_string_append(text, excuse);
    else
        g_string_append_printf(text, _("The largest error of φ is about %s %% of its height."),
                               ws_number_label(100 * scene->estimate->error, 2).text);
}

static WsPick pick(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel, const WsScene *scene,
                   WsSpot spot)
{
    const WsEstimate *estimate = panel_estimate(panel, scene);

    return has_values(estimate) ? ws_nearest_point(panel, estimate->solution, spot) : WS_NO_PICK;
}

static void read_error(GString *text, const WsPick *pick, const WsScene *scene)
{
    const WsEstimate *estimate =
        scene->estimate && ws_whole(pick->solution) == ws_whole(scene->estimate->solution)
            ? scene->estimate
            : scene->pinned_estimate;

    ws_read_point(text, pick, scene);
    ws_read_value(
        text, _("error of φ"),
        estimate->height * ws_error_on_cut(estimate, pick->solution, pick->row, pick->column), 2);
}

const WsPainter ws_error_painter = {
    draw, describe, .pick = pick, .read = read_error, WS_OPTIONS("cut"), .takes_ruler = true};
