#include "app/model/player.h"
#include "app/window/bars.h"
#include "base/i18n.h"

typedef struct {
    GActionMap *map;
    WsSession *session;
    WsPlayer *player;
    GtkWidget *root, *play, *slider, *reading;
    bool updating;
} Transport;

static char *describe_position(const Transport *transport, const WsScene *scene)
{
    const int position = ws_player_position(transport->player);

    if (scene->goal)
        return g_strdup_printf(_("iterate %d of %d"), position,
                               ws_player_last_position(transport->player));
    if (!scene->solution || ws_session_replay(transport->session) >= 0)
        return g_strdup("");
    return g_strdup_printf("τ = %s",
                           ws_number_fixed(ws_solution_tau(scene->solution, position), 3).text);
}

static void update_actions(const Transport *transport, const WsScene *scene)
{
    const bool of_run = scene->solution && !ws_view_is_study(scene->view.view);

    ws_action_enable(transport->map, "play", of_run);
    ws_action_enable(transport->map, "step-back", of_run);
    ws_action_enable(transport->map, "step-forward", of_run);
    ws_action_enable(transport->map, "replay",
                     of_run &&
                         (scene->goal || !ws_status_is_failure(scene->solution->verdict.status) ||
                          ws_session_last_iterate(transport->session) >= 0));
    ws_action_show_on(transport->map, "play", ws_player_is_playing(transport->player));
    ws_action_show_on(transport->map, "replay", ws_session_replay(transport->session) >= 0);
}

static void update(void *state)
{
    Transport *transport = state;
    const WsPlayer *player = transport->player;
    const WsScene scene = ws_session_scene(transport->session);
    g_autofree char *reading = describe_position(transport, &scene);

    gtk_widget_set_visible(transport->root, !ws_view_is_study(scene.view.view));
    transport->updating = true;
    gtk_range_set_range(GTK_RANGE(transport->slider), 0, MAX(ws_player_last_position(player), 1));
    gtk_range_set_value(GTK_RANGE(transport->slider), ws_player_position(player));
    transport->updating = false;
    ws_label_update(GTK_LABEL(transport->reading), reading);
    update_actions(transport, &scene);
}

static void on_scrub(const Transport *transport)
{
    if (!transport->updating)
        ws_player_seek(transport->player,
                       (int)lround(gtk_range_get_value(GTK_RANGE(transport->slider))));
}

static void on_play_toggled(GtkToggleButton *button)
{
    const bool playing = gtk_toggle_button_get_active(button);

    gtk_button_set_icon_name(GTK_BUTTON(button), playing ? "media-playback-pause-symbolic"
                                                         : "media-playback-start-symbolic");
    ws_widget_name(GTK_WIDGET(button), playing ? _("Pause") : _("Play"),
                   playing ? _("Pause") : _("Play"));
}

static void toggle_playing(const Transport *transport)
{
    ws_player_set_playing(transport->player, !ws_player_is_playing(transport->player));
}

static void pause_playing(const Transport *transport)
{
    ws_player_set_playing(transport->player, false);
}

static void step_back(const Transport *transport)
{
    ws_player_seek(transport->player, ws_player_position(transport->player) - 1);
}

static void step_forward(const Transport *transport)
{
    ws_player_seek(transport->player, ws_player_position(transport->player) + 1);
}

static void toggle_replay(const Transport *transport)
{
    const bool starting = ws_session_replay(transport->session) < 0;

    ws_session_set_replay(transport->session, starting ? 0 : -1);
    ws_player_set_playing(transport->player, starting);
}

static const WsAction actions[] = {
    {"play", G_CALLBACK(toggle_playing), WS_ACTION_TOGGLE},
    {"step-back", G_CALLBACK(step_back), WS_ACTION_PLAIN},
    {"step-forward", G_CALLBACK(step_forward), WS_ACTION_PLAIN},
    {"replay", G_CALLBACK(toggle_replay), WS_ACTION_TOGGLE},
    {0},
};

GtkWidget *ws_transport_new(GActionMap *map, WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/transport.ui");
    Transport *transport = g_new(Transport, 1);

    *transport = (Transport){map,
                             session,
                             ws_player_new(session, update, transport),
                             ws_built(builder, "root"),
                             ws_built(builder, "play"),
                             ws_built(builder, "slider"),
                             .reading = ws_built(builder, "reading")};
    on_play_toggled(GTK_TOGGLE_BUTTON(transport->play));
    g_signal_connect(transport->play, "toggled", G_CALLBACK(on_play_toggled), NULL);
    g_signal_connect_swapped(transport->slider, "value-changed", G_CALLBACK(on_scrub), transport);
    g_object_set_data_full(G_OBJECT(transport->root), "ws-player", transport->player,
                           (GDestroyNotify)ws_player_free);
    ws_actions_add(map, actions, transport);
    ws_listen(transport->root, session, "afresh", G_CALLBACK(pause_playing), transport);
    g_signal_connect_swapped(transport->root, "unrealize", G_CALLBACK(pause_playing), transport);
    ws_follow(transport->root, session, update, transport);
    return ws_built_root(builder);
}
