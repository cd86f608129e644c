#include "app/figures/figure-picker.h"

#include "app/layouts.h"
#include "base/i18n.h"
#include "io/document-keys.h"
#include "plot/figure.h"
#include "plot/view-lists.h"

#define THUMBNAIL_WIDTH 150
#define THUMBNAIL_HEIGHT 104
#define THUMBNAIL_SCALE 0.5

/* A button for a figure or, if it has a setting, for a control. */
typedef struct {
    WsSession *session;
    WsView figure;
    const WsSetting *setting;
    GtkWidget *button, *number;
} Offer;

static int count_controls(const WsDocument *document)
{
    int count = 0;

    while (document->controls[count])
        count++;
    return count;
}

static int place_of(const Offer *offer, const WsDocument *document)
{
    if (!offer->setting)
        return ws_chosen_place(&document->view, offer->figure);
    for (int i = 0; document->controls[i]; i++)
        if (document->controls[i] == offer->setting)
            return i;
    return -1;
}

static void update(void *state)
{
    const Offer *offer = state;
    const WsDocument *document = ws_session_document(offer->session);
    const int place = place_of(offer, document);
    const bool has_room = offer->setting ? count_controls(document) < WS_MOST_CONTROLS
                                         : document->view.n_figures < WS_MOST_CHOSEN;

    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(offer->button), place >= 0);
    gtk_widget_set_sensitive(offer->button, place >= 0 || has_room);
    /* It keeps its room, so that no button moves under the pointer. */
    gtk_widget_set_opacity(offer->number, place >= 0);
    ws_label_update(GTK_LABEL(offer->number), ws_number_fixed(place + 1, 0).text);
}

static void on_clicked(const Offer *offer)
{
    WsDocument *changed = ws_document_copy(ws_session_document(offer->session));
    const int place = place_of(offer, changed), count = count_controls(changed);

    if (!offer->setting)
        ws_choose_figure(&changed->view, offer->figure, place < 0);
    else if (place < 0 && count < WS_MOST_CONTROLS)
        changed->controls[count] = offer->setting;
    for (int i = place; offer->setting && place >= 0 && i < count; i++)
        changed->controls[i] = changed->controls[i + 1];
    ws_session_edit(offer->session, changed);
}

static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data)
{
    const Offer *offer = data;
    const WsTheme theme =
        ws_theme(adw_style_manager_get_dark(adw_style_manager_get_default()), false);
    const WsBox box = {0, 0, width / THUMBNAIL_SCALE, height / THUMBNAIL_SCALE};
    const WsScene scene = ws_session_scene(offer->session);
    WsCanvas canvas = {
        .cr = cr, .theme = &theme, .pixels = THUMBNAIL_SCALE * ws_widget_scale(GTK_WIDGET(area))};

    cairo_scale(cr, THUMBNAIL_SCALE, THUMBNAIL_SCALE);
    ws_rounded_path(&canvas, box, 10);
    ws_set_color(&canvas, theme.paper);
    cairo_fill(cr);
    ws_figure_draw(&canvas, offer->figure, &scene, box);
    ws_frame_clear(&canvas.frame);
}

static GtkWidget *add_thumbnail(Offer *offer, GtkWidget *caption)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", THUMBNAIL_WIDTH,
                                   "content-height", THUMBNAIL_HEIGHT, NULL);

    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw_thumbnail, offer, NULL);
    g_object_set(gtk_widget_get_first_child(caption), "ellipsize", PANGO_ELLIPSIZE_END,
                 "max-width-chars", 1, "hexpand", TRUE, "xalign", 0.0, NULL);
    gtk_box_append(GTK_BOX(box), area);
    gtk_box_append(GTK_BOX(box), caption);
    return box;
}

static void add_offer(GtkWidget *list, Offer wanted, const char *label, const char *tooltip)
{
    Offer *offer = g_memdup2(&wanted, sizeof wanted);
    GtkWidget *caption = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    offer->button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "hexpand", FALSE, NULL);
    offer->number = g_object_new(GTK_TYPE_LABEL, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(offer->number, "number");
    gtk_box_append(GTK_BOX(caption), gtk_label_new(label));
    gtk_box_append(GTK_BOX(caption), offer->number);
    gtk_button_set_child(GTK_BUTTON(offer->button),
                         offer->setting ? caption : add_thumbnail(offer, caption));
    ws_widget_name(offer->button, label, tooltip);
    g_signal_connect_swapped(offer->button, "clicked", G_CALLBACK(on_clicked), offer);
    ws_follow(offer->button, offer->session, update, offer);
    gtk_box_append(GTK_BOX(list), offer->button);
}

static void offer_figures(GtkWidget *list, WsSession *session)
{
    const WsDocument *document = ws_session_document(session);

    for (const WsChoice *view = ws_view_choices; view->name; view++)
        if (ws_chosen_place(&document->view, view->value) >= 0 ||
            (ws_view_is_of_run(view->value) && ws_view_suits(view->value, &document->parameters)))
            add_offer(list, (Offer){.session = session, .figure = view->value}, _(view->label),
                      _(view->label));
}

/* The page, the time cursor and the camera have controls of their own. */
static void offer_controls(GtkWidget *list, WsSession *session)
{
    static const char *const others[] = {"view", "cursor", "azimuth", "elevation", NULL};
    const WsDocument *document = ws_session_document(session);

    for (const WsSection *section = ws_sections; section < ws_sections + WS_N_SECTIONS; section++)
        for (const WsSetting *setting = section->table; setting->name; setting++)
            if (ws_controls_have(document->controls, setting) ||
                (ws_parameters_use(&document->parameters, setting) &&
                 !g_strv_contains(others, setting->name)))
                add_offer(list, (Offer){.session = session, .setting = setting}, _(setting->label),
                          _(setting->help));
}

static GtkWidget *add_page(GtkWidget *stack, const char *title, const char *icon, const char *hint)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 10), *list = ws_wrap_box_new(4);
    GtkWidget *label = ws_paragraph_new("dim-label");
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "vexpand", TRUE, "child", box, NULL);

    gtk_label_set_text(GTK_LABEL(label), hint);
    gtk_widget_add_css_class(box, "offers");
    gtk_box_append(GTK_BOX(box), label);
    gtk_box_append(GTK_BOX(box), list);
    g_object_set(gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(scroller)), "scroll-to-focus",
                 TRUE, NULL);
    adw_view_stack_page_set_icon_name(
        adw_view_stack_add_titled(ADW_VIEW_STACK(stack), scroller, NULL, title), icon);
    return list;
}

void ws_figure_picker_show(GtkWindow *window, WsSession *session)
{
    GtkWidget *stack = adw_view_stack_new(), *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *switcher = g_object_new(ADW_TYPE_VIEW_SWITCHER, "stack", stack, "policy",
                                       ADW_VIEW_SWITCHER_POLICY_WIDE, NULL);
    GtkWidget *header = g_object_new(ADW_TYPE_HEADER_BAR, "title-widget", switcher,
                                     "show-end-title-buttons", FALSE, NULL);
    GtkWidget *done =
        g_object_new(GTK_TYPE_BUTTON, "label", _("Done"), "action-name", "window.close", NULL);
    GtkWidget *dialog = g_object_new(
        ADW_TYPE_WINDOW, "title", _("Figures and Controls"), "transient-for", window, "modal", TRUE,
        "destroy-with-parent", TRUE, "content", content, "default-width",
        gtk_widget_get_width(GTK_WIDGET(window)) > 900 ? 714 : 548, "default-height",
        CLAMP(gtk_widget_get_height(GTK_WIDGET(window)) - 60, 400, 680), NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();

    offer_figures(
        add_page(stack, _("Figures"), "view-grid-symbolic",
                 _("Pick up to four figures for this document. The first is the largest.")),
        session);
    offer_controls(
        add_page(
            stack, _("Controls"), "emblem-system-symbolic",
            _("Pick up to eight controls. They stand under the figures in a presentation, and are marked in the sidebar.")),
        session);
    gtk_widget_add_css_class(done, "suggested-action");
    adw_header_bar_pack_end(ADW_HEADER_BAR(header), done);
    gtk_box_append(GTK_BOX(content), header);
    gtk_box_append(GTK_BOX(content), stack);
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(dialog, keys);
    gtk_window_present(GTK_WINDOW(dialog));
}
