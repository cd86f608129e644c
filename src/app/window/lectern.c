#include "app/controls/setting-row.h"
#include "app/window/bars.h"
#include "base/i18n.h"

GtkWidget *ws_lectern_new(WsSession *session)
{
    static const char *const settings[] = {"amplitude", "tension", "t-dot"};
    GtkWidget *lectern = g_object_new(GTK_TYPE_BOX, "spacing", 18, NULL);
    GtkWidget *leave = ws_icon_button_new("view-restore-symbolic", _("Leave the Presentation"));

    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
        gtk_box_append(GTK_BOX(lectern), ws_setting_row_new(session, settings[i], NULL));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(leave), "win.present");
    gtk_widget_add_css_class(leave, "flat");
    gtk_box_append(GTK_BOX(lectern), leave);
    return lectern;
}
