#include "app/window/chooser.h"

#include "app/window/dialogs.h"
#include "base/i18n.h"
#include "io/document-file.h"

#include <string.h>

bool ws_has_suffix(const char *path, const char *const *suffixes)
{
    const char *dot = strrchr(path, '.');

    for (; dot && *suffixes; suffixes++)
        if (g_ascii_strcasecmp(dot + 1, *suffixes) == 0)
            return true;
    return false;
}

/* The window holds its dialog. */
static void forget(GtkWindow *window)
{
    g_object_set_data(G_OBJECT(window), "ws-chooser", NULL);
}

static void dismiss(void *dialog)
{
    gtk_native_dialog_destroy(dialog);
    g_object_unref(dialog);
}

static void on_response(GtkNativeDialog *dialog, int response, const WsChooser *shown)
{
    const WsChooser request = *shown;
    GtkWindow *window = gtk_native_dialog_get_transient_for(dialog);
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog))
                                : NULL;
    const char *path = file ? g_file_peek_path(file) : NULL;
    const bool lacks_suffix = path && request.saving && !ws_has_suffix(path, request.suffixes);
    g_autofree char *whole =
        lacks_suffix ? g_strconcat(path, ".", request.suffixes[0], NULL) : g_strdup(path);

    forget(window);
    if (file && !path) {
        ws_dialog_tell(window, request.title,
                       _("That place is not on this computer. Choose a local folder."));
    } else if (lacks_suffix && g_file_test(whole, G_FILE_TEST_EXISTS)) {
        /* The dialog has not asked about this name. */
        g_autofree char *name = g_filename_display_basename(whole);
        g_autofree char *text =
            g_strdup_printf(_("“%s” exists already. To replace it, type its whole name."), name);
        ws_dialog_tell(window, request.title, text);
    } else if (path) {
        request.chosen(request.owner, whole, request.purpose);
    }
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *const *suffixes)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, name);
    if (!suffixes)
        gtk_file_filter_add_pattern(filter, "*");
    for (; suffixes && *suffixes; suffixes++)
        gtk_file_filter_add_suffix(filter, *suffixes);
    gtk_file_chooser_add_filter(chooser, filter);
}

static void suggest_name(GtkFileChooser *chooser, const WsChooser *request, const char *path)
{
    g_autofree char *stem = path ? g_filename_display_basename(path) : g_strdup("worldsheet");

    if (g_str_has_suffix(stem, WS_DOCUMENT_SUFFIX))
        *strrchr(stem, '.') = '\0';
    g_autofree char *name =
        g_strdup_printf("%s%s%s.%s", stem, request->name ? "-" : "",
                        request->name ? request->name : "", request->suffixes[0]);
    gtk_file_chooser_set_current_name(chooser, name);
}

void ws_chooser_show(GtkWindow *window, const WsChooser *request)
{
    if (g_object_get_data(G_OBJECT(window), "ws-chooser"))
        return;

    const char *path = request->document;
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(gtk_file_chooser_native_new(
        request->title, window,
        request->saving ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL));
    WsChooser *kept = g_memdup2(request, sizeof *request);

    g_object_set_data_full(G_OBJECT(window), "ws-chooser", chooser, dismiss);
    ws_listen(chooser, window, "unrealize", G_CALLBACK(forget), window);
    add_filter(chooser, request->kind, request->suffixes);
    add_filter(chooser, _("All files"), NULL);
    if (path) {
        g_autoptr(GFile) file = g_file_new_for_path(path), folder = g_file_get_parent(file);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (request->saving)
        suggest_name(chooser, request, path);
    g_object_set_data_full(G_OBJECT(chooser), "ws-request", kept, g_free);
    g_signal_connect(chooser, "response", G_CALLBACK(on_response), kept);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
