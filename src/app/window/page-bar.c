#include "app/controls/setting-row.h"
#include "app/controls/sweep-controls.h"
#include "app/figures/probe-bar.h"
#include "app/layouts.h"
#include "app/window/bars.h"
#include "base/i18n.h"
#include "io/document-keys.h"
#include "plot/figure.h"
#include "plot/page.h"

/* So wide that chosen figures all stand in the top row. */
#define WIDE_PAGE 10

typedef struct {
    WsSession *session;
    GtkWidget *chosen, *run_tools, *options, *study_options, *convergence, *sweep;
    bool presenting;
} PageBar;

static void list_figures(GtkMenuButton *button, void *session)
{
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) figures = g_menu_new();

    g_menu_append(menu, _("Choose Figures and Controls…"), "win.choose-figures");
    g_menu_append_section(menu, NULL, G_MENU_MODEL(figures));
    for (const WsChoice *view = ws_view_choices; view->name; view++)
        if (ws_view_is_of_run(view->value) &&
            ws_view_suits(view->value, &ws_session_document(session)->parameters))
            ws_menu_append_choice(figures, _(view->label), "win.view", view->name);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static bool top_row_obeys(const WsDocument *document, const WsSetting *setting)
{
    const WsPage page = ws_page_for(&document->view, &document->parameters, WIDE_PAGE);

    for (const WsCell *cell = page.cells; cell < page.cells + page.count; cell++)
        if (cell->part.y == 0 && ws_view_obeys(cell->view, &document->parameters, setting))
            return true;
    return false;
}

/* Some pages stay plain, but for a switch that is on and a membrane's cut. In a presentation, the
 * controls that a note names are on the lectern. */
static bool offers(const PageBar *bar, const WsDocument *document, const WsSetting *setting)
{
    const WsView view = document->view.view;
    const bool plain = view == WS_VIEW_OVERVIEW || view == WS_VIEW_WATCH ||
                       view == WS_VIEW_MEASURE || view == WS_VIEW_CHOSEN;
    const bool switched_on =
        setting->choices == ws_switch_choices && ws_setting_get(setting, &document->view) != 0;

    return (!plain || switched_on ||
            (view != WS_VIEW_WATCH && g_str_equal(setting->name, "cut"))) &&
           top_row_obeys(document, setting) &&
           !(bar->presenting && ws_controls_have(document->controls, setting));
}

static void update(void *state)
{
    const PageBar *bar = state;
    const WsDocument *document = ws_session_document(bar->session);
    const WsView view = document->view.view;
    bool any = false;

    for (GtkWidget *option = gtk_widget_get_first_child(bar->options); option;
         option = gtk_widget_get_next_sibling(option)) {
        const bool offered =
            offers(bar, document, g_object_get_data(G_OBJECT(option), "ws-setting"));
        gtk_widget_set_visible(option, offered);
        any |= offered;
    }
    gtk_widget_set_visible(bar->options, any);
    gtk_widget_set_visible(bar->chosen, document->view.n_figures > 0 || view == WS_VIEW_CHOSEN);
    gtk_widget_set_visible(bar->run_tools, !ws_view_is_study(view));
    gtk_widget_set_visible(bar->study_options, ws_view_is_study(view));
    gtk_widget_set_visible(bar->convergence, view == WS_VIEW_CONVERGENCE);
    gtk_widget_set_visible(bar->sweep, view == WS_VIEW_SWEEP);
}

static GtkWidget *add_button(GtkWidget *box, const char *label, const char *action,
                             const char *name)
{
    GtkWidget *button = gtk_toggle_button_new_with_label(label);

    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", name);
    gtk_box_append(GTK_BOX(box), button);
    return button;
}

static void add_views(PageBar *bar, GtkBuilder *builder)
{
    static const WsView pages[] = {WS_VIEW_WATCH,     WS_VIEW_OVERVIEW,    WS_VIEW_FIELD_PAGE,
                                   WS_VIEW_MESH_PAGE, WS_VIEW_CHARGE_PAGE, WS_VIEW_MEASURE,
                                   WS_VIEW_CHOSEN};
    GtkWidget *row = ws_wrap_box_new(2);
    static const WsView studies[] = {WS_VIEW_CONVERGENCE, WS_VIEW_SWEEP, WS_VIEW_SPECTRUM,
                                     WS_VIEW_FIXED_MESH};

    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++) {
        const WsChoice *page = ws_choice_find(ws_view_choices, (int)pages[i]);
        GtkWidget *button = add_button(row, _(page->label), "win.page", page->name);
        bar->chosen = pages[i] == WS_VIEW_CHOSEN ? button : bar->chosen;
    }
    add_button(row, _("Studies"), "win.page", "studies");
    gtk_box_append(GTK_BOX(row), ws_built(builder, "figures"));
    gtk_widget_add_css_class(row, "pages");
    gtk_widget_set_hexpand(row, TRUE);
    gtk_box_prepend(GTK_BOX(ws_built(builder, "top")), row);
    for (size_t i = 0; i < G_N_ELEMENTS(studies); i++) {
        const WsChoice *study = ws_choice_find(ws_view_choices, (int)studies[i]);
        add_button(ws_built(builder, "studies"), _(study->label), "win.view", study->name);
    }
    ws_widget_name(ws_built(builder, "figures"), _("Show One Figure"), _("Show One Figure"));
}

/* The page, the lock, the time cursor and the camera have controls of their own. */
static bool is_option(const WsSetting *setting)
{
    static const char *const others[] = {"view",    "lock-scales", "cursor",
                                         "azimuth", "elevation",   NULL};

    return !g_strv_contains(others, setting->name);
}

static void add_options(const PageBar *bar)
{
    for (const WsSetting *setting = ws_view_settings_table; setting->name; setting++) {
        if (!is_option(setting))
            continue;
        GtkWidget *option = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
        gtk_box_append(GTK_BOX(option), ws_setting_row_new(bar->session, setting->name, NULL));
        if (setting->allows_auto)
            gtk_box_append(GTK_BOX(option), ws_auto_switch_new(bar->session, setting->name));
        gtk_widget_set_hexpand(option, !setting->choices);
        g_object_set_data(G_OBJECT(option), "ws-setting", (void *)setting);
        gtk_box_append(GTK_BOX(bar->options), option);
    }
}

GtkWidget *ws_page_bar_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/page-bar.ui");
    GtkBox *root = GTK_BOX(ws_built(builder, "root"));
    const WsSetting *lock = ws_document_find_setting("lock-scales", NULL);
    PageBar *bar = g_new(PageBar, 1);

    *bar = (PageBar){session,
                     NULL,
                     ws_built(builder, "run_tools"),
                     ws_wrap_box_new(8),
                     ws_wrap_box_new(14),
                     g_object_new(GTK_TYPE_BOX, "spacing", 8, "hexpand", FALSE, NULL),
                     .sweep = ws_sweep_controls_new(session)};
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(ws_built(builder, "figures")),
                                          list_figures, session, NULL);
    ws_widget_name(ws_built(builder, "lock"), _(lock->label), _(lock->help));
    add_views(bar, builder);
    add_options(bar);
    gtk_box_append(GTK_BOX(bar->convergence), ws_setting_row_new(session, "levels", NULL));
    gtk_box_append(GTK_BOX(bar->convergence), ws_setting_row_new(session, "all-orders", NULL));
    gtk_box_append(GTK_BOX(bar->study_options), ws_built(builder, "studies"));
    gtk_box_append(GTK_BOX(bar->study_options), bar->convergence);
    gtk_box_append(GTK_BOX(bar->study_options), bar->sweep);
    gtk_box_append(root, ws_probe_bar_new(session));
    gtk_box_append(root, bar->options);
    gtk_box_append(root, bar->study_options);
    ws_follow(root, session, update, bar);
    return ws_built_root(builder);
}

void ws_page_bar_set_presenting(GtkWidget *page_bar, bool presenting)
{
    PageBar *bar = ws_state_of(page_bar);

    bar->presenting = presenting;
    update(bar);
}
