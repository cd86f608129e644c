#include "app/window/setting-actions.h"

#include "app/state/sequence.h"
#include "app/state/shapes.h"
#include "base/i18n.h"
#include "io/document-keys.h"
#include "plot/figure.h"

/* NULL, after a notice, if the text is refused. */
static WsDocument *copy_with(WsSession *session, const char *key, const char *text)
{
    g_autoptr(WsDocument) changed = ws_document_copy(ws_session_document(session));
    g_autoptr(GError) error = NULL;

    if (ws_document_set_key(changed, key, text, &error))
        return g_steal_pointer(&changed);
    ws_session_notice(session, error->message);
    return NULL;
}

void ws_setting_actions_set(WsSession *session, const char *key, const char *text)
{
    WsDocument *changed = copy_with(session, key, text);

    if (changed)
        ws_session_edit(session, changed);
}

static void switch_dimensions(WsSession *session, int dimensions)
{
    WsDocument *changed = ws_document_copy(ws_session_document(session));

    if (!ws_change_dimensions(&changed->parameters, dimensions))
        ws_session_notice(
            session,
            dimensions == 2
                ? _("A membrane takes no table or drawing, so it starts from the bump. Undo goes back.")
                : _("A string has no y, so it starts from the bump. Undo goes back."));
    /* An example's words are about its own model. */
    if (ws_session_get(session, "dimensions") != dimensions && !ws_session_draft(session)->path &&
        ws_example_of(changed))
        for (const char *const *key = (const char *[]){"title", "note", "controls", NULL}; *key;
             key++)
            ws_document_set_key(changed, *key, "", NULL);
    if (!ws_view_suits(changed->view.view, &changed->parameters))
        changed->view.view = WS_VIEW_OVERVIEW;
    ws_session_choose(session, changed);
}

static void choose(WsSession *session, const char *key, const char *text)
{
    WsDocument *changed = copy_with(session, key, text);

    if (changed)
        ws_session_choose(session, changed);
}

static void on_ready(GAction *action, GVariant *parameter, WsSession *session)
{
    g_autoptr(WsDocument) changed = ws_document_copy(ws_session_document(session));

    if (ws_choose_ready(&changed->parameters, ws_formula_setting_find(g_action_get_name(action)),
                        g_variant_get_string(parameter, NULL)))
        ws_session_choose(session, g_steal_pointer(&changed));
}

static void on_set(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, WsSession *session)
{
    const char *key = NULL, *text = NULL;

    g_variant_get(parameter, "(&s&s)", &key, &text);
    ws_setting_actions_set(session, key, text);
}

static void on_choice(GAction *action, GVariant *parameter, WsSession *session)
{
    const char *name = g_action_get_name(action);
    const char *text = parameter ? g_variant_get_string(parameter, NULL) : NULL;
    WsParameters asked = {0};

    if (g_str_equal(name, "dimensions") &&
        ws_setting_parse(ws_settings_find(ws_parameter_table, name), &asked, text, NULL))
        switch_dimensions(session, asked.dimensions);
    else if (text)
        choose(session, name, text);
    else
        ws_session_set(session, name, ws_session_get(session, name) == 0);
}

static GVariant *state_of(const WsSetting *setting, WsSession *session)
{
    const int value = (int)ws_session_get(session, setting->name);

    return setting->choices == ws_switch_choices
               ? g_variant_new_boolean(value)
               : g_variant_new_string(ws_choice_find(setting->choices, value)->name);
}

/* Empty for a typed formula. */
static GVariant *ready_state(const WsFormulaSetting *setting, WsSession *session)
{
    const WsReady *ready = ws_ready_in_use(setting, &ws_session_document(session)->parameters);

    return g_variant_new_string(ready ? ready->name : "");
}

static void add(GActionMap *map, GSimpleAction *owned, GCallback callback, WsSession *session)
{
    g_signal_connect_object(owned, "activate", callback, session, 0);
    g_action_map_add_action(map, G_ACTION(owned));
    g_object_unref(owned);
}

void ws_setting_actions_install(GActionMap *map, WsSession *session)
{
    add(map, g_simple_action_new("set", G_VARIANT_TYPE("(ss)")), G_CALLBACK(on_set), session);
    add(map, g_simple_action_new("shape", G_VARIANT_TYPE_STRING), G_CALLBACK(on_ready), session);
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        add(map,
            g_simple_action_new_stateful(setting->name, G_VARIANT_TYPE_STRING,
                                         ready_state(setting, session)),
            G_CALLBACK(on_ready), session);
    for (int i = 0; i < WS_N_SECTIONS; i++)
        for (const WsSetting *setting = ws_sections[i].table; setting->name; setting++)
            if (setting->choices)
                add(map,
                    g_simple_action_new_stateful(
                        setting->name,
                        setting->choices == ws_switch_choices ? NULL : G_VARIANT_TYPE_STRING,
                        state_of(setting, session)),
                    G_CALLBACK(on_choice), session);
}

void ws_setting_actions_update(GActionMap *map, WsSession *session)
{
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(map, setting->name)),
                                  ready_state(setting, session));
    for (int i = 0; i < WS_N_SECTIONS; i++)
        for (const WsSetting *setting = ws_sections[i].table; setting->name; setting++)
            if (setting->choices)
                g_simple_action_set_state(
                    G_SIMPLE_ACTION(g_action_map_lookup_action(map, setting->name)),
                    state_of(setting, session));
}
