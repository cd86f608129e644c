#include "io/document-keys.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "io/shapes/table.h"
#include "plot/view-lists.h"
#include "solver/formulas.h"

#include <string.h>

static const WsSetting solver_table[] = {
    {"method", NULL, N_("Method"),
     N_("The minimizer is the paper’s method. The direct one finds the same solution faster."),
     offsetof(WsDocument, method), .kind = WS_SETTING_CHOICE, .choices = ws_method_choices,
     .group = &ws_parameter_groups[WS_GROUP_SOLVER]},
    {0},
};

const WsSection ws_sections[WS_N_SECTIONS] = {
    {"Parameters", ws_parameter_table, offsetof(WsDocument, parameters)},
    {"Solver", solver_table, 0},
    {"View", ws_view_settings_table, offsetof(WsDocument, view)},
    {"Study", ws_study_settings_table, offsetof(WsDocument, study)},
};

const WsSetting *ws_document_find_setting(const char *name, const WsSection **section)
{
    for (int i = 0; i < WS_N_SECTIONS; i++) {
        const WsSetting *setting = ws_settings_find(ws_sections[i].table, name);
        if (setting && section)
            *section = &ws_sections[i];
        if (setting)
            return setting;
    }
    return NULL;
}

bool ws_document_has_key(const char *key)
{
    static const char *const texts[] = {"title",   "note", "controls", "formula",
                                        "profile", "vary", NULL};

    return g_strv_contains(texts, key) || ws_view_list_find(key) || ws_formula_setting_find(key) ||
           ws_document_find_setting(key, NULL);
}

static bool set_shape(WsDocument *document, const char *key, const char *text, GError **error)
{
    g_autoptr(WsShape) shape = g_str_equal(key, "formula") ? ws_shape_parse(text, NULL, error)
                                                           : ws_table_restore(text, error);
    if (shape)
        ws_parameters_set_shape(&document->parameters, shape);
    else
        g_prefix_error(error, "%s: ", key);
    return shape != NULL;
}

static bool set_formula(WsDocument *document, const char *key, const char *text, GError **error)
{
    if (ws_parameters_parse_formula(&document->parameters, ws_formula_setting_find(key), text, NULL,
                                    error))
        return true;
    g_prefix_error(error, "%s: ", key);
    return false;
}

char *ws_document_set_controls(WsDocument *document, const char *names)
{
    g_auto(GStrv) words = g_strsplit_set(names, ",; \t\n", -1);
    char *warning = NULL;
    int count = 0;

    memset(document->controls, 0, sizeof document->controls);
    for (char **word = words; *word; word++) {
        const WsSetting *setting = ws_document_find_setting(*word, NULL);
        int place = 0;
        while (place < count && document->controls[place] != setting)
            place++;
        if (setting && place < WS_MOST_CONTROLS) {
            document->controls[place] = setting;
            count = MAX(count, place + 1);
        } else if (**word && !warning) {
            g_autofree char *excerpt = ws_text_excerpt(*word, strlen(*word));
            warning = g_strdup_printf(
                _("The control “%s” was left out. List up to %d settings by their keys, as in controls=tension, n-tau."),
                excerpt, WS_MOST_CONTROLS);
        }
    }
    return warning;
}

bool ws_document_set_key(WsDocument *document, const char *key, const char *text, GError **error)
{
    const WsSection *section = NULL;
    const WsSetting *setting = ws_document_find_setting(key, &section);

    if (setting)
        return ws_setting_parse(setting, ws_section_owner(section, document), text, error);
    if (ws_view_list_find(key))
        return ws_view_list_find(key)->parse(&document->view, text, error);
    if (!ws_document_has_key(key)) {
        g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT,
                            _("There is no such setting. Check its spelling."));
        return false;
    }
    if (g_str_equal(key, "controls")) {
        g_free(ws_document_set_controls(document, text));
        return true;
    }
    if (g_str_equal(key, "vary"))
        return ws_sweep_range_parse(&document->study.vary, text, error);
    if (g_str_equal(key, "formula") || g_str_equal(key, "profile"))
        return set_shape(document, key, text, error);
    if (ws_formula_setting_find(key))
        return set_formula(document, key, text, error);

    char **member = g_str_equal(key, "title") ? &document->title : &document->note;
    char *valid = g_utf8_make_valid(text, -1);
    /* Control characters would make the saved file binary, and a title is one line. */
    for (char *c = valid; *c; c++)
        if (g_ascii_iscntrl(*c) && (member == &document->title || !strchr("\n\t\r", *c)))
            *c = ' ';
    g_free(*member);
    *member = valid;
    return true;
}
