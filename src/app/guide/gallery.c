/* The examples as cards under their headings, with a search. */
#include "app/guide/columns.h"
#include "app/guide/guide.h"
#include "app/guide/parts.h"
#include "app/guide/pictures.h"
#include "app/state/sequence.h"
#include "base/i18n.h"

typedef struct {
    GtkWidget *search;
    GtkWidget *groups;  /* each is a heading and then the columns of its cards */
    GtkWidget *nothing; /* shown if no card is */
    GtkWidget *best;    /* the card that Enter opens: the first whose title matches, or else text */
} Gallery;

static void open_card(GtkWidget *card)
{
    const WsExample *example = g_object_get_data(G_OBJECT(card), "ws-example");

    ws_guide_leave_for(card, "example", example->name);
}

static GtkWidget *card_new(const WsExample *example, const char *heading)
{
    g_autoptr(WsDocument) document = ws_example_load(example->name, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 5), *title = ws_paragraph_new(NULL);
    GtkWidget *card = g_object_new(GTK_TYPE_BUTTON, "child", box, "has-frame", FALSE, NULL);

    gtk_label_set_text(GTK_LABEL(title), document->title);
    gtk_box_append(GTK_BOX(box), ws_example_picture_new(example));
    gtk_box_append(GTK_BOX(box), title);
    gtk_widget_add_css_class(card, "example");
    ws_widget_name(card, document->title, document->note);
    g_object_set_data(G_OBJECT(card), "ws-example", (void *)example);
    g_object_set_data_full(G_OBJECT(card), "ws-title", g_strdup(document->title), g_free);
    g_object_set_data_full(
        G_OBJECT(card), "ws-words",
        g_strjoin(" ", document->title, document->note, heading, example->name, NULL), g_free);
    g_signal_connect(card, "clicked", G_CALLBACK(open_card), NULL);
    return card;
}

static void add_cards(const Gallery *gallery, const WsExample *current)
{
    GtkWidget *cards = NULL;
    const char *heading = NULL;

    for (const WsExample *example = ws_examples; example->name; example++) {
        if (example->heading) {
            GtkWidget *group = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
            heading = _(example->heading);
            cards = ws_columns_new();
            gtk_box_append(GTK_BOX(group), ws_guide_text_new(heading, "title-4"));
            gtk_box_append(GTK_BOX(group), cards);
            gtk_box_append(GTK_BOX(gallery->groups), group);
        }
        GtkWidget *card = card_new(example, heading);
        ws_widget_set_class(card, "current", example == current);
        gtk_box_append(GTK_BOX(cards), card);
    }
}

static bool matches(GtkWidget *card, const char *key, const char *query)
{
    return g_str_match_string(query, g_object_get_data(G_OBJECT(card), key), TRUE);
}

static void filter(Gallery *gallery)
{
    const char *query = gtk_editable_get_text(GTK_EDITABLE(gallery->search));
    GtkWidget *by_title = NULL, *by_words = NULL;

    for (GtkWidget *group = gtk_widget_get_first_child(gallery->groups); group;
         group = gtk_widget_get_next_sibling(group)) {
        bool any = false;
        for (GtkWidget *card = gtk_widget_get_first_child(gtk_widget_get_last_child(group)); card;
             card = gtk_widget_get_next_sibling(card)) {
            const bool found = matches(card, "ws-words", query);
            gtk_widget_set_visible(card, found);
            any |= found;
            if (!by_words && found)
                by_words = card;
            if (!by_title && matches(card, "ws-title", query))
                by_title = card;
        }
        gtk_widget_set_visible(group, any);
    }
    if (gallery->best)
        gtk_widget_remove_css_class(gallery->best, "best");
    gallery->best = by_title ? by_title : by_words;
    if (gallery->best && *query)
        gtk_widget_add_css_class(gallery->best, "best");
    gtk_widget_set_visible(gallery->nothing, !gallery->best);
}

static void open_best(const Gallery *gallery)
{
    if (gallery->best)
        open_card(gallery->best);
}

static gboolean on_search_key(const Gallery *gallery, guint key)
{
    return key == GDK_KEY_Down && gallery->best && gtk_widget_grab_focus(gallery->best);
}

static void start_lecture(GtkWidget *button)
{
    ws_guide_leave_for(button, "lecture", NULL);
}

static GtkWidget *header_new(Gallery *gallery)
{
    GtkWidget *header = g_object_new(ADW_TYPE_HEADER_BAR, "title-widget", gallery->search, NULL);
    GtkWidget *lecture = gtk_button_new_with_label(_("Lecture"));
    GtkEventController *keys = gtk_event_controller_key_new();

    gtk_widget_set_tooltip_text(lecture, _("Presents the examples one after another."));
    adw_header_bar_pack_start(ADW_HEADER_BAR(header), lecture);
    ws_widget_name(gallery->search, _("Search the examples"), NULL);
    g_object_set(gallery->search, "placeholder-text", _("Search the examples"), NULL);
    gtk_editable_set_max_width_chars(GTK_EDITABLE(gallery->search), 30);
    gtk_widget_add_controller(gallery->search, keys);
    g_signal_connect(lecture, "clicked", G_CALLBACK(start_lecture), NULL);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_search_key), gallery);
    g_signal_connect_swapped(gallery->search, "changed", G_CALLBACK(filter), gallery);
    g_signal_connect_swapped(gallery->search, "activate", G_CALLBACK(open_best), gallery);
    return header;
}

GtkWindow *ws_gallery_new(GtkWindow *window, WsSession *session)
{
    Gallery *gallery = g_new(Gallery, 1);

    *gallery = (Gallery){
        .search = gtk_search_entry_new(),
        .groups = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12),
        .nothing = g_object_new(ADW_TYPE_STATUS_PAGE, "icon-name", "edit-find-symbolic", "title",
                                _("No Example Found"), "description",
                                _("Try a single word, such as “wall” or “charge”."), NULL)};
    gtk_widget_add_css_class(gallery->groups, "gallery");
    add_cards(gallery, ws_example_of(ws_session_document(session)));
    filter(gallery);

    GtkWidget *body =
        g_object_new(GTK_TYPE_OVERLAY, "child", ws_guide_scroller_new(gallery->groups), NULL);
    GtkWindow *dialog =
        ws_guide_dialog_new(window, _("Examples"), (GtkRequisition){.width = 1180, .height = 820},
                            header_new(gallery), body);
    gtk_overlay_add_overlay(GTK_OVERLAY(body), gallery->nothing);
    g_object_set_data_full(G_OBJECT(dialog), "ws-state", gallery, g_free);
    gtk_window_set_modal(dialog, TRUE);
    gtk_window_set_focus(dialog, gallery->search);
    gtk_search_entry_set_key_capture_widget(GTK_SEARCH_ENTRY(gallery->search), body);
    g_signal_connect_swapped(gallery->search, "stop-search", G_CALLBACK(gtk_window_close), dialog);
    return dialog;
}
