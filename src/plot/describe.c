#include "plot/describe.h"

#include "base/i18n.h"
#include "plot/figures/scales.h"

#define LONGEST_FORMULA 120

static void describe_shape(GString *text, const WsShape *shape)
{
    if (shape->kind == WS_SHAPE_TABLE) {
        g_string_append_printf(text, " · %s", _("shape from a table"));
        return;
    }

    const long length = g_utf8_strlen(shape->text, -1);
    g_autofree char *start =
        g_strdelimit(g_utf8_substring(shape->text, 0, MIN(length, LONGEST_FORMULA)), "\n\r\t", ' ');
    g_string_append_printf(text, " · φ₀ = %s%s", start, length > LONGEST_FORMULA ? "…" : "");
}

static bool is_worth_saying(const WsSetting *setting, const WsParameters *parameters)
{
    const WsShape *shape = parameters->shape;

    if (g_str_equal(setting->name, "center"))
        return !shape || shape->uses_center;
    if (g_str_equal(setting->name, "width"))
        return !shape || shape->uses_width;
    return setting->fallback != 0 || ws_setting_get(setting, parameters) != 0;
}

char *ws_describe_parameters(const WsParameters *parameters, const WsSetting *varied)
{
    GString *text = g_string_new(NULL);

    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++) {
        const double value = ws_setting_get(setting, parameters);
        const char *name = ws_setting_short_name(setting);
        if (setting == varied || !is_worth_saying(setting, parameters))
            continue;
        g_string_append(text, text->len ? " · " : "");
        if (setting->kind != WS_SETTING_CHOICE)
            g_string_append_printf(text, "%s = %s", name,
                                   setting->allows_auto && value == WS_AUTO ? _("auto")
                                   : setting->kind == WS_SETTING_INTEGER
                                       ? ws_number_fixed(value, 0).text
                                       : ws_number_label(value, 6).text);
        else if (g_str_equal(setting->name, "order"))
            g_string_append(text, ws_choice_find(setting->choices, (int)value)->label);
        else
            g_string_append_printf(text, "%s: %s", name,
                                   _(ws_choice_find(setting->choices, (int)value)->label));
    }
    if (parameters->shape)
        describe_shape(text, parameters->shape);
    return g_string_free(text, FALSE);
}

char *ws_describe_solver(const WsSolution *solution)
{
    if (solution->solver == WS_SOLVER_MARCH || solution->solver == WS_SOLVER_PILOT)
        return g_strdup(ws_solver_label(solution->solver));
    return g_strdup_printf(ngettext("%s, %d iteration", "%s, %d iterations", solution->iterations),
                           ws_solver_label(solution->solver), solution->iterations);
}

char *ws_describe_run(const WsSolution *solution, bool timed)
{
    g_autofree char *solver = ws_describe_solver(solution);
    GString *text = g_string_new(NULL);

    g_string_printf(text, "%s · %s", ws_status_label(solution->verdict.status), solver);
    if (timed && solution->seconds >= 1)
        g_string_append_printf(text, ", %s s", ws_number_label(solution->seconds, 2).text);
    else if (timed && solution->seconds > 0)
        g_string_append_printf(text, ", %s ms", ws_number_label(1000 * solution->seconds, 2).text);
    g_string_append(text, " · ");
    g_string_append_printf(text, _("charge drift %s"),
                           ws_number_label(solution->charge_drift, 1).text);
    return g_string_free(text, FALSE);
}

static void describe_range(GString *text, const char *symbol, WsRange range)
{
    g_string_append_printf(text, _("%s runs from %s to %s."), symbol,
                           ws_number_label(range.from, 5).text, ws_number_label(range.to, 5).text);
}

static void describe_field(GString *text, const WsScene *scene, WsField field)
{
    describe_range(text, ws_field_symbol(field),
                   ws_field_range(scene->solution, field, scene->view.raw_slopes));
}

static void describe_line(GString *text, const WsSolution *solution, WsComb rows, WsComb columns)
{
    g_autofree double *values = ws_sample(solution, WS_FIELD_PHI, false, rows, columns);
    WsRange range = WS_NO_RANGE;

    for (int i = 0; i < rows.count * columns.count; i++)
        range = ws_range_with(range, values[i]);
    if (rows.count == 1)
        g_string_append_printf(
            text, "τ = %s: ", ws_number_label(ws_solution_tau(solution, rows.first), 4).text);
    else
        g_string_append_printf(
            text, "σ = %s: ", ws_number_label(ws_solution_sigma(solution, columns.first), 4).text);
    describe_range(text, "φ", range);
}

static void describe_solution(GString *text, WsView view, const WsScene *scene)
{
    const WsSolution *solution = scene->solution;
    const WsComb rows = ws_comb_all(ws_shown_rows(solution), 1000),
                 columns = ws_comb_all(ws_solution_columns(solution), 1000);
    const int row = view == WS_VIEW_SLICE ? ws_scene_cursor_row(scene) : 0;
    const int column = ws_nearest_column(solution, scene->has_probe ? scene->probe_sigma : 0.5);
    WsRange energies = WS_NO_RANGE;

    switch (view) {
    case WS_VIEW_CHARGE:
    case WS_VIEW_DRIFT:
        g_string_append_printf(text, _("The charge is %s, with a relative drift of %s."),
                               ws_number_label(solution->charge, 15).text,
                               ws_number_label(solution->charge_drift, 2).text);
        break;
    case WS_VIEW_ENERGY:
        for (int i = 0; i < rows.count; i++)
            energies = ws_range_with(energies, solution->slices[ws_comb_index(rows, i)].energy);
        describe_range(text, "E", energies);
        break;
    case WS_VIEW_SOLVER:
        g_string_append_printf(text, _("The gradient norm went from %s to %s."),
                               ws_number_label(solution->history[0].gradient_norm, 2).text,
                               ws_number_label(solution->gradient_norm, 2).text);
        break;
    case WS_VIEW_SLICE:
    case WS_VIEW_INITIAL:
        describe_line(text, solution, (WsComb){row, row, 1, 1}, columns);
        break;
    case WS_VIEW_PROBE:
        describe_line(text, solution, rows, (WsComb){column, column, 1, 1});
        break;
    default:
        describe_field(text, scene,
                       view == WS_VIEW_SURFACE                         ? scene->view.surface_field
                       : view == WS_VIEW_TIME_MAP                      ? WS_FIELD_T
                       : view == WS_VIEW_TILT                          ? WS_FIELD_T_PRIME
                       : view == WS_VIEW_MESH || view == WS_VIEW_T_DOT ? WS_FIELD_T_DOT
                                                                       : WS_FIELD_PHI);
    }
    g_string_append_printf(text, " %s. %s", ws_status_label(solution->verdict.status),
                           solution->verdict.message);
}

char *ws_describe_study(const WsStudy *study)
{
    GString *text = g_string_new(NULL);
    WsRange charges = WS_NO_RANGE;

    if (study->kind == WS_STUDY_CONVERGENCE) {
        for (const WsConvergenceSeries *series = study->convergence.series;
             series < study->convergence.series + study->convergence.n_series; series++) {
            g_string_append(text, text->len ? " " : "");
            g_string_append_printf(
                text, _("At order %d, the errors of t and φ fall at the rates %s and %s."),
                series->order, ws_number_fixed(series->rate[WS_ERROR_IN_T], 2).text,
                ws_number_fixed(series->rate[WS_ERROR_IN_PHI], 2).text);
        }
    } else if (study->kind == WS_STUDY_SWEEP) {
        for (int i = 0; i < study->settings.vary.count; i++)
            charges = ws_range_with(charges, study->sweep.runs[i].charge);
        if (charges.from <= charges.to)
            describe_range(text, "Q", charges);
    } else if (study->kind == WS_STUDY_FIXED_MESH) {
        g_string_append_printf(
            text,
            _("The distance from the ordinary wave is %s on the moving mesh, and %s on the fixed one."),
            ws_number_label(study->fixed_mesh.moving.run.error[WS_ERROR_IN_WAVE].value, 4).text,
            ws_number_label(study->fixed_mesh.fixed.run.error[WS_ERROR_IN_WAVE].value, 4).text);
    } else {
        g_string_append_printf(
            text,
            _("Eigenvalues at zero in τ: %d of the plain operator, %d of the regularized one."),
            study->spectrum.tau.plain.n_zeros, study->spectrum.tau.regularized.n_zeros);
    }
    return g_string_free(text, FALSE);
}

char *ws_describe_figure(WsView view, const WsScene *scene)
{
    if (ws_view_is_study(view) && scene->study && scene->study->kind == ws_view_study(view)) {
        g_autofree char *result = ws_describe_study(scene->study);
        return g_strchomp(g_strconcat(result, " ", scene->study->note, NULL));
    }
    if (ws_view_is_study(view) || !scene->solution)
        return g_strdup(_("No result"));

    GString *text = g_string_new(NULL);
    describe_solution(text, view, scene);
    return g_string_free(text, FALSE);
}
