#include "io/settings-record.h"

#include "io/document-keys.h"
#include "plot/view-lists.h"
#include "solver/formulas.h"

static char *key_of(const char *name)
{
    return g_strdelimit(g_strdup(name), "-", '_');
}

/* NULL is null. */
static void set_text(JsonObject *record, const char *name, const char *text)
{
    g_autofree char *key = key_of(name);

    if (text)
        json_object_set_string_member(record, key, text);
    else
        json_object_set_null_member(record, key);
}

/* A choice such as the order is a number too. */
static void set_setting(JsonObject *record, const WsSetting *setting, const void *owner)
{
    g_autofree char *key = key_of(setting->name);
    const WsNumberText text = ws_setting_format(setting, owner);
    double number = 0;

    if (setting->choices == ws_switch_choices)
        json_object_set_boolean_member(record, key, ws_setting_get(setting, owner) != 0);
    else if (!ws_number_parse(text.text, &number))
        json_object_set_string_member(record, key, text.text);
    else if (setting->kind == WS_SETTING_REAL)
        json_object_set_double_member(record, key, number);
    else
        json_object_set_int_member(record, key, (gint64)number);
}

static void set_formulas(JsonObject *record, const WsParameters *parameters)
{
    const WsShape *shape = parameters->shape;

    set_text(record, "formula", shape && shape->kind == WS_SHAPE_FORMULA ? shape->text : NULL);
    set_text(record, "profile", shape && shape->kind == WS_SHAPE_TABLE ? shape->text : NULL);
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++) {
        const WsFormula *formula = ws_parameters_formula(parameters, setting);
        set_text(record, setting->name, formula ? ws_formula_text(formula) : setting->fallback);
    }
}

/* The order is one in which a document could have them: the lists go before the view. */
JsonObject *ws_settings_record(const WsDocument *document)
{
    JsonObject *record = json_object_new();
    if (!document)
        return record;

    for (const WsSection *section = ws_sections; section < ws_sections + WS_N_SECTIONS; section++) {
        if (section == &ws_sections[WS_SECTION_VIEW])
            for (const WsViewList *list = ws_view_lists; list->name; list++) {
                g_autofree char *text = list->format(&document->view);
                set_text(record, list->name, *text ? text : NULL);
            }
        for (const WsSetting *setting = section->table; setting->name; setting++)
            set_setting(record, setting, ws_section_owner(section, document));
        if (section == &ws_sections[WS_SECTION_PARAMETERS])
            set_formulas(record, &document->parameters);
    }

    g_autofree char *vary = ws_sweep_range_format(&document->study.vary);
    set_text(record, "vary", vary);
    return record;
}

JsonObject *ws_readings_record(const WsDocument *document, const char *table_reading)
{
    JsonObject *record = json_object_new();
    if (!document)
        return record;

    const WsFormula *shape = ws_shape_formula(document->parameters.shape);
    if (shape)
        set_text(record, "formula", ws_formula_reading(shape));
    if (table_reading)
        set_text(record, "profile", table_reading);
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++) {
        const WsFormula *formula = ws_parameters_used_formula(&document->parameters, setting);
        if (formula)
            set_text(record, setting->name, ws_formula_reading(formula));
    }
    return record;
}
