/* The tour. It has a session of its own, and so touches nothing of the user's work. */
#include "app/controls/setting-row.h"
#include "app/figures/page-view.h"
#include "app/guide/guide.h"
#include "app/guide/parts.h"
#include "app/guide/texts.h"
#include "app/state/player.h"
#include "app/window/bars.h"
#include "app/window/clicker.h"
#include "base/i18n.h"

typedef struct {
    GStrv steps;
    int step;
    WsSession *session;
    WsPlayer *player;
    GSimpleActionGroup *actions;
    GtkWindow *dialog;
    GtkWidget *count, *title, *note, *play, *control, *next;
} Tour;

static bool is_last(const Tour *tour)
{
    return !tour->steps[tour->step + 1];
}

static WsDraft load_step(const Tour *tour)
{
    WsDocument *document = ws_texts_document(WS_TEXTS_TOUR, tour->steps[tour->step], NULL);

    document->method = WS_METHOD_DIRECT;
    return (WsDraft){.document = document};
}

static void show_playing(void *state)
{
    const Tour *tour = state;
    const bool playing = ws_player_is_playing(tour->player);
    const char *name = playing ? _("Pause") : _("Play");

    gtk_button_set_icon_name(GTK_BUTTON(tour->play), playing ? "media-playback-pause-symbolic"
                                                             : "media-playback-start-symbolic");
    ws_widget_name(tour->play, name, name);
}

/* A wave that stood still would hide the point, unless the user has asked for no animations. */
static bool plays_by_itself(const Tour *tour)
{
    return ws_session_document(tour->session)->view.view == WS_VIEW_WAVE &&
           adw_get_enable_animations(tour->play);
}

static void show_step(const Tour *tour)
{
    const WsDocument *document = ws_session_document(tour->session);
    g_autofree char *count =
        g_strdup_printf(_("Step %d of %u"), tour->step + 1, g_strv_length(tour->steps));

    gtk_label_set_text(GTK_LABEL(tour->count), count);
    gtk_label_set_text(GTK_LABEL(tour->title), document->title);
    gtk_label_set_text(GTK_LABEL(tour->note), document->note);
    gtk_button_set_label(GTK_BUTTON(tour->next), is_last(tour) ? _("Done") : _("Next"));
    gtk_widget_grab_focus(tour->next);
    adw_bin_set_child(ADW_BIN(tour->control),
                      ws_setting_row_new(tour->session, document->controls[0]->name, NULL));
    ws_action_enable(G_ACTION_MAP(tour->actions), "previous", tour->step > 0);
    ws_player_set_playing(tour->player, plays_by_itself(tour));
    show_playing((void *)tour);
}

static void go_to(Tour *tour, int step)
{
    tour->step = step;
    ws_session_replace(tour->session, load_step(tour));
    show_step(tour);
}

static void go_on(Tour *tour)
{
    if (is_last(tour))
        gtk_window_close(tour->dialog);
    else
        go_to(tour, tour->step + 1);
}

static void go_back(Tour *tour)
{
    go_to(tour, tour->step - 1);
}

static void toggle_playing(const Tour *tour)
{
    ws_player_set_playing(tour->player, !ws_player_is_playing(tour->player));
}

/* A figure of the tour has no page to go back to. */
static void hide_fill_buttons(GtkWidget *widget)
{
    if (gtk_widget_has_css_class(widget, "fill"))
        gtk_widget_set_visible(widget, FALSE);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        hide_fill_buttons(child);
}

static GtkWidget *body_new(const Tour *tour)
{
    GtkWidget *body = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0),
              *stage = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6),
              *controls = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 14),
              *page = GTK_WIDGET(ws_page_view_new(tour->session));

    hide_fill_buttons(page);
    gtk_widget_add_css_class(stage, "tour");
    gtk_widget_add_css_class(controls, "handle");
    gtk_box_append(GTK_BOX(controls), tour->play);
    gtk_box_append(GTK_BOX(controls), tour->control);
    gtk_box_append(GTK_BOX(stage), tour->title);
    gtk_box_append(GTK_BOX(stage), tour->note);
    gtk_box_append(GTK_BOX(stage), page);
    gtk_box_append(GTK_BOX(stage), controls);
    gtk_box_append(GTK_BOX(body), stage);
    gtk_box_append(GTK_BOX(body), ws_status_line_new(tour->session));
    return body;
}

static GtkWidget *header_new(const Tour *tour)
{
    GtkWidget *header = g_object_new(ADW_TYPE_HEADER_BAR, "title-widget", tour->count, NULL);

    gtk_widget_add_css_class(tour->count, "title");
    gtk_widget_add_css_class(tour->next, "suggested-action");
    adw_header_bar_pack_start(
        ADW_HEADER_BAR(header),
        g_object_new(GTK_TYPE_BUTTON, "label", _("Back"), "action-name", "win.previous", NULL));
    adw_header_bar_pack_end(ADW_HEADER_BAR(header), tour->next);
    return header;
}

static void end(const Tour *tour)
{
    ws_player_set_playing(tour->player, false);
    ws_session_close(tour->session);
}

static void tour_free(void *data)
{
    Tour *tour = data;

    ws_player_free(tour->player);
    g_object_unref(tour->actions);
    g_object_unref(tour->session);
    g_strfreev(tour->steps);
    g_free(tour);
}

GtkWindow *ws_tour_new(GtkWindow *window, WsSession *work G_GNUC_UNUSED)
{
    /* By these names, the keys of a clicker work here too. */
    static const WsAction actions[] = {
        {.name = "next", .run = G_CALLBACK(go_on), .kind = WS_ACTION_PLAIN},
        {.name = "previous", .run = G_CALLBACK(go_back), .kind = WS_ACTION_PLAIN},
        {.name = "play", .run = G_CALLBACK(toggle_playing), .kind = WS_ACTION_PLAIN},
        {0},
    };
    Tour *tour = g_new(Tour, 1);

    *tour = (Tour){
        .steps = ws_texts_entries(WS_TEXTS_TOUR),
        .actions = g_simple_action_group_new(),
        .count = gtk_label_new(NULL),
        .title = ws_guide_text_new("", "title-2"),
        .note = ws_guide_text_new("", "tour-note"),
        .play = g_object_new(GTK_TYPE_BUTTON, "action-name", "win.play", NULL),
        .control = g_object_new(ADW_TYPE_BIN, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL),
        .next = g_object_new(GTK_TYPE_BUTTON, "action-name", "win.next", "width-request", 90, NULL),
    };
    tour->session = ws_session_new(load_step(tour));
    tour->player = ws_player_new(tour->session, show_playing, tour);
    tour->dialog =
        ws_guide_dialog_new(window, _("Tour"), (GtkRequisition){.width = 960, .height = 740},
                            header_new(tour), body_new(tour));
    ws_actions_add(G_ACTION_MAP(tour->actions), actions, tour);
    gtk_widget_insert_action_group(GTK_WIDGET(tour->dialog), "win", G_ACTION_GROUP(tour->actions));
    g_object_set_data_full(G_OBJECT(tour->dialog), "ws-state", tour, tour_free);
    g_signal_connect_swapped(tour->dialog, "unrealize", G_CALLBACK(end), tour);
    gtk_window_set_modal(tour->dialog, TRUE);
    ws_clicker_attach(GTK_WIDGET(tour->dialog));
    show_step(tour);
    return tour->dialog;
}
