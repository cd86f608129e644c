/* Writes the oldest format that holds a document's physics, so that older programs open what they
 * can solve, and refuse the rest. */
#include "base/output.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "plot/view-lists.h"

#define HEAD "Worldsheet"

/* The settings of format 1, with the choices of those whose lists may grow. Never add to it. */
static const char format_1[] =
    "^((n-tau|n-sigma|tension|t-dot|tau-end|amplitude|center|width|velocity|mass|quartic"
    "|magnification|overlay|ghost|raw-slopes|cursor|azimuth|elevation|levels|all-orders)=.*"
    "|order=[246]|(left|right)=(fixed|free)|method=(minimize|direct)"
    "|view=(overview|field-page|mesh-page|charge-page|field|surface|spacetime|mesh|time-map|t-dot"
    "|tilt|charge|drift|energy|initial|solver|slice|probe|spectrum|convergence|sweep|fixed-mesh)"
    "|surface-field=(phi|t|deformation|t-dot|t-prime|phi-dot|phi-prime))$";

static bool in_format_1(const WsSetting *setting, const void *owner)
{
    g_autofree char *line =
        g_strconcat(setting->name, "=", ws_setting_format(setting, owner).text, NULL);

    return g_regex_match_simple(format_1, line, 0, 0);
}

/* Whether a view setting has a choice that format 2 lacks. Never add to the pattern. */
static bool is_beyond_format_2(const WsSetting *setting, const void *owner)
{
    return (g_str_equal(setting->name, "view") || g_str_equal(setting->name, "drum-color")) &&
           !in_format_1(setting, owner) &&
           !g_regex_match_simple("^(drum|warp|plan|error|action|momentum|boost|phi|time-step)$",
                                 ws_setting_format(setting, owner).text, 0, 0);
}

static bool is_default(const WsSetting *setting, const void *owner)
{
    return ws_setting_get(setting, owner) == setting->fallback;
}

static bool has_new_physics(const WsParameters *parameters)
{
    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++)
        if (!in_format_1(setting, parameters) && !is_default(setting, parameters) &&
            ws_parameters_use(parameters, setting))
            return true;
    return false;
}

static void set_key(GKeyFile *file, const char *group, const char *key, const char *suffix,
                    const char *value)
{
    g_autofree char *name = g_strconcat(key, suffix, NULL);

    g_key_file_set_string(file, group, name, value);
}

static void set_section(GKeyFile *file, const WsSection *section, const WsDocument *document,
                        bool is_old)
{
    const void *owner = ws_section_owner(section, document);
    WsDocument scratch;
    void *defaults = ws_section_owner(section, &scratch);

    ws_settings_reset(section->table, defaults);
    for (const WsSetting *setting = section->table; setting->name; setting++) {
        const bool is_later = is_old && !in_format_1(setting, owner);
        if (!is_later || !is_default(setting, owner))
            set_key(file, section->group, setting->name,
                    is_beyond_format_2(setting, owner)           ? WS_LATEST_KEY_SUFFIX
                    : is_later && in_format_1(setting, defaults) ? WS_LATER_KEY_SUFFIX
                                                                 : NULL,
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
    const WsShape *shape = document->parameters.shape;
    const bool is_old = !has_new_physics(&document->parameters);
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *vary = ws_sweep_range_format(&document->study.vary);

    g_key_file_set_integer(file, HEAD, "format", is_old ? 1 : WS_DOCUMENT_FORMAT);
    g_key_file_set_string(file, HEAD, "title", document->title);
    g_key_file_set_string(file, HEAD, "note", document->note);
    set_controls(file, document);
    for (const WsSection *section = ws_sections; section < ws_sections + WS_N_SECTIONS; section++) {
        if (section == &ws_sections[WS_SECTION_VIEW])
            set_view_lists(file, &document->view);
        set_section(file, section, document, is_old);
    }
    if (shape)
        g_key_file_set_string(file, ws_sections[WS_SECTION_PARAMETERS].group,
                              shape->kind == WS_SHAPE_FORMULA ? "formula" : "profile", shape->text);
    set_key(file, ws_sections[WS_SECTION_STUDY].group, "vary",
            is_old && !in_format_1(document->study.vary.setting, &document->parameters)
                ? WS_LATER_KEY_SUFFIX
                : NULL,
            vary);
    return g_key_file_to_data(file, NULL, NULL);
}

bool ws_document_save(const WsDocument *document, const char *path, GError **error)
{
    g_autofree char *text = ws_document_format(document);

    return ws_output_write_text(path, text, error);
}
