#include "app/guide/parts.h"

#include "app/window/dialogs.h"
#include "plot/drawing/text.h"

#define LEAST_TEXT_WIDTH 240

GtkWindow *ws_guide_dialog_new(GtkWindow *window, const char *title, GtkRequisition size,
                               GtkWidget *header, GtkWidget *body)
{
    GtkWidget *frame = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkEventController *keys = gtk_shortcut_controller_new();
    GtkWindow *dialog = g_object_new(ADW_TYPE_WINDOW, "title", title, "destroy-with-parent", TRUE,
                                     "content", frame, "height-request", 400, NULL);

    ws_dialog_place(dialog, window, size.width, size.height);
    gtk_widget_set_vexpand(body, TRUE);
    gtk_box_append(GTK_BOX(frame), header);
    gtk_box_append(GTK_BOX(frame), body);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("Escape|<Control>w"),
                         gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
    return dialog;
}

void ws_guide_leave_for(GtkWidget *widget, const char *action, const char *text)
{
    GtkWindow *dialog = GTK_WINDOW(gtk_widget_get_root(widget));
    GActionGroup *actions = G_ACTION_GROUP(gtk_window_get_transient_for(dialog));
    GVariant *parameter = text ? g_variant_new_string(text) : NULL;

    gtk_window_close(dialog);
    g_action_group_activate_action(actions, action, parameter);
}

GtkWidget *ws_guide_text_new(const char *text, const char *style)
{
    GtkWidget *label = ws_paragraph_new(style);
    g_autofree char *markup = ws_text_markup(text);

    /* GTK 4.8 measures a label wrongly if it may shrink to one letter. */
    gtk_label_set_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD);
    gtk_widget_set_size_request(label, LEAST_TEXT_WIDTH, -1);
    gtk_label_set_markup(GTK_LABEL(label), markup);
    return label;
}

GtkWidget *ws_guide_scroller_new(GtkWidget *child)
{
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                        "focusable", FALSE, "child",
                        g_object_new(GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "vscroll-policy",
                                     GTK_SCROLL_NATURAL, "child", child, NULL),
                        NULL);
}
