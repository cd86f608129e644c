#include "app/actions.h"

static void activate(GObject *simple, GVariant *parameter, void *owner)
{
    const WsAction *action = g_object_get_data(simple, "ws-action");

    ((void (*)(void *, const char *))action->run)(
        owner, parameter ? g_variant_get_string(parameter, NULL) : NULL);
}

void ws_actions_add(GActionMap *map, const WsAction *table, void *owner)
{
    for (const WsAction *action = table; action->name; action++) {
        const bool takes_text = action->kind == WS_ACTION_TEXT || action->kind == WS_ACTION_CHOICE;
        GVariant *state = action->kind == WS_ACTION_TOGGLE   ? g_variant_new_boolean(FALSE)
                          : action->kind == WS_ACTION_CHOICE ? g_variant_new_string("")
                                                             : NULL;
        g_autoptr(GSimpleAction) simple =
            g_object_new(G_TYPE_SIMPLE_ACTION, "name", action->name, "state", state,
                         "parameter-type", takes_text ? G_VARIANT_TYPE_STRING : NULL, NULL);
        g_object_set_data(G_OBJECT(simple), "ws-action", (void *)action);
        g_signal_connect(simple, "activate", G_CALLBACK(activate), owner);
        g_action_map_add_action(map, G_ACTION(simple));
    }
}

static GSimpleAction *find(GActionMap *map, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(map, name));
}

void ws_action_enable(GActionMap *map, const char *name, bool enabled)
{
    g_simple_action_set_enabled(find(map, name), enabled);
}

void ws_action_show_on(GActionMap *map, const char *name, bool on)
{
    g_simple_action_set_state(find(map, name), g_variant_new_boolean(on));
}

void ws_action_show_choice(GActionMap *map, const char *name, const char *choice)
{
    g_simple_action_set_state(find(map, name), g_variant_new_string(choice));
}
