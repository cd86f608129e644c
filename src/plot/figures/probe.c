/* The history of the fields at one point of the grid. */
#include "base/i18n.h"
#include "plot/parts/marks.h"
#include "plot/parts/profile.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"

static int probed_column(const WsScene *scene, const WsSolution *solution)
{
    return ws_nearest_column(solution, scene->has_probe ? scene->probe_sigma : 0.5);
}

static void add_column(WsSeries *series, const WsScene *scene, const WsSolution *solution,
                       WsField field, double most)
{
    const WsComb rows = ws_comb_all(ws_shown_rows(solution), most);
    const int column = probed_column(scene, solution);

    for (int i = 0; i < rows.count; i++)
        ws_series_add(series, ws_solution_tau(solution, ws_comb_index(rows, i)),
                      ws_solution_value(solution, field, scene->view.raw_slopes,
                                        ws_comb_index(rows, i), column));
}

static WsRange column_range(const WsScene *scene, WsField field, double most)
{
    const WsSolution *runs[2];
    WsRange range = WS_NO_RANGE;

    for (int i = ws_scale_runs(scene, runs) - 1; i >= 0; i--)
        range = ws_range_union(range, ws_sample_range(runs[i], field, scene->view.raw_slopes,
                                                      ws_comb_all(ws_shown_rows(runs[i]), most),
                                                      ws_comb_of(probed_column(scene, runs[i]))));
    return range;
}

static void draw_column(WsCanvas *canvas, const WsScene *scene, WsField field, bool last, WsBox box)
{
    const WsColor color = canvas->theme->hue[field != WS_FIELD_PHI];
    const double most = ws_profile_points(canvas, box) / 2;
    g_auto(WsChart) chart = {
        .x = {ws_scene_tau_axis(scene).range, .label = last ? "τ" : NULL},
        .y = {column_range(scene, field, most), .label = ws_field_symbol(field)},
        .plane = WS_PLANE_HISTORY};

    add_column(ws_chart_add(&chart, NULL, (WsSeries){.color = color, .weight = 1}), scene,
               scene->solution, field, most);
    if (scene->pinned) {
        WsSeries *pinned = ws_add_pinned(canvas, &chart, scene);
        add_column(pinned, scene, scene->pinned, field, most);
        if (field != WS_FIELD_PHI)
            *pinned->label = 0;
    }
    ws_axis_pad(&chart.y, 0.09);
    ws_chart_draw(canvas, &chart, box);
    ws_draw_marks(canvas, &chart.panels[0], scene, scene->solution);
}

/* The panels do not depend on the size, so that an export has those of the window. */
static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsField fields[] = {WS_FIELD_PHI, ws_resolved_field(scene, WS_FIELD_T_DOT),
                              ws_moves_in_space(scene->solution) ? WS_FIELD_X : WS_FIELD_T_PRIME};
    const int count = ws_view_is_page(scene->view.view) ? 2 : 3;
    const double sigma = ws_solution_sigma(scene->solution, probed_column(scene, scene->solution));
    g_autofree char *note = g_strdup_printf("%s = %s", ws_is_membrane(scene->solution) ? "x" : "σ",
                                            ws_number_fixed(sigma, 3).text);
    const WsHeading heading = ws_cut_heading(canvas, scene, _("Probe"), note);
    const double name = WS_X_NAME_EMS * canvas->theme->em;

    box = ws_box_inset(ws_heading_draw(canvas, &heading, box), 0, 0, name, 0);
    for (int i = 0; i < count; i++) {
        const bool last = i == count - 1;
        draw_column(canvas, scene, fields[i], last,
                    ws_box_inset(ws_box_cell(box, 1, count, i, 0), 0, 0, last ? -name : 0, 0));
    }
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_line(text, scene->solution, ws_comb_all(ws_shown_rows(scene->solution), 1000),
                 ws_comb_of(probed_column(scene, scene->solution)));
}

/* A click moves the time cursor, so the pick is a slice. */
static void read_column(GString *text, const WsPick *pick, const WsScene *scene)
{
    WsPick point = *pick;

    point.column = probed_column(scene, pick->solution);
    ws_read_point(text, &point, scene);
}

const WsPainter ws_probe_painter = {draw, describe, .pick = ws_pick_slice, .read = read_column,
                                    WS_OPTIONS("cut")};
