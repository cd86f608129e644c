#include "app/widgets.h"

#include "base/i18n.h"

/* Figures have smaller type than controls. */
#define TYPE_RATIO 0.84

WsTheme ws_widget_theme(GtkWidget *widget)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    WsTheme theme =
        ws_theme(adw_style_manager_get_dark(style), adw_style_manager_get_high_contrast(style));
    const PangoFontDescription *font =
        pango_context_get_font_description(gtk_widget_get_pango_context(widget));
    const double size = pango_units_to_double(pango_font_description_get_size(font));
    const double scale =
        TYPE_RATIO * (pango_font_description_get_size_is_absolute(font) ? size : size * 96 / 72) /
        theme.em;

    theme.em *= fmax(scale, 0.95);
    theme.line *= fmax(scale, 1);
    return theme;
}

double ws_widget_scale(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    GdkSurface *surface = native ? gtk_native_get_surface(native) : NULL;
    double scale = gtk_widget_get_scale_factor(widget);

    /* GTK 4.12 added it. Asked for by name, it serves a program that was built with an older one.
     */
    if (surface && g_object_class_find_property(G_OBJECT_GET_CLASS(surface), "scale"))
        g_object_get(surface, "scale", &scale, NULL);
    return scale;
}

GdkTexture *ws_texture_new(cairo_surface_t *image)
{
    const size_t stride = cairo_image_surface_get_stride(image);
    const int height = cairo_image_surface_get_height(image);

    cairo_surface_flush(image);
    g_autoptr(GBytes) bytes = g_bytes_new_with_free_func(
        cairo_image_surface_get_data(image), stride * height, (GDestroyNotify)cairo_surface_destroy,
        cairo_surface_reference(image));
    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                  bytes, stride);
}

void ws_widget_name(GtkWidget *widget, const char *label, const char *tooltip)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
    if (tooltip)
        gtk_widget_set_tooltip_text(widget, tooltip);
}

/* Its button is what has the focus. */
void ws_drop_down_name(GtkDropDown *drop_down, const char *label)
{
    ws_widget_name(GTK_WIDGET(drop_down), label, label);
    ws_widget_name(gtk_widget_get_first_child(GTK_WIDGET(drop_down)), label, NULL);
}

void ws_widget_set_class(GtkWidget *widget, const char *name, bool present)
{
    if (gtk_widget_has_css_class(widget, name) != present)
        (present ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, name);
}

void ws_widget_release_focus(GtkWidget *container)
{
    if (gtk_widget_get_focus_child(container))
        gtk_root_set_focus(gtk_widget_get_root(container), NULL);
}

GtkWidget *ws_icon_button_new(const char *icon, const char *label)
{
    GtkWidget *button = gtk_button_new_from_icon_name(icon);

    ws_widget_name(button, label, label);
    return button;
}

GtkWidget *ws_paragraph_new(const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                    "xalign", 0.0, "max-width-chars", 1, NULL);

    if (style)
        gtk_widget_add_css_class(label, style);
    return label;
}

void ws_label_update(GtkLabel *label, const char *text)
{
    if (!g_str_equal(gtk_label_get_label(label), text))
        gtk_label_set_label(label, text);
}

void ws_listen(void *owner, void *instance, const char *signal, GCallback handler, void *state)
{
    GClosure *closure = g_cclosure_new_swap(handler, state, NULL);

    g_object_watch_closure(owner, closure);
    g_signal_connect_closure(instance, signal, closure, FALSE);
}

void ws_follow(void *owner, WsSession *session, void (*update)(void *state), void *state)
{
    g_object_set_data_full(owner, "ws-state", state, g_free);
    g_object_set_data_full(owner, "ws-session", g_object_ref(session), g_object_unref);
    ws_listen(owner, session, "changed", G_CALLBACK(update), state);
    update(state);
}

void *ws_state_of(void *owner)
{
    return g_object_get_data(owner, "ws-state");
}

GtkWidget *ws_built(GtkBuilder *builder, const char *id)
{
    return GTK_WIDGET(gtk_builder_get_object(builder, id));
}

GtkWidget *ws_built_root(GtkBuilder *builder)
{
    GtkWidget *root = g_object_ref(ws_built(builder, "root"));

    g_object_force_floating(G_OBJECT(root));
    return root;
}

static gboolean on_slider_event(GtkEventControllerLegacy *controller G_GNUC_UNUSED, GdkEvent *event,
                                WsSession *session)
{
    const GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN)
        ws_session_set_dragging(session, true);
    else if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL ||
             type == GDK_GRAB_BROKEN)
        ws_session_set_dragging(session, false);
    return GDK_EVENT_PROPAGATE;
}

static void end_drag(WsSession *session)
{
    ws_session_set_dragging(session, false);
}

void ws_slider_report_drags(GtkWidget *slider, WsSession *session)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(slider);
    GtkEventController *events = gtk_event_controller_legacy_new();

    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
            gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_NONE);
    }
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_object(events, "event", G_CALLBACK(on_slider_event), session, 0);
    g_signal_connect_object(slider, "unmap", G_CALLBACK(end_drag), session, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(slider, events);
}

GtkEventController *ws_entry_on_commit(GtkWidget *entry, void (*commit)(void *state), void *state)
{
    GtkEventController *focus = gtk_event_controller_focus_new();

    g_object_set_data(G_OBJECT(entry), "ws-commits", entry);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(commit), state);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(commit), state);
    gtk_widget_add_controller(entry, focus);
    return focus;
}

void ws_commit_typing(GtkWindow *window)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    GtkWidget *entry = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_ENTRY) : NULL;

    if (entry && g_object_get_data(G_OBJECT(entry), "ws-commits"))
        g_signal_emit_by_name(entry, "activate");
}

bool ws_controls_have(const WsSetting *const *controls, const WsSetting *setting)
{
    while (*controls && *controls != setting)
        controls++;
    return *controls != NULL;
}

bool ws_controls_equal(const WsSetting *const *a, const WsSetting *const *b)
{
    for (; *a && *a == *b; a++)
        b++;
    return *a == *b;
}

void ws_menu_append_choice(GMenu *menu, const char *label, const char *action, const char *name)
{
    g_autofree char *detailed = g_strconcat(action, "::", name, NULL);

    g_menu_append(menu, label, detailed);
}

GMenuModel *ws_setting_menu_new(const WsSetting *setting)
{
    g_autofree char *action = g_strconcat("win.", setting->name, NULL);
    GMenu *menu = g_menu_new();

    for (const WsChoice *choice = setting->choices; choice->name; choice++)
        ws_menu_append_choice(menu, _(choice->label), action, choice->name);
    return G_MENU_MODEL(menu);
}
