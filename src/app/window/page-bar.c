#include "app/controls/setting-row.h"
#include "app/controls/sweep-controls.h"
#include "app/window/bars.h"
#include "base/i18n.h"
#include "io/document-keys.h"

typedef struct {
    WsSession *session;
    GtkWidget *run_tools, *mesh_options, *raw, *study_options, *convergence, *sweep;
} PageBar;

static void update(void *state)
{
    const PageBar *bar = state;
    const WsView view = ws_session_document(bar->session)->view.view;
    const bool has_mesh = view == WS_VIEW_MESH_PAGE || view == WS_VIEW_MESH;

    gtk_widget_set_visible(bar->run_tools, !ws_view_is_study(view));
    gtk_widget_set_visible(bar->mesh_options, has_mesh);
    gtk_widget_set_visible(bar->raw, has_mesh || view == WS_VIEW_T_DOT ||
                                         ws_session_get(bar->session, "raw-slopes"));
    gtk_widget_set_visible(bar->study_options, ws_view_is_study(view));
    gtk_widget_set_visible(bar->convergence, view == WS_VIEW_CONVERGENCE);
    gtk_widget_set_visible(bar->sweep, view == WS_VIEW_SWEEP);
}

static void add_button(GtkWidget *box, const char *label, const char *action, const char *name)
{
    GtkWidget *button = gtk_toggle_button_new_with_label(label);

    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", name);
    gtk_box_append(GTK_BOX(box), button);
}

static GtkWidget *add_switch(GtkWidget *box, const char *name)
{
    const WsSetting *setting = ws_document_find_setting(name, NULL);
    g_autofree char *action = g_strconcat("win.", name, NULL);

    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(setting->label),
                                     "action-name", action, "tooltip-text", _(setting->help), NULL);
    gtk_box_append(GTK_BOX(box), button);
    return button;
}

static void add_views(GtkBuilder *builder)
{
    static const WsView studies[] = {WS_VIEW_CONVERGENCE, WS_VIEW_SWEEP, WS_VIEW_SPECTRUM,
                                     WS_VIEW_FIXED_MESH};
    g_autoptr(GMenu) figures = g_menu_new();

    for (const WsChoice *view = ws_view_choices; view->name; view++)
        if (ws_view_is_page(view->value))
            add_button(ws_built(builder, "pages"), _(view->label), "win.page", view->name);
        else if (!ws_view_is_study(view->value))
            ws_menu_append_choice(figures, _(view->label), "win.view", view->name);
    add_button(ws_built(builder, "pages"), _("Studies"), "win.page", "studies");
    for (size_t i = 0; i < G_N_ELEMENTS(studies); i++) {
        const WsChoice *study = ws_choice_find(ws_view_choices, (int)studies[i]);
        add_button(ws_built(builder, "studies"), _(study->label), "win.view", study->name);
    }
    g_object_set(ws_built(builder, "figures"), "menu-model", figures, NULL);
    ws_widget_name(ws_built(builder, "figures"), _("Show One Figure"), _("Show One Figure"));
}

GtkWidget *ws_page_bar_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/page-bar.ui");
    PageBar *bar = g_new(PageBar, 1);

    *bar = (PageBar){session,
                     ws_built(builder, "run_tools"),
                     ws_built(builder, "mesh_options"),
                     NULL,
                     ws_built(builder, "study_options"),
                     ws_built(builder, "convergence"),
                     ws_sweep_controls_new(session)};
    add_views(builder);

    GtkWidget *automatic = ws_auto_switch_new(
        session, "magnification", _("Auto"),
        _("Magnifies the deformation until it is plain to see, but never until lines cross."));

    gtk_box_append(GTK_BOX(bar->mesh_options), ws_setting_row_new(session, "magnification", NULL));
    gtk_box_append(GTK_BOX(bar->mesh_options), automatic);
    add_switch(bar->mesh_options, "overlay");
    add_switch(bar->mesh_options, "ghost");
    bar->raw = add_switch(bar->run_tools, "raw-slopes");
    gtk_box_reorder_child_after(GTK_BOX(bar->run_tools), bar->raw, NULL);

    gtk_box_append(GTK_BOX(bar->convergence), ws_setting_row_new(session, "levels", NULL));
    add_switch(bar->convergence, "all-orders");
    gtk_box_append(GTK_BOX(ws_built(builder, "root")), bar->sweep);
    ws_follow(ws_built(builder, "root"), session, update, bar);
    return ws_built_root(builder);
}
