#include "app/window/clicker.h"

#include <stdbool.h>

typedef struct {
    GtkWidget *window;
    guint last_key; /* 0 after a click */
    bool by_keys;   /* that is how the focus came to where it is */
} Clicker;

static bool is_among(guint key, const guint *keys)
{
    while (*keys && *keys != key)
        keys++;
    return *keys != 0;
}

static void on_focus(Clicker *clicker)
{
    static const guint moving[] = {GDK_KEY_Tab,
                                   GDK_KEY_ISO_Left_Tab,
                                   GDK_KEY_Left,
                                   GDK_KEY_Right,
                                   GDK_KEY_Up,
                                   GDK_KEY_Down,
                                   0};

    clicker->by_keys = is_among(clicker->last_key, moving);
}

static bool is_for_the_focus(const Clicker *clicker, guint key)
{
    static const guint not_typing[] = {GDK_KEY_Return,  GDK_KEY_KP_Enter,  GDK_KEY_Escape,
                                       GDK_KEY_Page_Up, GDK_KEY_Page_Down, 0};
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(clicker->window));

    if (!focus || !gtk_widget_get_mapped(focus))
        return false;
    if (GTK_IS_POPOVER(gtk_widget_get_native(focus)))
        return true;
    if (GTK_IS_EDITABLE(focus))
        return key == GDK_KEY_space && !is_among(clicker->last_key, not_typing);
    return clicker->by_keys && (key == GDK_KEY_space || GTK_IS_RANGE(focus));
}

static gboolean on_key(Clicker *clicker, guint key, GdkModifierType modifiers)
{
    const char *action = key == GDK_KEY_space       ? "win.play"
                         : key == GDK_KEY_Page_Up   ? "win.previous"
                         : key == GDK_KEY_Page_Down ? "win.next"
                                                    : NULL;

    if (!action || modifiers & gtk_accelerator_get_default_mod_mask() ||
        is_for_the_focus(clicker, key)) {
        clicker->last_key = key;
        return GDK_EVENT_PROPAGATE;
    }
    gtk_widget_activate_action(clicker->window, action, NULL);
    return GDK_EVENT_STOP;
}

static gboolean on_event(Clicker *clicker, GdkEvent *event)
{
    const GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN)
        *clicker = (Clicker){.window = clicker->window};
    if (type != GDK_KEY_PRESS)
        return GDK_EVENT_PROPAGATE;
    return on_key(clicker, gdk_key_event_get_keyval(event), gdk_event_get_modifier_state(event));
}

void ws_clicker_attach(GtkWidget *window)
{
    GtkEventController *events = gtk_event_controller_legacy_new();
    Clicker *clicker = g_new(Clicker, 1);

    *clicker = (Clicker){.window = window};
    g_object_set_data_full(G_OBJECT(window), "ws-clicker", clicker, g_free);
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(events, "event", G_CALLBACK(on_event), clicker);
    g_signal_connect_swapped(window, "notify::focus-widget", G_CALLBACK(on_focus), clicker);
    gtk_widget_add_controller(window, events);
}
