#include "cli/idle-flags.h"

#include "base/i18n.h"
#include "cli/console.h"
#include "formula/program.h"
#include "io/document-keys.h"
#include "plot/figure.h"
#include "solver/formulas.h"

static void warn_of_need(const char *flag, const char *need)
{
    g_autofree char *warning = g_strdup_printf(_("--%s has no effect without %s."), flag, need);

    ws_console_warn(warning);
}

static bool applies(const WsParameters *parameters, const WsSetting *setting, WsView view)
{
    return setting->choices == ws_view_choices ? ws_view_suits(view, parameters)
                                               : ws_parameters_use(parameters, setting);
}

/* The choice may be NULL. */
static void add_need(char **need, const char *flag, const char *choice)
{
    g_autofree char *earlier = *need;
    g_autofree char *words = g_strconcat("--", flag, choice ? " " : NULL, choice, NULL);

    /* Translators: between two flags. */
    *need = earlier ? g_strdup_printf(_("%s or %s"), earlier, words) : g_steal_pointer(&words);
}

/* As in "--maps both": the choices that put the setting to use, or NULL. */
static char *find_need(const WsDocument *document, const WsSetting *idle)
{
    char *need = NULL;

    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++)
        for (const WsChoice *choice = setting->choices; choice && choice->name; choice++) {
            WsParameters changed = document->parameters; /* borrows the shape */
            ws_setting_set(setting, &changed, choice->value);
            if (applies(&changed, idle, document->view.view) && ws_parameters_check(&changed, NULL))
                add_need(&need, setting->name, choice->name);
        }
    return need;
}

static void check_setting(const WsDocument *document, const WsSetting *setting)
{
    const WsParameters *parameters = &document->parameters;
    const bool for_model = applies(parameters, setting, document->view.view);

    /* A tolerance of 0 turns that of a file off. */
    if ((for_model && !ws_parameters_ignore(parameters, setting)) ||
        g_str_equal(setting->name, "tolerance"))
        return;

    g_autofree char *flag =
        setting->choices == ws_view_choices
            ? g_strconcat("view ", ws_setting_format(setting, &document->view).text, NULL)
            : g_strdup(setting->name);
    g_autofree char *need = for_model ? NULL : find_need(document, setting);
    g_autofree char *warning = g_strdup_printf(
        !for_model ? _("--%s has no effect on this model.")
        : setting->group == &ws_parameter_groups[WS_GROUP_SHAPE]
            ? _("--%s has no effect on this shape. Use the bump, or a formula that has it.")
            : _("--%s has no effect, since no formula in use has it."),
        flag);
    if (need)
        warn_of_need(flag, need);
    else
        ws_console_warn(warning);
}

static void check_flag(GHashTable *flags, const char *flag, const char *const *needs)
{
    g_autofree char *need = NULL;

    if (!g_hash_table_contains(flags, flag))
        return;
    for (; *needs; needs++) {
        if (g_hash_table_contains(flags, *needs))
            return;
        add_need(&need, *needs, NULL);
    }
    warn_of_need(flag, need);
}

static bool is_flat(const WsFormula *potential, const WsSliders *sliders)
{
    static const double phi[] = {-1.7, 0.3, 0.9, 2.3};
    double values[G_N_ELEMENTS(phi)];
    bool flat = ws_formula_sample(potential, sliders, phi, NULL, G_N_ELEMENTS(phi), values, NULL);

    for (size_t i = 0; flat && i < G_N_ELEMENTS(phi); i++)
        flat = values[i] == 0;
    return flat;
}

/* The ready potentials are proportional to m², which is 0 by default. */
static void check_potential(const WsParameters *parameters, const WsSetting *swept)
{
    const WsSliders sliders = ws_parameters_sliders(parameters);
    WsSliders massive = sliders;

    massive.mass = 1;
    if (parameters->potential && swept != ws_settings_find(ws_parameter_table, "mass") &&
        is_flat(parameters->potential, &sliders) && !is_flat(parameters->potential, &massive))
        warn_of_need("potential", "--mass");
}

void ws_warn_of_idle_flags(GHashTable *flags, const WsDocument *document)
{
    const char *const video = ws_view_is_study(document->view.view) ? NULL : "video";
    const char *const needs[][4] = {{"columns", "profile"},   {"replay", "video"},
                                    {"speed", "video"},       {"times", "fields", "csv"},
                                    {"size", "image", video}, {"dark", "image", video}};
    const WsSetting *swept =
        document->view.view == WS_VIEW_SWEEP ? document->study.vary.setting : NULL;

    /* A refusal follows, and says more. */
    if (!ws_parameters_check(&document->parameters, NULL))
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(needs); i++)
        check_flag(flags, needs[i][0], needs[i] + 1);
    if (g_hash_table_contains(flags, "drive") && !ws_parameters_are_driven(&document->parameters))
        warn_of_need("drive", "--left driven");
    if (g_hash_table_contains(flags, "potential"))
        check_potential(&document->parameters, swept);
    for (int i = 0; i < WS_N_SECTIONS; i++)
        for (const WsSetting *setting = ws_sections[i].table; setting->name; setting++)
            if (g_hash_table_contains(flags, setting->name) || setting == swept)
                check_setting(document, setting);
}
