#include "app/window/dialogs.h"

#include "base/i18n.h"
#include "config.h"
#include "io/document-keys.h"
#include "plot/picture.h"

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

void ws_dialog_place(GtkWindow *dialog, GtkWindow *window, int width, int height)
{
    const int across = gtk_widget_get_width(GTK_WIDGET(window)),
              down = gtk_widget_get_height(GTK_WIDGET(window));

    gtk_window_set_transient_for(dialog, window);
    gtk_window_set_default_size(dialog, across > 0 ? MIN(width, across) : width,
                                down > 0 ? MIN(height, down) : height);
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

static void release_form(void *form, GClosure *closure G_GNUC_UNUSED)
{
    g_object_unref(form);
}

/* Adds the fields of a .ui file, with Cancel and Apply. The dialog has closed when it gives its
 * response, so the handler itself holds the builder. */
static GtkBuilder *add_form(AdwMessageDialog *dialog, const char *resource,
                            void (*apply)(GtkBuilder *form))
{
    GtkBuilder *form = gtk_builder_new_from_resource(resource);

    gtk_box_append(GTK_BOX(adw_message_dialog_get_extra_child(dialog)), ws_built(form, "root"));
    adw_message_dialog_add_responses(dialog, "cancel", _("Cancel"), "apply", _("Apply"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "apply", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "apply");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_data(dialog, "response::apply", G_CALLBACK(apply), form, release_form,
                          G_CONNECT_SWAPPED);
    return form;
}

static const char *text_of(GtkBuilder *form, const char *id)
{
    return gtk_editable_get_text(GTK_EDITABLE(ws_built(form, id)));
}

static void apply_note(GtkBuilder *form)
{
    WsSession *session = g_object_get_data(G_OBJECT(form), "ws-session");
    WsDocument *changed = ws_document_copy(ws_session_document(session));
    g_autofree char *note = NULL;

    g_object_get(gtk_builder_get_object(form, "note"), "text", &note, NULL);
    ws_document_set_key(changed, "title", text_of(form, "title"), NULL);
    ws_document_set_key(changed, "note", note, NULL);
    ws_session_edit(session, changed);
}

void ws_dialog_edit_note(GtkWindow *window, WsSession *session)
{
    AdwMessageDialog *dialog = ws_dialog_new(
        window, _("Note"), _("It is saved with the document, and shown above the controls."));
    GtkBuilder *form = add_form(dialog, WS_RESOURCE_PATH "/ui/note-dialog.ui", apply_note);
    const WsDocument *document = ws_session_document(session);

    g_object_set_data_full(G_OBJECT(form), "ws-session", g_object_ref(session), g_object_unref);
    g_object_set(ws_built(form, "title"), "text", document->title, NULL);
    g_object_set(gtk_builder_get_object(form, "note"), "text", document->note, NULL);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(ws_built(form, "title"));
}

static void apply_size(GtkBuilder *form)
{
    gtk_widget_activate_action(g_object_get_data(G_OBJECT(form), "ws-window"), "win.image-size",
                               "s", text_of(form, "size"));
}

static void check_size(GtkBuilder *form)
{
    GtkWidget *entry = ws_built(form, "size"), *refusal = ws_built(form, "refusal");
    g_autoptr(GError) error = NULL;
    const bool valid = ws_picture_parse_size(&(WsPicture){0}, text_of(form, "size"), &error);

    ws_widget_set_class(entry, "error", !valid);
    gtk_label_set_text(GTK_LABEL(refusal), valid ? "" : error->message);
    gtk_widget_set_visible(refusal, !valid);
    adw_message_dialog_set_response_enabled(ADW_MESSAGE_DIALOG(gtk_widget_get_root(entry)), "apply",
                                            valid);
}

void ws_dialog_image_size(GtkWindow *window, const char *size)
{
    AdwMessageDialog *dialog =
        ws_dialog_new(window, _("Image Size"), _("Width and height in pixels, as in 1600x1000."));
    GtkBuilder *form = add_form(dialog, WS_RESOURCE_PATH "/ui/size-dialog.ui", apply_size);
    GtkWidget *entry = ws_built(form, "size");

    g_object_set_data_full(G_OBJECT(form), "ws-window", g_object_ref(window), g_object_unref);
    gtk_editable_set_text(GTK_EDITABLE(entry), size);
    g_signal_connect_object(entry, "changed", G_CALLBACK(check_size), form, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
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
