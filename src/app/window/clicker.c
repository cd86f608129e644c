#include "app/window/clicker.h"

#include <stdbool.h>

typedef struct {
    GtkWidget *window;
    guint key;    /* the last one; 0 after a click */
    bool pressed; /* a button of the pointer is down */
    bool by_keys; /* that is how the focus came to where it is */
    bool typing;  /* if that is a field: the user went there, and has not finished */
} Clicker;

static bool moves_focus(guint key)
{
    return key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab || key == GDK_KEY_Left ||
           key == GDK_KEY_Right || key == GDK_KEY_Up || key == GDK_KEY_Down;
}

/* GTK also moves the focus by itself, when its control goes away. */
static void on_focus(Clicker *clicker)
{
    clicker->by_keys = moves_focus(clicker->key);
    clicker->typing = clicker->by_keys || clicker->pressed;
}

static bool is_for_the_focus(const Clicker *clicker, guint key)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(clicker->window));

    if (!focus || !gtk_widget_get_mapped(focus))
        return false;
    if (GTK_IS_POPOVER(gtk_widget_get_native(focus)))
        return true;
    if (GTK_IS_EDITABLE(focus))
        return key == GDK_KEY_space && clicker->typing;
    return clicker->by_keys && (key == GDK_KEY_space || GTK_IS_RANGE(focus));
}

static gboolean on_key(Clicker *clicker, guint key, GdkModifierType modifiers)
{
    const char *action = key == GDK_KEY_space       ? "win.play"
                         : key == GDK_KEY_Page_Up   ? "win.previous"
                         : key == GDK_KEY_Page_Down ? "win.next"
                                                    : NULL;
    const bool taken = action && !(modifiers & gtk_accelerator_get_default_mod_mask()) &&
                       !is_for_the_focus(clicker, key);

    clicker->key = key;
    clicker->typing =
        !taken && key != GDK_KEY_Return && key != GDK_KEY_KP_Enter && key != GDK_KEY_Escape;
    if (taken)
        gtk_widget_activate_action(clicker->window, action, NULL);
    return taken;
}

static gboolean on_event(Clicker *clicker, GdkEvent *event)
{
    const GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN) {
        GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(clicker->window));
        const bool in_field = focus && gtk_widget_get_state_flags(focus) & GTK_STATE_FLAG_PRELIGHT;
        *clicker = (Clicker){clicker->window, .pressed = true, .typing = in_field};
    }
    if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_KEY_PRESS)
        clicker->pressed = false;
    return type == GDK_KEY_PRESS &&
           on_key(clicker, gdk_key_event_get_keyval(event), gdk_event_get_modifier_state(event));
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
