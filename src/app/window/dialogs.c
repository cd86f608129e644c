#include "app/window/dialogs.h"

#include "base/i18n.h"
#include "config.h"
#include "io/document-keys.h"

static void add_text(GtkWidget *box, const char *text, const char *style)
{
    GtkWidget *label = ws_paragraph_new(style);

    g_object_set(label, "label", text, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
    gtk_box_append(GTK_BOX(box), label);
}

/* libadwaita 1.7 measures the dialog's own heading wrongly, with warnings. */
AdwMessageDialog *ws_dialog_new(GtkWindow *window, const char *heading, const char *body)
{
    GtkWidget *texts = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                    "spacing", 10, "width-request", 340, NULL);
    GtkWidget *dialog = g_object_new(ADW_TYPE_MESSAGE_DIALOG, "transient-for", window,
                                     "extra-child", texts, "title", heading, NULL);

    add_text(texts, heading, "title-2");
    add_text(texts, body, NULL);
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(dialog), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_relation(GTK_ACCESSIBLE(dialog), GTK_ACCESSIBLE_RELATION_DESCRIBED_BY,
                                   gtk_widget_get_last_child(texts), NULL, -1);
    ws_widget_name(dialog, heading, NULL);
    return ADW_MESSAGE_DIALOG(dialog);
}

void ws_dialog_tell(GtkWindow *window, const char *heading, const char *body)
{
    if (!gtk_widget_get_realized(GTK_WIDGET(window))) {
        g_printerr("%s: %s\n", heading, body);
        return;
    }

    AdwMessageDialog *dialog = ws_dialog_new(window, heading, body);
    adw_message_dialog_add_response(dialog, "close", _("Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

/* `apply` gets the builder, which lives as long as the handler. */
static GtkBuilder *present(GtkWindow *window, const char *path,
                           void (*apply)(GtkWindow *dialog, const char *response,
                                         GtkBuilder *builder))
{
    GtkBuilder *builder = gtk_builder_new_from_resource(path);
    GtkWindow *dialog = GTK_WINDOW(ws_built(builder, "root"));

    gtk_window_set_transient_for(dialog, window);
    g_signal_connect(dialog, "response::apply", G_CALLBACK(apply), builder);
    g_signal_connect_swapped(dialog, "unrealize", G_CALLBACK(g_object_unref), builder);
    gtk_window_present(dialog);
    return builder;
}

static void apply_note(GtkWindow *dialog, const char *response G_GNUC_UNUSED, GtkBuilder *builder)
{
    WsSession *session = g_object_get_data(G_OBJECT(dialog), "ws-session");
    WsDocument *changed = ws_document_copy(ws_session_document(session));
    g_autofree char *note = NULL;

    g_object_get(gtk_builder_get_object(builder, "note"), "text", &note, NULL);
    ws_document_set_key(changed, "title",
                        gtk_editable_get_text(GTK_EDITABLE(ws_built(builder, "title"))), NULL);
    ws_document_set_key(changed, "note", note, NULL);
    ws_session_edit(session, changed);
}

void ws_dialog_edit_note(GtkWindow *window, WsSession *session)
{
    GtkBuilder *builder = present(window, WS_RESOURCE_PATH "/ui/note-dialog.ui", apply_note);
    const WsDocument *document = ws_session_document(session);

    g_object_set_data_full(gtk_builder_get_object(builder, "root"), "ws-session",
                           g_object_ref(session), g_object_unref);
    g_object_set(ws_built(builder, "title"), "text", document->title, NULL);
    g_object_set(gtk_builder_get_object(builder, "note"), "text", document->note, NULL);
}

static void apply_size(GtkWindow *dialog, const char *response G_GNUC_UNUSED, GtkBuilder *builder)
{
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(dialog)), "win.image-size",
                               "s", gtk_editable_get_text(GTK_EDITABLE(ws_built(builder, "size"))));
}

void ws_dialog_image_size(GtkWindow *window, const char *size)
{
    GtkWidget *entry =
        ws_built(present(window, WS_RESOURCE_PATH "/ui/size-dialog.ui", apply_size), "size");

    gtk_editable_set_text(GTK_EDITABLE(entry), size);
    gtk_widget_grab_focus(entry);
}

void ws_dialog_about(GtkWindow *window)
{
    adw_show_about_window(
        window, "application-name", "Worldsheet", "application-icon", WS_APP_ID, "version",
        WS_VERSION, "developer-name", _("The Worldsheet developers"), "license-type",
        GTK_LICENSE_GPL_3_0, "translator-credits", _("translator-credits"), "comments",
        _("A wave, solved together with its own time map, so that the mesh refines itself and the Noether charge is exact.\n\nThe method is from Rothkopf, Horowitz and Nordström, “Exact symmetry conservation and automatic mesh refinement in discrete initial boundary value problems”. The SBP coefficients are from Mattsson and Nordström (2004)."),
        NULL);
}
