#include "app/controls/setting-row.h"
#include "app/window/bars.h"
#include "base/i18n.h"

static void on_presenting(GtkWidget *lectern, const char *name G_GNUC_UNUSED, GVariant *state)
{
    gtk_widget_set_visible(lectern, g_variant_get_boolean(state));
}

GtkWidget *ws_lectern_new(WsWindow *window)
{
    static const char *const settings[] = {"amplitude", "tension", "t-dot"};
    GtkWidget *lectern = g_object_new(GTK_TYPE_BOX, "spacing", 18, "visible", FALSE, NULL);
    GtkWidget *leave = ws_icon_button_new("view-restore-symbolic", _("Leave the Presentation"));

    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
        gtk_box_append(GTK_BOX(lectern), ws_setting_row_new(window->session, settings[i], NULL));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(leave), "win.present");
    gtk_widget_add_css_class(leave, "flat");
    gtk_box_append(GTK_BOX(lectern), leave);
    g_signal_connect_object(window, "action-state-changed::present", G_CALLBACK(on_presenting),
                            lectern, G_CONNECT_SWAPPED);
    return lectern;
}
