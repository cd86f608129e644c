#include "plot/describe.h"

#include "base/i18n.h"
#include "plot/figures/painter.h"
#include "plot/parts/cut.h"
#include "solver/formulas.h"

#define LONGEST_FORMULA 120

static void describe_formula(GString *text, const char *symbol, const char *formula)
{
    const long length = g_utf8_strlen(formula, -1);
    g_autofree char *start = g_utf8_substring(formula, 0, MIN(length, LONGEST_FORMULA));

    g_string_append_printf(text, "%s = %s%s", symbol, start, length > LONGEST_FORMULA ? "…" : "");
}

static void describe_shape(GString *text, const WsShape *shape)
{
    if (ws_shape_formula(shape))
        describe_formula(text, "φ₀", shape->text);
    else
        g_string_append(text, shape ? _("shape from a table") : _("The paper’s bump"));
}

/* Those that differ from `others`. */
static void describe_formulas(GString *text, const char *separator, const WsParameters *these,
                              const WsParameters *others)
{
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++) {
        const WsFormula *formula = ws_parameters_used_formula(these, setting);
        if (!ws_formula_equal(formula, ws_parameters_used_formula(others, setting)))
            describe_formula(g_string_append(text, text->len ? separator : ""), setting->symbol,
                             formula ? ws_formula_text(formula) : setting->fallback);
    }
}

static double value_in_use(const WsSetting *setting, const WsParameters *parameters)
{
    return setting->implied ? setting->implied(parameters) : ws_setting_get(setting, parameters);
}

static bool is_worth_saying(const WsSetting *setting, const WsParameters *parameters)
{
    if (!ws_parameters_use(parameters, setting) || ws_parameters_ignore(parameters, setting))
        return false;
    /* In a sweep, each run has its own. */
    if (g_str_equal(setting->name, "n-sigma"))
        return parameters->tolerance == 0 || parameters->n_tau != WS_AUTO;
    if (g_str_equal(setting->name, "dimensions"))
        return ws_parameters_have(parameters, WS_TRAIT_PLANE);
    return setting->fallback > 0 || value_in_use(setting, parameters) != 0;
}

static void describe_setting(GString *text, const WsSetting *setting,
                             const WsParameters *parameters)
{
    const double value = value_in_use(setting, parameters);
    const char *name = ws_setting_short_name(setting);

    if (setting->kind != WS_SETTING_CHOICE)
        g_string_append_printf(text, "%s = %s", name,
                               setting->allows_auto && value == WS_AUTO ? _("auto")
                               : setting->kind == WS_SETTING_INTEGER
                                   ? ws_number_fixed(value, 0).text
                                   : ws_number_label(value, 6).text);
    else if (g_str_equal(setting->name, "order") || g_str_equal(setting->name, "dimensions"))
        g_string_append(text, _(ws_choice_find(setting->choices, (int)value)->label));
    else
        g_string_append_printf(text, "%s: %s", name,
                               _(ws_choice_find(setting->choices, (int)value)->label));
}

char *ws_describe_parameters(const WsParameters *parameters, const WsSetting *varied)
{
    GString *text = g_string_new(NULL);

    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++)
        if (setting != varied && is_worth_saying(setting, parameters))
            describe_setting(g_string_append(text, text->len ? " · " : ""), setting, parameters);
    if (parameters->shape)
        describe_shape(g_string_append(text, " · "), parameters->shape);
    describe_formulas(text, " · ", parameters, &(WsParameters){0});
    return g_string_free(text, FALSE);
}

char *ws_describe_difference(const WsParameters *these, const WsParameters *others)
{
    const WsSetting *slices = ws_settings_find(ws_parameter_table, "n-tau");
    GString *text = g_string_new(NULL);

    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++)
        if (setting != slices && ws_parameters_use(these, setting) &&
            ws_setting_get(setting, these) != ws_setting_get(setting, others))
            describe_setting(g_string_append(text, text->len ? ", " : ""), setting, these);
    if (!ws_shape_equal(these->shape, others->shape))
        describe_shape(g_string_append(text, text->len ? ", " : ""), these->shape);
    describe_formulas(text, ", ", these, others);
    if (these->n_tau != others->n_tau)
        describe_setting(g_string_append(text, text->len ? ", " : ""), slices, these);
    return g_string_free(text, FALSE);
}

char *ws_describe_pin(const WsScene *scene, const char *name, bool pinned)
{
    const WsParameters *runs[] = {&scene->solution->parameters, &scene->pinned->parameters};
    WsParameters others = *runs[!pinned];

    /* Room is short, and Nτ mostly just follows the rest. */
    others.n_tau = runs[pinned]->n_tau;
    g_autofree char *difference = ws_describe_difference(
        runs[pinned], ws_parameters_equal(runs[pinned], &others) ? runs[!pinned] : &others);

    /* Beside a string, no heading says where a pinned membrane is cut. */
    if (pinned && scene->pinned->whole && !scene->solution->whole)
        return g_strdup_printf("%s (y = %s, %s)", name,
                               ws_number_fixed(scene->pinned->cut_y, 2).text, difference);
    return *difference ? g_strdup_printf("%s (%s)", name, difference) : g_strdup(name);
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

/* NULL if there is none. */
static char *describe_error(const WsEstimate *estimate)
{
    return estimate && !isnan(estimate->error)
               ? g_strdup_printf("≈ %s %%", ws_number_label(100 * estimate->error, 2).text)
               : NULL;
}

char *ws_describe_errors(const WsScene *scene)
{
    g_autofree char *error = ws_status_is_trusted(scene->solution->verdict.status)
                                 ? describe_error(scene->estimate)
                                 : NULL;
    g_autofree char *pinned = scene->pinned ? describe_error(scene->pinned_estimate) : NULL;

    return error && pinned ? g_strdup_printf(_("%s; pinned: %s"), error, pinned)
                           : g_steal_pointer(&error);
}

char *ws_describe_result(const WsSolution *solution, const WsEstimate *estimate, bool timed)
{
    g_autofree char *run = ws_describe_run(solution, timed);
    if (!estimate || !ws_status_is_trusted(solution->verdict.status))
        return g_steal_pointer(&run);
    if (isnan(estimate->error))
        return g_strdup_printf("%s · %s", run, _("no error estimate"));

    g_autofree char *error = describe_error(estimate);
    return g_strdup_printf(_("%s · grid error %s"), run, error);
}

char *ws_describe_study(const WsStudy *study)
{
    GString *text = g_string_new(NULL);

    ws_painter(WS_VIEW_SPECTRUM + study->kind)->describe(text, &(WsScene){.study = study});
    return g_string_free(text, FALSE);
}
