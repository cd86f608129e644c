/* The fields and their rates on the first slice, and the walls. */
#include "base/i18n.h"
#include "plot/parts/marks.h"
#include "plot/parts/profile.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"

static char *name_walls(const WsParameters *parameters)
{
    const WsChoice *kinds = ws_settings_find(ws_parameter_table, "left")->choices;
    g_autofree char *left =
        g_utf8_strdown(_(ws_choice_find(kinds, (int)parameters->left)->label), -1);
    g_autofree char *right =
        g_utf8_strdown(_(ws_choice_find(kinds, (int)parameters->right)->label), -1);

    if (ws_parameters_have(parameters, WS_TRAIT_PLANE))
        return NULL;
    if (parameters->left != parameters->right)
        return g_strdup_printf(_("left wall %s, right wall %s"), left, right);
    return ws_wall_traits(parameters->left).holds ? g_strdup(_("φ = 0 at both walls"))
                                                  : g_strdup_printf(_("both walls %s"), left);
}

static void make_room(WsAxis *axis, const WsScene *scene, WsField field, double factor, double most)
{
    const WsSolution *runs[2];

    for (int i = ws_scale_runs(scene, runs) - 1; i >= 0; i--) {
        const WsRange range = ws_sample_range(runs[i], field, false, ws_comb_of(0),
                                              ws_comb_all(ws_solution_columns(runs[i]), most));
        axis->range =
            ws_range_union(axis->range, (WsRange){factor * range.from, factor * range.to});
    }
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsSolution *solution = scene->solution;
    const WsColor *hue = canvas->theme->hue;
    const double most = ws_profile_points(canvas, box);
    const struct {
        WsField field;
        WsSeries style;
    } data[] = {
        {WS_FIELD_PHI, {.color = hue[0], .weight = 1.2, .filled = true, .mark = WS_MARK_DOT}},
        {WS_FIELD_PHI_DOT, {.color = hue[2], .weight = 1}},
        {WS_FIELD_T, {.color = hue[3], .weight = 1.8, .dashed = true}},
        {WS_FIELD_T_DOT, {.color = hue[1], .weight = 1}},
    };
    g_autofree char *walls = name_walls(&solution->parameters);
    g_auto(WsChart) chart = {
        ws_cut_heading(canvas, scene, _("Initial and boundary data"), walls),
        .x = ws_profile_axis(canvas, box),
        .y = {WS_NO_RANGE, .label = _("value at τ = 0")},
    };
    /* A moving shape's rate would dwarf the rest. */
    const WsRange rates = ws_sample_range(solution, WS_FIELD_PHI_DOT, false, ws_comb_of(0),
                                          ws_comb_all(ws_solution_columns(solution), most));
    const double fastest = fmax(rates.to, -rates.from),
                 shrink = fastest > 10 ? pow(10, floor(log10(fastest))) : 1;

    for (size_t i = 0; i < G_N_ELEMENTS(data); i++) {
        const double divisor = data[i].field == WS_FIELD_PHI_DOT ? shrink : 1;
        g_autofree char *label =
            g_strconcat(ws_field_symbol(data[i].field), divisor == 1 ? NULL : " ÷ ",
                        ws_number_label(divisor, 1).text, NULL);
        ws_profile_add(ws_chart_add(&chart, label, data[i].style), solution, data[i].field, 0,
                       1 / divisor, most);
        make_room(&chart.y, scene, data[i].field, 1 / divisor, most);
    }
    if (scene->pinned)
        ws_profile_add(ws_add_pinned(canvas, &chart, scene), scene->pinned, WS_FIELD_PHI, 0, 1,
                       most);
    ws_axis_pad(&chart.y, 0.09);
    ws_chart_draw(canvas, &chart, box);
    ws_draw_walls(canvas, &chart.panels[0], &solution->parameters, chart.series);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_range(g_string_append(text, "τ = 0: "), "φ",
                  ws_sample_range(scene->solution, WS_FIELD_PHI, false, ws_comb_of(0),
                                  ws_comb_all(ws_solution_columns(scene->solution), 1000)));
}

const WsPainter ws_initial_painter = {.draw = draw, .describe = describe, WS_OPTIONS("cut")};
