#include "app/window/window.h"

#include "app/window/actions.h"
#include "app/window/bars.h"
#include "app/window/files.h"
#include "app/window/menus.h"
#include "app/window/notice.h"
#include "app/window/shortcuts.h"
#include "base/i18n.h"
#include "plot/page.h"

G_DEFINE_FINAL_TYPE(WsWindow, ws_window, ADW_TYPE_APPLICATION_WINDOW)

void ws_window_notice(WsWindow *window, const char *message)
{
    if (ws_window_is_open(window))
        ws_notice_show(window->notice, message, NULL);
}

static void update_title(WsWindow *window)
{
    const WsDraft *draft = ws_session_draft(window->session);
    g_autofree char *file = draft->path ? g_filename_display_basename(draft->path) : NULL;
    g_autofree char *title = g_strconcat(ws_session_is_modified(window->session) ? "• " : "",
                                         file ? file : "Worldsheet", NULL);
    g_autofree char *long_title =
        file ? g_strconcat(title, " – Worldsheet", NULL) : g_strdup(title);

    adw_window_title_set_title(ADW_WINDOW_TITLE(window->title), title);
    if (g_strcmp0(gtk_window_get_title(GTK_WINDOW(window)), long_title) != 0)
        gtk_window_set_title(GTK_WINDOW(window), long_title);
}

/* Quick solves do not make the button flicker. */
static void update_solve_button(WsWindow *window)
{
    const WsResults *results = ws_session_results(window->session);
    const bool busy = results->running && results->lagging;
    const char *action = busy ? "win.stop" : "win.solve";

    if (g_strcmp0(gtk_actionable_get_action_name(GTK_ACTIONABLE(window->solve_button)), action) ==
        0)
        return;
    gtk_actionable_set_action_name(GTK_ACTIONABLE(window->solve_button), action);
    gtk_button_set_label(GTK_BUTTON(window->solve_button), busy ? _("Stop") : _("Solve"));
    ws_widget_set_class(window->solve_button, "destructive-action", busy);
}

void ws_window_update(WsWindow *window)
{
    const WsView view = ws_session_document(window->session)->view.view;

    if (!ws_window_is_open(window))
        return;
    if (ws_view_is_page(view))
        window->last_page = view;
    if (ws_view_is_study(view))
        window->last_study = view;
    gtk_widget_set_visible(window->header, !window->presenting);
    gtk_widget_set_visible(window->sidebar_slot,
                           !window->presenting && window->preferences.sidebar);
    ws_widget_set_class(GTK_WIDGET(window), "presenting", window->presenting);
    update_title(window);
    update_solve_button(window);
    ws_actions_update(window);
}

static void on_fullscreen(WsWindow *window)
{
    if (window->presenting && !gtk_window_is_fullscreen(GTK_WINDOW(window))) {
        window->presenting = false;
        ws_window_update(window);
    }
}

static gboolean ws_window_close_request(GtkWindow *widget)
{
    WsWindow *window = WS_WINDOW(widget);
    const WsDraft *draft = ws_session_draft(window->session);

    if (!window->may_close && ws_session_is_modified(window->session)) {
        ws_files_close(window);
        return TRUE;
    }
    gtk_window_get_default_size(widget, &window->preferences.width, &window->preferences.height);
    window->preferences.maximized = gtk_window_is_maximized(widget);
    ws_preferences_save(&window->preferences,
                        ws_session_is_modified(window->session) ? draft->saved : draft->document,
                        draft->path);
    return GTK_WINDOW_CLASS(ws_window_parent_class)->close_request(widget);
}

/* A wide window can afford longer sliders. */
static void fit_sidebar(WsWindow *window, GParamSpec *property G_GNUC_UNUSED, GdkSurface *surface)
{
    gtk_widget_set_size_request(window->sidebar_slot,
                                CLAMP(gdk_surface_get_width(surface) * 23 / 100, 300, 380), -1);
}

static void ws_window_realize(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(ws_window_parent_class)->realize(widget);
    g_signal_connect_object(gtk_native_get_surface(GTK_NATIVE(widget)), "notify::width",
                            G_CALLBACK(fit_sidebar), widget, G_CONNECT_SWAPPED);
}

/* Work in the background may hold the window for a while after it is gone from the screen. */
static void ws_window_unrealize(GtkWidget *widget)
{
    WsWindow *window = WS_WINDOW(widget);

    ws_session_close(window->session);
    ws_player_set_playing(window->player, false);
    if (window->chooser)
        gtk_native_dialog_destroy(window->chooser);
    g_clear_object(&window->chooser);
    GTK_WIDGET_CLASS(ws_window_parent_class)->unrealize(widget);
}

static void ws_window_finalize(GObject *object)
{
    WsWindow *window = WS_WINDOW(object);

    ws_player_free(window->player);
    g_object_unref(window->session);
    g_ptr_array_unref(window->exports);
    G_OBJECT_CLASS(ws_window_parent_class)->finalize(object);
}

static void ws_window_class_init(WsWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = ws_window_finalize;
    widget_class->realize = ws_window_realize;
    widget_class->unrealize = ws_window_unrealize;
    GTK_WINDOW_CLASS(class)->close_request = ws_window_close_request;
    gtk_widget_class_set_template_from_resource(widget_class, WS_RESOURCE_PATH "/ui/window.ui");
    gtk_widget_class_bind_template_child(widget_class, WsWindow, header);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, title);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, solve_button);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, examples_button);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, export_button);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, overlay);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, sidebar_slot);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, content);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, frame);
}

static void ws_window_init(WsWindow *window)
{
    gtk_widget_init_template(GTK_WIDGET(window));
    window->exports = g_ptr_array_new();
    window->last_study = WS_VIEW_CONVERGENCE;
    window->preferences = ws_preferences_load();
}

static void add_parts(WsWindow *window)
{
    GtkWidget *parts[] = {ws_page_bar_new(window), ws_banner_new(window->session),
                          GTK_WIDGET(window->page), ws_transport_new(window),
                          ws_lectern_new(window)};

    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_box_append(GTK_BOX(window->content), parts[i]);
    gtk_box_prepend(GTK_BOX(window->sidebar_slot), ws_sidebar_new(window));
    gtk_box_append(GTK_BOX(window->frame), ws_status_line_new(window->session));
    window->notice = ws_notice_new();
    gtk_overlay_add_overlay(GTK_OVERLAY(window->overlay), window->notice);
    ws_menus_attach(window);
}

WsWindow *ws_window_new(GtkApplication *application, bool resume)
{
    WsWindow *window = g_object_new(WS_TYPE_WINDOW, "application", application, NULL);

    window->session = ws_session_new(ws_preferences_load_draft(resume));
    window->player = ws_player_new(window->session, (void (*)(void *))ws_window_update, window);
    window->page = ws_page_view_new(window->session);
    ws_actions_install(window);
    add_parts(window);
    ws_shortcuts_attach(GTK_WIDGET(window));
    ws_files_accept_drops(window);

    gtk_window_set_default_size(GTK_WINDOW(window), window->preferences.width,
                                window->preferences.height);
    g_object_set(window, "maximized", window->preferences.maximized, NULL);
    g_signal_connect_object(window->session, "changed", G_CALLBACK(ws_window_update), window,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(window->session, "notice", G_CALLBACK(ws_window_notice), window,
                            G_CONNECT_SWAPPED);
    g_signal_connect(window, "notify::fullscreened", G_CALLBACK(on_fullscreen), NULL);
    ws_window_update(window);
    return window;
}
