#include "app/state/player.h"
#include "app/window/bars.h"
#include "base/i18n.h"
#include "plot/moment.h"

static const double speeds[] = {0.25, 0.5, 1, 2, 4};

typedef struct {
    GActionMap *map;
    WsSession *session;
    WsPlayer *player;
    GtkWidget *root, *play, *slider, *reading, *speed;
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
    return ws_describe_moment(scene);
}

static char *describe_speed(double speed)
{
    return g_strdup_printf("%s×", ws_number_label(speed, 2).text);
}

static void update_actions(const Transport *transport, const WsScene *scene)
{
    const bool of_run = scene->solution && !ws_view_is_study(scene->view.view);
    const WsPace pace = ws_player_pace(transport->player);

    ws_action_enable(transport->map, "play", of_run);
    ws_action_enable(transport->map, "step-back", of_run);
    ws_action_enable(transport->map, "step-forward", of_run);
    ws_action_enable(transport->map, "replay",
                     of_run &&
                         (scene->goal || !ws_status_is_failure(scene->solution->verdict.status) ||
                          ws_session_last_iterate(transport->session) >= 0));
    ws_action_show_on(transport->map, "loop", pace.looping);
    ws_action_show_choice(transport->map, "speed", ws_number_exact(pace.speed).text);
    ws_action_show_on(transport->map, "play", ws_player_is_playing(transport->player));
    ws_action_show_on(transport->map, "replay", ws_session_replay(transport->session) >= 0);
}

static void update(void *state)
{
    Transport *transport = state;
    const WsPlayer *player = transport->player;
    const WsScene scene = ws_session_scene(transport->session);
    g_autofree char *reading = describe_position(transport, &scene);
    g_autofree char *speed = describe_speed(ws_player_pace(player).speed);

    gtk_widget_set_visible(transport->root, !ws_view_is_study(scene.view.view));
    transport->updating = true;
    gtk_range_set_range(GTK_RANGE(transport->slider), 0, MAX(ws_player_last_position(player), 1));
    gtk_range_set_value(GTK_RANGE(transport->slider), ws_player_position(player));
    transport->updating = false;
    ws_label_update(GTK_LABEL(transport->reading), reading);
    ws_label_update(GTK_LABEL(transport->speed), speed);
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

static void pace_at(const Transport *transport, double speed)
{
    WsPace pace = ws_player_pace(transport->player);

    pace.speed = CLAMP(speed, speeds[0], speeds[G_N_ELEMENTS(speeds) - 1]);
    ws_player_set_pace(transport->player, pace);
}

static void set_speed(const Transport *transport, const char *text)
{
    double speed = 1;

    if (ws_number_parse(text, &speed))
        pace_at(transport, speed);
}

static void slower(const Transport *transport)
{
    pace_at(transport, ws_player_pace(transport->player).speed / 2);
}

static void faster(const Transport *transport)
{
    pace_at(transport, ws_player_pace(transport->player).speed * 2);
}

static void toggle_loop(const Transport *transport)
{
    WsPace pace = ws_player_pace(transport->player);

    pace.looping = !pace.looping;
    ws_player_set_pace(transport->player, pace);
}

static const WsAction actions[] = {
    {"speed", G_CALLBACK(set_speed), WS_ACTION_CHOICE},
    {"slower", G_CALLBACK(slower), WS_ACTION_PLAIN},
    {"faster", G_CALLBACK(faster), WS_ACTION_PLAIN},
    {"loop", G_CALLBACK(toggle_loop), WS_ACTION_TOGGLE},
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
                             ws_built(builder, "reading"),
                             .speed = ws_built(builder, "speed")};
    for (size_t i = 0; i < G_N_ELEMENTS(speeds); i++) {
        g_autofree char *label = describe_speed(speeds[i]);
        ws_menu_append_choice(G_MENU(gtk_builder_get_object(builder, "speeds")), label, "win.speed",
                              ws_number_exact(speeds[i]).text);
    }
    ws_widget_name(ws_built(builder, "speed_button"), _("Speed"), _("Speed"));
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
