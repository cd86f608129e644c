#include "app/window/bars.h"
#include "base/i18n.h"

typedef struct {
    WsWindow *window;
    GtkWidget *root, *play, *slider, *reading;
    bool updating;
} Transport;

static char *describe_position(const Transport *transport, const WsScene *scene)
{
    const int position = ws_player_position(transport->window->player);

    if (scene->goal)
        return g_strdup_printf(_("iterate %d of %d"), position,
                               ws_player_last_position(transport->window->player));
    if (!scene->solution || ws_session_replay(transport->window->session) >= 0)
        return g_strdup("");
    return g_strdup_printf("τ = %s",
                           ws_number_fixed(ws_solution_tau(scene->solution, position), 3).text);
}

static void update(void *state)
{
    Transport *transport = state;
    const WsPlayer *player = transport->window->player;
    const WsScene scene = ws_session_scene(transport->window->session);
    g_autofree char *reading = describe_position(transport, &scene);

    gtk_widget_set_visible(transport->root, !ws_view_is_study(scene.view.view));
    transport->updating = true;
    gtk_range_set_range(GTK_RANGE(transport->slider), 0, MAX(ws_player_last_position(player), 1));
    gtk_range_set_value(GTK_RANGE(transport->slider), ws_player_position(player));
    transport->updating = false;
    ws_label_update(GTK_LABEL(transport->reading), reading);
}

static void on_scrub(const Transport *transport)
{
    if (!transport->updating)
        ws_player_seek(transport->window->player,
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

GtkWidget *ws_transport_new(WsWindow *window)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/transport.ui");
    Transport *transport = g_new(Transport, 1);

    *transport = (Transport){window, ws_built(builder, "root"), ws_built(builder, "play"),
                             ws_built(builder, "slider"), .reading = ws_built(builder, "reading")};
    on_play_toggled(GTK_TOGGLE_BUTTON(transport->play));
    g_signal_connect(transport->play, "toggled", G_CALLBACK(on_play_toggled), NULL);
    g_signal_connect_swapped(transport->slider, "value-changed", G_CALLBACK(on_scrub), transport);
    ws_widget_follow(transport->root, window->session, update, transport);
    return ws_built_root(builder);
}
