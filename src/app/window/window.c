#include "app/window/window.h"

#include "app/figures/figure-picker.h"
#include "app/guide/guide.h"
#include "app/window/bars.h"
#include "app/window/clicker.h"
#include "app/window/colors.h"
#include "app/window/dialogs.h"
#include "app/window/export.h"
#include "app/window/files.h"
#include "app/window/fit.h"
#include "app/window/notice.h"
#include "app/window/session-actions.h"
#include "app/window/shortcuts.h"
#include "app/window/sidebar.h"

struct _WsWindow {
    AdwApplicationWindow parent;
    WsSession *session;
    WsBackup *backup;
    WsFiles *files;
    WsExporter *exporter;
    WsPreferences preferences;
    bool presenting, note_hidden, drawing;
    bool unfolded; /* in a narrow window, the sidebar lies over the figures */

    AdwBin *fit; /* these two lines are from the template */
    GtkWidget *frame, *overlay, *ground, *sidebar_room, *sidebar_slot, *content;
    GtkWidget *header, *sidebar, *slide_heading, *page_bar, *figures, *shape_page, *lectern;
};

G_DEFINE_FINAL_TYPE(WsWindow, ws_window, ADW_TYPE_APPLICATION_WINDOW)

/* Only a wide window's choice is remembered. */
static bool *sidebar_switch(WsWindow *window)
{
    return ws_fit_is_narrow(window->fit) ? &window->unfolded : &window->preferences.sidebar;
}

static void arrange(WsWindow *window)
{
    const bool sidebar = *sidebar_switch(window) && !window->presenting;

    if (!sidebar)
        ws_widget_release_focus(window->sidebar_slot);
    gtk_widget_set_visible(window->header, !window->presenting);
    gtk_widget_set_visible(window->sidebar_slot, sidebar);
    gtk_widget_set_visible(window->sidebar_room, sidebar && !ws_fit_is_narrow(window->fit));
    gtk_widget_set_visible(window->lectern, window->presenting);
    gtk_widget_set_visible(window->slide_heading,
                           (window->presenting || ws_fit_is_narrow(window->fit)) &&
                               !window->note_hidden);
    gtk_widget_set_visible(window->shape_page, window->drawing);
    gtk_widget_set_visible(window->page_bar, !window->drawing);
    gtk_widget_set_visible(window->figures, !window->drawing);
    ws_page_bar_set_presenting(window->page_bar, window->presenting);
    ws_action_show_on(G_ACTION_MAP(window), "show-note", !window->note_hidden);
    ws_widget_set_class(GTK_WIDGET(window), "presenting", window->presenting);
    ws_action_show_on(G_ACTION_MAP(window), "present", window->presenting);
    ws_action_show_on(G_ACTION_MAP(window), "sidebar", *sidebar_switch(window));
}

static void toggle_presentation(WsWindow *window)
{
    window->presenting = !window->presenting;
    (window->presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(GTK_WINDOW(window));
    arrange(window);
}

static void on_fullscreen(WsWindow *window)
{
    window->presenting &= gtk_window_is_fullscreen(GTK_WINDOW(window));
    arrange(window);
}

static void toggle_sidebar(WsWindow *window)
{
    *sidebar_switch(window) = !*sidebar_switch(window);
    arrange(window);
}

static void fold_sidebar(void *data)
{
    WsWindow *window = data;

    window->unfolded = false;
    arrange(window);
}

static void toggle_note(WsWindow *window)
{
    window->note_hidden = !window->note_hidden;
    arrange(window);
}

static void toggle_drawing(WsWindow *window)
{
    window->drawing = !window->drawing;
    fold_sidebar(window);
}

static void end_drawing(WsWindow *window)
{
    window->drawing = false;
    arrange(window);
}

/* Its field is in the sidebar, which a presentation hides. */
static void type_formula(WsWindow *window)
{
    if (window->presenting)
        toggle_presentation(window);
    *sidebar_switch(window) = true;
    arrange(window);
    ws_sidebar_open_formula(window->sidebar);
}

/* Ends the innermost thing that is going on. */
static void escape(WsWindow *window)
{
    const WsView view = ws_session_document(window->session)->view.view;
    const char *action = ws_session_is_working(window->session)              ? "stop"
                         : window->unfolded                                  ? "sidebar"
                         : window->drawing                                   ? "edit-shape"
                         : ws_session_replay(window->session) >= 0           ? "replay"
                         : !ws_view_is_page(view) && !ws_view_is_study(view) ? "back-to-page"
                         : window->presenting                                ? "present"
                                                                             : NULL;

    if (action)
        g_action_group_activate_action(G_ACTION_GROUP(window), action, NULL);
}

static void edit_note(WsWindow *window)
{
    ws_dialog_edit_note(GTK_WINDOW(window), window->session);
}

static void choose_figures(WsWindow *window)
{
    ws_figure_picker_show(GTK_WINDOW(window), window->session);
}

static const WsAction actions[] = {
    {"close", G_CALLBACK(gtk_window_close), WS_ACTION_PLAIN},
    {"escape", G_CALLBACK(escape), WS_ACTION_PLAIN},
    {"present", G_CALLBACK(toggle_presentation), WS_ACTION_TOGGLE},
    {"sidebar", G_CALLBACK(toggle_sidebar), WS_ACTION_TOGGLE},
    {"show-note", G_CALLBACK(toggle_note), WS_ACTION_TOGGLE},
    {"edit-shape", G_CALLBACK(toggle_drawing), WS_ACTION_PLAIN},
    {"formula", G_CALLBACK(type_formula), WS_ACTION_PLAIN},
    {"choose-figures", G_CALLBACK(choose_figures), WS_ACTION_PLAIN},
    {"edit-note", G_CALLBACK(edit_note), WS_ACTION_PLAIN},
    {"shortcuts", G_CALLBACK(ws_shortcuts_show), WS_ACTION_PLAIN},
    {"about", G_CALLBACK(ws_dialog_about), WS_ACTION_PLAIN},
    {0},
};

static gboolean ws_window_close_request(GtkWindow *widget)
{
    WsWindow *window = WS_WINDOW(widget);
    const WsDraft *draft = ws_session_draft(window->session);

    ws_commit_typing(widget);
    if (!ws_files_may_close(window->files))
        return TRUE;
    gtk_window_get_default_size(widget, &window->preferences.width, &window->preferences.height);
    window->preferences.maximized = gtk_window_is_maximized(widget);
    g_strlcpy(window->preferences.color_scheme, ws_colors_chosen(),
              sizeof window->preferences.color_scheme);
    window->preferences.image = ws_exporter_preferences(window->exporter);
    ws_preferences_save(&window->preferences,
                        ws_session_is_modified(window->session) ? draft->saved : draft->document,
                        draft->path);
    return GTK_WINDOW_CLASS(ws_window_parent_class)->close_request(widget);
}

/* A wide window can afford longer sliders, and a wide projector larger type. */
static void fit_width(WsWindow *window, GParamSpec *property G_GNUC_UNUSED, GdkSurface *surface)
{
    gtk_widget_set_size_request(window->sidebar_slot,
                                CLAMP(gdk_surface_get_width(surface) * 23 / 100, 300, 380), -1);
    ws_widget_set_class(GTK_WIDGET(window), "large", gdk_surface_get_width(surface) >= 1600);
}

static void ws_window_realize(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(ws_window_parent_class)->realize(widget);
    g_signal_connect_object(gtk_native_get_surface(GTK_NATIVE(widget)), "notify::width",
                            G_CALLBACK(fit_width), widget, G_CONNECT_SWAPPED);
}

/* Work in the background may hold the window for a while after it is gone from the screen. */
static void ws_window_unrealize(GtkWidget *widget)
{
    g_clear_pointer(&WS_WINDOW(widget)->backup, ws_backup_discard);
    ws_session_close(WS_WINDOW(widget)->session);
    GTK_WIDGET_CLASS(ws_window_parent_class)->unrealize(widget);
}

static void ws_window_finalize(GObject *object)
{
    WsWindow *window = WS_WINDOW(object);

    ws_files_free(window->files);
    ws_exporter_free(window->exporter);
    g_object_unref(window->session);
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
    gtk_widget_class_bind_template_child(widget_class, WsWindow, fit);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, overlay);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, ground);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, sidebar_room);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, sidebar_slot);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, content);
    gtk_widget_class_bind_template_child(widget_class, WsWindow, frame);
}

static void ws_window_init(WsWindow *window)
{
    gtk_widget_init_template(GTK_WIDGET(window));
    window->preferences = ws_preferences_load();
}

static void add_parts(WsWindow *window)
{
    WsSession *session = window->session;
    WsPageView *page = ws_page_view_new(session);
    GtkBox *content = GTK_BOX(window->content);

    window->files = ws_files_new(GTK_WINDOW(window), session);
    window->exporter =
        ws_exporter_new(GTK_WINDOW(window), session, page, window->preferences.image);
    window->header = ws_header_new(GTK_WINDOW(window), session);
    window->sidebar = ws_sidebar_new(session);
    window->lectern = ws_lectern_new(session);
    window->slide_heading = ws_slide_heading_new(session);
    window->page_bar = ws_page_bar_new(session);
    window->shape_page = ws_shape_page_new(session);
    window->figures = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);

    gtk_box_append(GTK_BOX(window->figures), ws_welcome_new(session));
    gtk_box_append(GTK_BOX(window->figures), GTK_WIDGET(page));
    gtk_box_append(GTK_BOX(window->figures), ws_transport_new(G_ACTION_MAP(window), session));
    gtk_box_append(content, window->slide_heading);
    gtk_box_append(content, window->page_bar);
    gtk_box_append(content, window->shape_page);
    gtk_box_append(content, ws_banner_new(session));
    gtk_box_append(content, window->figures);
    gtk_box_append(content, window->lectern);
    gtk_box_append(GTK_BOX(window->sidebar_slot), ws_dimensions_switch_new("narrow-only"));
    gtk_box_append(GTK_BOX(window->sidebar_slot), window->sidebar);
    gtk_box_prepend(GTK_BOX(window->frame), window->header);
    gtk_box_append(GTK_BOX(window->frame), ws_status_line_new(session));
    gtk_overlay_add_overlay(GTK_OVERLAY(window->overlay), ws_notice_new(session));
}

/* The sidebar folds when the window changes its form, and at a click beside it. */
static void attach_folding(WsWindow *window)
{
    GtkGesture *click = gtk_gesture_click_new();

    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(click), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(fold_sidebar), window);
    gtk_widget_add_controller(window->ground, GTK_EVENT_CONTROLLER(click));
    ws_fit_attach(window->fit, fold_sidebar, window);
}

WsWindow *ws_window_new(GtkApplication *application, WsDraft draft, WsBackup *backup)
{
    const bool first = !gtk_application_get_windows(application);
    WsWindow *window = g_object_new(WS_TYPE_WINDOW, "application", application, NULL);
    const WsPreferences stored = window->preferences;

    window->session = ws_session_new(draft);
    window->backup = backup;
    ws_backup_follow(backup, window->session);
    ws_actions_add(G_ACTION_MAP(window), actions, window);
    ws_session_actions_install(G_ACTION_MAP(window), window->session);
    if (first)
        ws_colors_choose(stored.color_scheme);
    ws_colors_install(GTK_APPLICATION_WINDOW(window));
    add_parts(window);
    ws_guide_attach(GTK_WINDOW(window), window->session);
    attach_folding(window);
    ws_shortcuts_attach(GTK_WIDGET(window), window->session);
    ws_clicker_attach(GTK_WIDGET(window));

    gtk_window_set_default_size(GTK_WINDOW(window), stored.width, stored.height);
    g_object_set(window, "maximized", stored.maximized, NULL);
    g_signal_connect(window, "action-state-changed::view", G_CALLBACK(end_drawing), NULL);
    ws_listen(window, window->session, "afresh", G_CALLBACK(end_drawing), window);
    g_signal_connect(window, "notify::fullscreened", G_CALLBACK(on_fullscreen), NULL);
    arrange(window);
    return window;
}

void ws_window_open(WsWindow *window, GFile *file)
{
    ws_files_take(window->files, file);
}

WsSession *ws_window_session(WsWindow *window)
{
    return window->session;
}
