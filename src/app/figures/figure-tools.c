#include "app/figures/figure-tools.h"

#include "app/figures/instruments.h"
#include "app/guide/guide.h"
#include "base/i18n.h"
#include "plot/figure.h"

typedef struct {
    WsSession *session;
    WsView view;
    GtkWidget *reset, *choose, *fill, *remove;
} Tools;

static bool is_choice(const Tools *tools, const WsSetting *setting)
{
    return setting->choices && setting->choices != ws_switch_choices &&
           ws_view_obeys(tools->view, &ws_session_document(tools->session)->parameters, setting);
}

static void list_choices(GtkMenuButton *button, void *tools)
{
    g_autoptr(GMenu) menu = g_menu_new();

    for (const WsSetting *setting = ws_view_settings_table; setting->name; setting++)
        if (is_choice(tools, setting)) {
            g_autoptr(GMenuModel) section = ws_setting_menu_new(setting);
            g_menu_append_section(menu, _(setting->label), section);
        }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void update(void *state)
{
    const Tools *tools = state;
    const WsDocument *document = ws_session_document(tools->session);
    const bool alone = document->view.view == tools->view;
    const char *icon = alone ? "view-restore-symbolic" : "view-fullscreen-symbolic";
    const char *label = alone ? _("Back to the Page") : _("Fill the Window");
    const WsSetting *setting = ws_view_settings_table;

    while (setting->name && !is_choice(tools, setting))
        setting++;
    gtk_widget_set_visible(tools->choose, setting->name != NULL);
    gtk_widget_set_visible(tools->remove,
                           ws_view_takes_ruler(tools->view)
                               ? document->view.has_ruler
                               : tools->view == WS_VIEW_PROBE && document->view.n_probes > 0);
    if (g_strcmp0(gtk_button_get_icon_name(GTK_BUTTON(tools->fill)), icon) != 0) {
        gtk_button_set_icon_name(GTK_BUTTON(tools->fill), icon);
        ws_widget_name(tools->fill, label, label);
    }
}

/* For a figure's probes or its ruler. */
static GtkWidget *new_remover(WsSession *session, WsView view)
{
    const bool ruler = ws_view_takes_ruler(view);
    GtkWidget *button = ws_icon_button_new("window-close-symbolic",
                                           ruler ? _("Remove the Ruler") : _("Remove the Probes"));

    g_signal_connect_swapped(button, "clicked",
                             G_CALLBACK(ruler ? ws_remove_ruler : ws_remove_probes), session);
    return button;
}

GtkWidget *ws_figure_tools_new(WsSession *session, WsView view, GCallback reset, void *figure)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    Tools *tools = g_new(Tools, 1);

    *tools = (Tools){session,
                     view,
                     ws_icon_button_new("zoom-original-symbolic", _("Reset the View")),
                     g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "pan-down-symbolic", NULL),
                     g_object_new(GTK_TYPE_BUTTON, "visible", !ws_view_is_study(view), NULL),
                     new_remover(session, view)};
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(tools->choose), list_choices, tools,
                                          NULL);
    gtk_widget_add_css_class(box, "tools");
    gtk_widget_add_css_class(tools->fill, "fill");
    ws_widget_name(tools->choose, _("Choose What It Shows"), _("Choose What It Shows"));
    gtk_box_append(GTK_BOX(box), tools->reset);
    gtk_box_append(GTK_BOX(box), tools->choose);
    gtk_box_append(GTK_BOX(box), tools->fill);
    gtk_box_append(GTK_BOX(box), tools->remove);
    gtk_box_append(GTK_BOX(box), ws_figure_help_new(view));
    g_signal_connect_swapped(tools->reset, "clicked", reset, figure);
    g_signal_connect_swapped(tools->fill, "clicked", G_CALLBACK(ws_figure_tools_toggle_fill), box);
    ws_follow(box, session, update, tools);
    return box;
}

void ws_figure_tools_set_moved(GtkWidget *tools, bool moved)
{
    gtk_widget_set_visible(((const Tools *)ws_state_of(tools))->reset, moved);
}

void ws_figure_tools_toggle_fill(GtkWidget *tools)
{
    const Tools *state = ws_state_of(tools);

    if (ws_session_document(state->session)->view.view != state->view)
        ws_session_set(state->session, "view", state->view);
    else
        gtk_widget_activate_action(tools, "win.back-to-page", NULL);
}
