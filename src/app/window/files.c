#include "app/window/files.h"

#include "app/window/chooser.h"
#include "app/window/dialogs.h"
#include "base/i18n.h"
#include "io/document-file.h"
#include "io/examples.h"
#include "io/shapes/table.h"

static const char *const document_suffixes[] = {"worldsheet", NULL};
static const char *const table_suffixes[] = {"csv", "tsv", "txt", "dat", "tab", "prn", NULL};

static bool save_to(WsWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;

    if (!ws_session_save(window->session, path, &error))
        ws_dialog_tell(window, _("The Document Was Not Saved"), error->message);
    return !error;
}

static void on_save_chosen(WsWindow *window, const char *path, int purpose G_GNUC_UNUSED)
{
    save_to(window, path);
}

void ws_files_save_as(WsWindow *window)
{
    ws_chooser_show(window,
                    &(WsChooser){_("Save Document"), _("Worldsheet documents"), document_suffixes,
                                 .saving = true, .chosen = on_save_chosen});
}

void ws_files_save(WsWindow *window)
{
    const char *path = ws_session_draft(window->session)->path;

    if (path)
        save_to(window, path);
    else
        ws_files_save_as(window);
}

static gboolean close_now(void *window)
{
    WS_WINDOW(window)->may_close = true;
    gtk_window_close(window);
    return G_SOURCE_REMOVE;
}

/* Goes on to the next draft, which it takes over; an empty one closes the window. */
static void move_on(WsWindow *window, WsDraft *next)
{
    if (!next->document) {
        /* The dialog that asked must finish before its parent goes. */
        g_idle_add_full(G_PRIORITY_DEFAULT, close_now, g_object_ref(window), g_object_unref);
        return;
    }

    ws_player_set_playing(window->player, false);
    ws_session_replace(window->session, *next);
    *next = (WsDraft){0};
    ws_page_view_unzoom(window->page);
}

static void on_answer(GtkWindow *dialog, const char *answer, WsDraft *next)
{
    WsWindow *window = WS_WINDOW(gtk_window_get_transient_for(dialog));

    if (g_str_equal(answer, "discard") ||
        (g_str_equal(answer, "save") && save_to(window, ws_session_draft(window->session)->path)))
        move_on(window, next);
}

static void draft_free(void *draft)
{
    ws_draft_clear(draft);
    g_free(draft);
}

static void leave_for(WsWindow *window, WsDraft next)
{
    if (!ws_session_is_modified(window->session)) {
        move_on(window, &next);
        return;
    }

    g_autofree char *name = g_filename_display_basename(ws_session_draft(window->session)->path);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), _("Save Changes?"), NULL));
    WsDraft *kept = g_memdup2(&next, sizeof next);

    adw_message_dialog_format_body(dialog, _("“%s” has changes that are not saved."), name);
    adw_message_dialog_add_responses(dialog, "cancel", _("Cancel"), "discard", _("Discard"), "save",
                                     _("Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_object_set_data_full(G_OBJECT(dialog), "ws-next", kept, draft_free);
    g_signal_connect(dialog, "response", G_CALLBACK(on_answer), kept);
    gtk_window_present(GTK_WINDOW(dialog));
}

void ws_files_close(WsWindow *window)
{
    leave_for(window, (WsDraft){0});
}

void ws_files_open_example(WsWindow *window, const char *name)
{
    g_autoptr(GError) error = NULL;
    WsDocument *document = ws_example_load(name, &error);

    if (document)
        leave_for(window, (WsDraft){.document = document});
    else
        ws_window_notice(window, error->message);
}

/* A file is read on another thread, because it may be large or far away. */
typedef struct {
    char *path;
    bool is_table;
    GPtrArray *notices;
    WsDocument *document;
    WsShape *shape;
    GError *error;
} Reading;

static void read_file(GTask *task, void *window G_GNUC_UNUSED, void *data,
                      GCancellable *cancellable G_GNUC_UNUSED)
{
    Reading *reading = data;

    if (reading->is_table)
        reading->shape = ws_table_load(reading->path, reading->notices, &reading->error);
    else
        reading->document = ws_document_load(reading->path, reading->notices, &reading->error);
    g_task_return_boolean(task, TRUE);
}

static void use_reading(WsWindow *window, Reading *reading)
{
    if (reading->error) {
        ws_dialog_tell(window,
                       reading->is_table ? _("The Table Was Not Read")
                                         : _("The Document Was Not Opened"),
                       reading->error->message);
        return;
    }
    if (reading->shape) {
        WsDocument *changed = ws_document_copy(ws_session_document(window->session));
        ws_parameters_set_shape(&changed->parameters, reading->shape);
        changed->parameters.amplitude = 1;
        ws_session_edit(window->session, changed);
    } else {
        WsDocument *saved = ws_document_copy(reading->document);
        leave_for(window, (WsDraft){g_steal_pointer(&reading->document),
                                    g_steal_pointer(&reading->path), saved});
    }
    if (reading->notices->len > 0) {
        g_ptr_array_add(reading->notices, NULL);
        g_autofree char *text = g_strjoinv("\n", (char **)reading->notices->pdata);
        ws_window_notice(window, text);
    }
}

static void on_read(GObject *window, GAsyncResult *result G_GNUC_UNUSED, void *data)
{
    Reading *reading = data;

    if (ws_window_is_open(WS_WINDOW(window)))
        use_reading(WS_WINDOW(window), reading);
    g_free(reading->path);
    g_ptr_array_unref(reading->notices);
    g_clear_pointer(&reading->document, ws_document_free);
    ws_shape_unref(reading->shape);
    g_clear_error(&reading->error);
    g_free(reading);
}

static void start_reading(WsWindow *window, const char *path, int is_table)
{
    Reading *reading = g_new(Reading, 1);
    g_autoptr(GTask) task = g_task_new(window, NULL, on_read, reading);

    *reading =
        (Reading){g_strdup(path), is_table, .notices = g_ptr_array_new_with_free_func(g_free)};
    g_task_set_task_data(task, reading, NULL);
    g_task_run_in_thread(task, read_file);
}

void ws_files_open(WsWindow *window)
{
    ws_chooser_show(window, &(WsChooser){_("Open Document"), _("Worldsheet documents"),
                                         document_suffixes, .chosen = start_reading});
}

void ws_files_import_table(WsWindow *window)
{
    ws_chooser_show(window, &(WsChooser){_("Import Table"), _("Tables"), table_suffixes,
                                         .chosen = start_reading, .purpose = true});
}

void ws_files_take(WsWindow *window, GFile *file)
{
    const char *path = g_file_peek_path(file);

    if (path)
        start_reading(window, path, ws_has_suffix(path, table_suffixes));
    else
        ws_dialog_tell(window, _("The Document Was Not Opened"),
                       _("That place is not on this computer. Choose a local folder."));
}

static gboolean on_drop(WsWindow *window, const GValue *value)
{
    const GSList *files = g_value_get_boxed(value);

    if (files)
        ws_files_take(window, files->data);
    return files != NULL;
}

void ws_files_accept_drops(WsWindow *window)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), window);
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(target));
}
