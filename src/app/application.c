#include "app/application.h"

#include "app/widgets.h"
#include "app/window/shortcuts.h"
#include "app/window/window.h"
#include "base/i18n.h"
#include "config.h"

#include <stdio.h>

static void on_quit(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    void *application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));

    for (const GList *window = windows; window; window = window->next)
        gtk_window_close(window->data);
}

/* GTK 4.18 hides a menu item's label from screen readers, and so leaves the item without a name. */
static gboolean name_menu_item(GSignalInvocationHint *hint G_GNUC_UNUSED, guint count G_GNUC_UNUSED,
                               const GValue *values, void *data G_GNUC_UNUSED)
{
    GtkWidget *widget = g_value_get_object(values);
    g_autofree char *text = NULL;

    if (g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkModelButton")) {
        g_object_get(widget, "text", &text, NULL);
        gtk_accessible_reset_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
        ws_widget_name(widget, text, NULL);
    }
    return TRUE;
}

static void on_startup(GApplication *application)
{
    static const GActionEntry actions[] = {{"quit", .activate = on_quit}};

    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    ws_shortcuts_install(GTK_APPLICATION(application));
    gtk_window_set_default_icon_name(WS_APP_ID);
    g_autoptr(GTypeClass) widgets = g_type_class_ref(GTK_TYPE_WIDGET); /* which has the signal */
    g_signal_add_emission_hook(g_signal_lookup("map", G_TYPE_FROM_CLASS(widgets)), 0,
                               name_menu_item, NULL, NULL);
}

static void on_activate(GtkApplication *application)
{
    GtkWindow *window = gtk_application_get_active_window(application);

    gtk_window_present(window ? window : GTK_WINDOW(ws_window_new(application, true)));
}

/* Each file gets a window of its own, so that no work is replaced. */
static void on_open(GtkApplication *application, GFile **files, int count)
{
    for (int i = 0; i < count; i++) {
        WsWindow *window =
            ws_window_new(application, !gtk_application_get_active_window(application));
        gtk_window_present(GTK_WINDOW(window));
        ws_window_open(window, files[i]);
    }
}

static int on_options(GApplication *application G_GNUC_UNUSED, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    puts("worldsheet " WS_VERSION);
    return 0;
}

GApplication *ws_application_new(void)
{
    GApplication *application =
        G_APPLICATION(adw_application_new(WS_APP_ID, G_APPLICATION_HANDLES_OPEN));

    g_set_application_name("Worldsheet");
    g_application_add_main_option(application, "version", 0, 0, G_OPTION_ARG_NONE,
                                  _("Prints the version."), NULL);
    g_application_set_option_context_parameter_string(application, _("[FILE.worldsheet]"));
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(on_open), NULL);
    g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), NULL);
    return application;
}
