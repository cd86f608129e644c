#include "app/window/chooser.h"

#include "app/window/dialogs.h"
#include "base/i18n.h"
#include "io/document-file.h"

#include <string.h>

/* A window has at most one. */
typedef struct {
    GtkWindow *window;
    WsChooser request;
    GtkFileChooser *dialog; /* the system's, as a GtkNativeDialog; or GTK's own window */
    bool asked_again;
} Chooser;

bool ws_has_suffix(const char *path, const char *const *suffixes)
{
    const char *dot = strrchr(path, '.');

    for (; dot && *suffixes; suffixes++)
        if (g_ascii_strcasecmp(dot + 1, *suffixes) == 0)
            return true;
    return false;
}

static void chooser_free(void *data)
{
    Chooser *chooser = data;

    g_signal_handlers_disconnect_by_data(chooser->dialog, chooser);
    if (GTK_IS_NATIVE_DIALOG(chooser->dialog))
        gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(chooser->dialog));
    else
        gtk_window_destroy(GTK_WINDOW(chooser->dialog));
    g_object_unref(chooser->dialog);
    g_free(chooser);
}

static void forget(GtkWindow *window)
{
    g_object_set_data(G_OBJECT(window), "ws-chooser", NULL);
}

/* GTK does not say who answered, but its own dialog has been on the screen if it was that. */
static bool was_portal(GtkWindow *window)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();

    for (const GList *other = windows; other; other = other->next)
        if (GTK_IS_FILE_CHOOSER(other->data) && gtk_widget_get_realized(other->data) &&
            gtk_window_get_transient_for(other->data) == window)
            return false;
    return true;
}

static Chooser *ask(GtkWindow *window, const WsChooser *request, bool native, const char *beside,
                    const char *name);

/* A portal grants one name only, and no dialog has asked about replacing the name with the suffix.
 * In both cases the dialog comes back with the whole name. Whoever refuses that keeps their own. */
static void on_response(Chooser *shown, int response)
{
    const Chooser chooser = *shown;
    const WsChooser *request = &chooser.request;
    const bool by_portal = was_portal(chooser.window),
               native = GTK_IS_NATIVE_DIALOG(chooser.dialog);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser.dialog) : NULL;
    const char *path = file ? g_file_peek_path(file) : NULL;

    forget(chooser.window);
    if (file && !path)
        ws_dialog_tell(chooser.window, request->title,
                       _("That place is not on this computer. Choose a local folder."));
    if (!path)
        return;
    if (request->mode != WS_CHOOSE_TO_SAVE) {
        request->chosen(request->owner, path, request->purpose);
        return;
    }

    g_autofree char *whole = g_strconcat(path, ".", request->suffixes[0], NULL);
    g_autofree char *name = g_filename_display_basename(whole);
    const bool taken = g_file_test(whole, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK);
    if (ws_has_suffix(path, request->suffixes) || (chooser.asked_again && (by_portal || taken)))
        request->chosen(request->owner, path, request->purpose);
    else if (by_portal || taken)
        ask(chooser.window, request, native, path, name)->asked_again = true;
    else
        request->chosen(request->owner, whole, request->purpose);
}

static void add_filter(GtkFileChooser *dialog, const char *name, const char *const *suffixes)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, name);
    if (!suffixes)
        gtk_file_filter_add_pattern(filter, "*");
    for (; suffixes && *suffixes; suffixes++)
        gtk_file_filter_add_suffix(filter, *suffixes);
    gtk_file_chooser_add_filter(dialog, filter);
}

static GtkFileChooser *dialog_new(GtkWindow *window, const WsChooser *request, bool native)
{
    static const struct {
        GtkFileChooserAction action;
        const char *button;
    } modes[] = {
        [WS_CHOOSE_TO_OPEN] = {.action = GTK_FILE_CHOOSER_ACTION_OPEN, .button = N_("Open")},
        [WS_CHOOSE_TO_SAVE] = {.action = GTK_FILE_CHOOSER_ACTION_SAVE, .button = N_("Save")},
        [WS_CHOOSE_FOLDER] = {.action = GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
                              .button = N_("Use This Folder")},
    };
    const GtkFileChooserAction action = modes[request->mode].action;
    const char *button = _(modes[request->mode].button);

    if (native)
        return GTK_FILE_CHOOSER(
            gtk_file_chooser_native_new(request->title, window, action, button, NULL));
    return GTK_FILE_CHOOSER(g_object_ref(
        gtk_file_chooser_dialog_new(request->title, window, action, _("Cancel"),
                                    GTK_RESPONSE_CANCEL, button, GTK_RESPONSE_ACCEPT, NULL)));
}

/* It opens in the folder of the file `beside`, which may be NULL. */
static Chooser *ask(GtkWindow *window, const WsChooser *request, bool native, const char *beside,
                    const char *name)
{
    Chooser *chooser = g_new(Chooser, 1);

    *chooser = (Chooser){window, *request, .dialog = dialog_new(window, request, native)};
    g_object_set_data_full(G_OBJECT(window), "ws-chooser", chooser, chooser_free);
    if (request->mode != WS_CHOOSE_FOLDER) {
        add_filter(chooser->dialog, request->kind, request->suffixes);
        add_filter(chooser->dialog, _("All files"), NULL);
    }
    if (beside) {
        g_autoptr(GFile) file = g_file_new_for_path(beside), folder = g_file_get_parent(file);
        gtk_file_chooser_set_current_folder(chooser->dialog, folder, NULL);
    }
    if (request->mode == WS_CHOOSE_TO_SAVE)
        gtk_file_chooser_set_current_name(chooser->dialog, name);
    ws_listen(chooser->dialog, window, "unrealize", G_CALLBACK(forget), window);
    g_signal_connect_swapped(chooser->dialog, "response", G_CALLBACK(on_response), chooser);
    g_object_set(chooser->dialog, "modal", TRUE, "visible", TRUE, NULL);
    return chooser;
}

char *ws_suggest_name(const char *document, const char *name)
{
    g_autofree char *stem =
        document ? g_filename_display_basename(document) : g_strdup("worldsheet");

    if (g_str_has_suffix(stem, WS_DOCUMENT_SUFFIX))
        *strrchr(stem, '.') = '\0';
    return g_strconcat(stem, name ? "-" : NULL, name, NULL);
}

void ws_chooser_show(GtkWindow *window, const WsChooser *request)
{
    g_autofree char *stem = ws_suggest_name(request->document, request->name);
    g_autofree char *name = request->mode == WS_CHOOSE_TO_SAVE
                                ? g_strconcat(stem, ".", request->suffixes[0], NULL)
                                : NULL;

    ws_commit_typing(window);
    /* A portal that fails never answers. GTK's own dialog then takes its place. */
    const bool unanswered = g_object_get_data(G_OBJECT(window), "ws-chooser") != NULL;
    ask(window, request, !unanswered, request->document, name);
}
