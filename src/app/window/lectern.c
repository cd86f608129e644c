#include "app/controls/setting-row.h"
#include "app/layouts.h"
#include "app/window/bars.h"
#include "base/i18n.h"
#include "io/document-keys.h"

#include <string.h>

typedef struct {
    WsSession *session;
    GtkWidget *controls;
    const WsSetting *shown[WS_MOST_CONTROLS + 1];
} Lectern;

static void add_control(const Lectern *lectern, const WsSetting *setting)
{
    GtkWidget *row = ws_setting_row_new(lectern->session, setting->name, NULL);

    gtk_widget_set_hexpand(row, setting->kind != WS_SETTING_CHOICE);
    if (setting->allows_auto)
        gtk_box_append(GTK_BOX(row), ws_auto_switch_new(lectern->session, setting->name));
    gtk_box_append(GTK_BOX(lectern->controls), row);
}

static void update(void *state)
{
    static const char *const usual[] = {"amplitude", "tension", "t-dot"};
    Lectern *lectern = state;
    const WsSetting *const *named = ws_session_document(lectern->session)->controls;
    GtkWidget *child = gtk_widget_get_first_child(lectern->controls);

    if (child && ws_controls_equal(named, lectern->shown))
        return;
    memcpy(lectern->shown, named, sizeof lectern->shown);
    ws_widget_release_focus(lectern->controls);
    for (; child; child = gtk_widget_get_first_child(lectern->controls))
        gtk_box_remove(GTK_BOX(lectern->controls), child);
    for (size_t i = 0; !*named && i < G_N_ELEMENTS(usual); i++)
        add_control(lectern, ws_document_find_setting(usual[i], NULL));
    for (; *named; named++)
        add_control(lectern, *named);
}

GtkWidget *ws_lectern_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/lectern.ui");
    Lectern *lectern = g_new(Lectern, 1);

    *lectern = (Lectern){session, .controls = ws_wrap_box_new(18)};
    gtk_widget_set_hexpand(lectern->controls, TRUE);
    gtk_box_prepend(GTK_BOX(ws_built(builder, "root")), lectern->controls);
    ws_follow(ws_built(builder, "root"), session, update, lectern);
    return ws_built_root(builder);
}
