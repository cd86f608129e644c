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

static void draw_column(WsCanvas *canvas, const WsScene *scene, WsField field, WsBox box)
{
    const WsColor color = canvas->theme->hue[field != WS_FIELD_PHI];
    const double most = ws_profile_points(canvas, box) / 2;
    g_auto(WsChart) chart = {.x = ws_scene_tau_axis(scene),
                             .y = {WS_NO_RANGE, .label = ws_field_symbol(field)},
                             .plane = WS_PLANE_HISTORY};

    add_column(ws_chart_add(&chart, NULL, (WsSeries){.color = color, .weight = 1}), scene,
               scene->solution, field, most);
    if (scene->pinned)
        add_column(ws_add_pinned(canvas, &chart, scene), scene, scene->pinned, field, most);
    ws_chart_fit_y(&chart);
    ws_chart_draw(canvas, &chart, box);
    ws_draw_marks(canvas, &chart.panels[0], scene, scene->solution);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    static const WsField fields[] = {WS_FIELD_PHI, WS_FIELD_T_DOT, WS_FIELD_T_PRIME};
    const double sigma = ws_solution_sigma(scene->solution, probed_column(scene, scene->solution));
    g_autofree char *note = g_strdup_printf("σ = %s", ws_number_fixed(sigma, 3).text);
    const WsHeading heading = ws_run_heading(canvas, scene, scene->solution, _("Probe"), note);

    box = ws_heading_draw(canvas, &heading, box);
    const int fitting = (int)(box.height / (9 * canvas->theme->em)),
              count = CLAMP(fitting, 1, (int)G_N_ELEMENTS(fields));
    for (int i = 0; i < count; i++)
        draw_column(canvas, scene, fields[i], ws_box_cell(box, 1, count, i, 0));
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_line(text, scene->solution, ws_comb_all(ws_shown_rows(scene->solution), 1000),
                 ws_comb_of(probed_column(scene, scene->solution)));
}

const WsPainter ws_probe_painter = {draw, describe, .pick = ws_pick_slice, .read = ws_read_slice};
