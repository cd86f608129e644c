/* The moving mesh against the fixed one: what is conserved, and how large the error is. */
#include "base/i18n.h"
#include "plot/figures/painter.h"
#include "plot/parts/marks.h"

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

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsTheme *theme = canvas->theme;
    const WsFixedMesh *result = &scene->study->fixed_mesh;
    const WsHeading heading = ws_study_heading(
        canvas, scene->study, _("Fixed mesh against moving mesh"),
        _("The same data on the same grid. The fixed mesh is the limit T → ∞, and both are measured against the ordinary wave equation."));
    const WsSeries moving = {.color = theme->hue[0], .weight = 1},
                   fixed = {.color = theme->hue[1], .weight = 1, .dashed = true};
    g_autofree char *moving_error =
        g_strdup_printf(_("moving mesh, %s in all"),
                        ws_number_label(result->moving.run.error[WS_ERROR_IN_WAVE].value, 3).text);
    g_autofree char *fixed_error =
        g_strdup_printf(_("fixed mesh, %s in all"),
                        ws_number_label(result->fixed.run.error[WS_ERROR_IN_WAVE].value, 3).text);
    g_auto(WsChart) energy = {{.title = _("Energy and charge")},
                              .x = {WS_NO_RANGE, .label = "t"},
                              .y = {WS_NO_RANGE, .label = _("relative to the start")}};
    g_auto(WsChart) error = {{.title = _("From the ordinary wave")},
                             .x = {WS_NO_RANGE, .label = "t"},
                             .y = {{0, 0}, .label = _("error of φ on the slice")}};

    add_curve(&energy, &result->fixed.energy, true, _("energy, fixed mesh"), fixed);
    add_curve(&energy, &result->moving.energy, true, _("energy, moving mesh"), moving);
    add_curve(&energy, &result->moving.charge, true, _("Q − ṫ₀, moving mesh"),
              (WsSeries){.color = theme->ink, .weight = 1.4});
    add_curve(&error, &result->fixed.error, false, fixed_error, fixed);
    add_curve(&error, &result->moving.error, false, moving_error, moving);

    box = ws_box_inset(ws_heading_draw(canvas, &heading, box), 0.6 * theme->em, 0, 0, 0);
    const int columns = box.width > 1.9 * box.height ? 2 : 1;
    ws_chart_draw_fitted(canvas, &energy, ws_box_cell(box, columns, 2 / columns, 0, theme->em));
    ws_chart_draw_fitted(canvas, &error, ws_box_cell(box, columns, 2 / columns, 1, theme->em));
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
