/* Writes the oldest format that holds a document's physics, so that older programs open what they
 * can solve, and refuse the rest. */
#include "base/output.h"
#include "base/text.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "plot/view-lists.h"
#include "solver/formulas.h"

#define HEAD "Worldsheet"

/* What each released format added, with the choices of the settings whose lists may grow. Never
 * add to an entry. */
static WsPattern released[WS_DOCUMENT_FORMAT - 1] = {
    {.source =
         "^((n-tau|n-sigma|tension|t-dot|tau-end|amplitude|center|width|velocity|mass|quartic"
         "|magnification|overlay|ghost|raw-slopes|cursor|azimuth|elevation|levels|all-orders)=.*"
         "|order=[246]|(left|right)=(fixed|free)|method=(minimize|direct)"
         "|view=(overview|field-page|mesh-page|charge-page|field|surface|spacetime|mesh|time-map|t-dot"
         "|tilt|charge|drift|energy|initial|solver|slice|probe|spectrum|convergence|sweep|fixed-mesh)"
         "|surface-field=(phi|t|deformation|t-dot|t-prime|phi-dot|phi-prime))$"},
    {.source = "^((refinement|center-y|impedance|cut|lock-scales)=.*"
               "|dimensions=[12]|maps=(time|both)|(left|right|bottom|top)=(fixed|free|absorbing)"
               "|clock=(uniform|balanced)|view=(drum|warp|plan|error|action|momentum|boost)"
               "|surface-base=(auto|grid|spacetime)|mesh-color=(auto|wave|cell-size)"
               "|drum-color=(phi|time-step))$"},
};

/* The first format that has this setting with this value. */
static int format_of(const WsSetting *setting, const void *owner)
{
    g_autofree char *line =
        g_strconcat(setting->name, "=", ws_setting_format(setting, owner).text, NULL);
    int format = 1;

    while (format < WS_DOCUMENT_FORMAT && !ws_pattern_match(&released[format - 1], line, -1, NULL))
        format++;
    return format;
}

static bool is_default(const WsSetting *setting, const void *owner)
{
    return ws_setting_get(setting, owner) == setting->fallback;
}

static int format_of_physics(const WsParameters *parameters)
{
    const WsFormula *shape = ws_shape_formula(parameters->shape);
    int format = shape ? ws_formula_format(shape) : 1;

    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++)
        if (!is_default(setting, parameters) && ws_parameters_use(parameters, setting))
            format = MAX(format, format_of(setting, parameters));
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        if (ws_parameters_used_formula(parameters, setting))
            format = MAX(format, 3);
    return format;
}

/* A key that ends in a format, as view-2 does, is unknown to earlier readers, which skip it. */
static void set_key(GKeyFile *file, const char *group, const char *key, int hidden_before,
                    const char *value)
{
    g_autofree char *name =
        hidden_before ? g_strdup_printf("%s-%d", key, hidden_before) : g_strdup(key);

    g_key_file_set_string(file, group, name, value);
}

static void set_section(GKeyFile *file, const WsSection *section, const WsDocument *document,
                        int format)
{
    const void *owner = ws_section_owner(section, document);
    WsDocument scratch;
    void *defaults = ws_section_owner(section, &scratch);

    ws_settings_reset(section->table, defaults);
    for (const WsSetting *setting = section->table; setting->name; setting++) {
        const int needed = format_of(setting, owner);
        if (needed <= format || !is_default(setting, owner))
            set_key(file, section->group, setting->name,
                    needed > MAX(format, format_of(setting, defaults)) ? needed : 0,
                    ws_setting_format(setting, owner).text);
    }
}

/* They go before the view, which the figures would change. */
static void set_view_lists(GKeyFile *file, const WsViewSettings *view)
{
    for (const WsViewList *list = ws_view_lists; list->name; list++) {
        g_autofree char *text = list->format(view);
        if (*text)
            g_key_file_set_string(file, ws_sections[WS_SECTION_VIEW].group, list->name, text);
    }
}

static void set_formulas(GKeyFile *file, const WsParameters *parameters)
{
    const char *group = ws_sections[WS_SECTION_PARAMETERS].group;
    const WsShape *shape = parameters->shape;

    if (shape)
        g_key_file_set_string(file, group, shape->kind == WS_SHAPE_FORMULA ? "formula" : "profile",
                              shape->text);
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        if (ws_parameters_formula(parameters, setting))
            g_key_file_set_string(file, group, setting->name,
                                  ws_formula_text(ws_parameters_formula(parameters, setting)));
}

static void set_controls(GKeyFile *file, const WsDocument *document)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (const WsSetting *const *control = document->controls; *control; control++)
        g_string_append_printf(names, "%s%s", names->len ? ", " : "", (*control)->name);
    if (names->len)
        g_key_file_set_string(file, HEAD, "controls", names->str);
}

char *ws_document_format(const WsDocument *document)
{
    const int format = format_of_physics(&document->parameters);
    const int vary_format = format_of(document->study.vary.setting, &document->parameters);
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *vary = ws_sweep_range_format(&document->study.vary);

    g_key_file_set_integer(file, HEAD, "format", format);
    g_key_file_set_string(file, HEAD, "title", document->title);
    g_key_file_set_string(file, HEAD, "note", document->note);
    set_controls(file, document);
    for (const WsSection *section = ws_sections; section < ws_sections + WS_N_SECTIONS; section++) {
        if (section == &ws_sections[WS_SECTION_VIEW])
            set_view_lists(file, &document->view);
        set_section(file, section, document, format);
    }
    set_formulas(file, &document->parameters);
    set_key(file, ws_sections[WS_SECTION_STUDY].group, "vary",
            vary_format > format ? vary_format : 0, vary);
    return g_key_file_to_data(file, NULL, NULL);
}

bool ws_document_save(const WsDocument *document, const char *path, GError **error)
{
    g_autofree char *text = ws_document_format(document);

    return ws_output_write_text(path, text, error);
}
