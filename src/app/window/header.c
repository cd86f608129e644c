#include "app/controls/choices.h"
#include "app/window/bars.h"
#include "base/i18n.h"

typedef struct {
    WsSession *session;
    GtkWindow *window;
    GtkWidget *title, *solve;
} Header;

static void update_title(const Header *header)
{
    const WsDraft *draft = ws_session_draft(header->session);
    g_autofree char *file = draft->path ? g_filename_display_basename(draft->path) : NULL;
    g_autofree char *title = g_strconcat(ws_session_is_modified(header->session) ? "• " : "",
                                         file ? file : "Worldsheet", NULL);
    g_autofree char *long_title =
        file ? g_strconcat(title, " – Worldsheet", NULL) : g_strdup(title);

    adw_window_title_set_title(ADW_WINDOW_TITLE(header->title), title);
    if (g_strcmp0(gtk_window_get_title(header->window), long_title) != 0)
        gtk_window_set_title(header->window, long_title);
}

/* Quick solves do not make the button flicker. */
static void update_solve_button(const Header *header)
{
    const WsResults *results = ws_session_results(header->session);
    const bool busy =
        (results->running && results->lagging) || ws_session_estimation(header->session)->lagging;
    const char *action = busy ? "win.stop" : "win.solve";

    if (g_strcmp0(gtk_actionable_get_action_name(GTK_ACTIONABLE(header->solve)), action) == 0)
        return;
    gtk_actionable_set_action_name(GTK_ACTIONABLE(header->solve), action);
    gtk_button_set_icon_name(GTK_BUTTON(header->solve),
                             busy ? "media-playback-stop-symbolic" : "view-refresh-symbolic");
    ws_widget_name(header->solve, busy ? _("Stop") : _("Solve"),
                   busy ? _("Stop") : _("Solve again"));
    ws_widget_set_class(header->solve, "destructive-action", busy);
}

static void update(void *header)
{
    update_title(header);
    update_solve_button(header);
}

GtkWidget *ws_dimensions_switch_new(const char *form)
{
    GtkWidget *buttons = ws_choice_buttons_new(ws_settings_find(ws_parameter_table, "dimensions"));

    gtk_widget_set_hexpand(buttons, FALSE);
    gtk_widget_add_css_class(buttons, "dimensions");
    gtk_widget_add_css_class(buttons, form);
    return buttons;
}

GtkWidget *ws_header_new(GtkWindow *window, WsSession *session)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/menus.ui");
    Header *header = g_new(Header, 1);

    gtk_builder_add_from_resource(builder, WS_RESOURCE_PATH "/ui/header.ui", NULL);
    *header =
        (Header){session, window, ws_built(builder, "title"), ws_built(builder, "solve_button")};
    ws_widget_name(ws_built(builder, "export_button"), _("Export"), NULL);
    ws_widget_name(ws_built(builder, "export_icon"), _("Export"), _("Export"));
    ws_widget_name(ws_built(builder, "menu_button"), _("Main Menu"), _("Main Menu"));
    adw_header_bar_pack_start(ADW_HEADER_BAR(ws_built(builder, "root")),
                              ws_dimensions_switch_new("wide-only"));
    ws_follow(ws_built(builder, "root"), session, update, header);
    return ws_built_root(builder);
}
