#include "app/window/files.h"

#include "app/guide/texts.h"
#include "app/state/reading.h"
#include "app/state/sequence.h"
#include "app/window/chooser.h"
#include "app/window/dialogs.h"
#include "app/window/table-preview.h"
#include "base/i18n.h"

static const char *const document_suffixes[] = {"worldsheet", NULL};
static const char *const openable_suffixes[] = {"worldsheet", "nc", NULL};
static const char *const table_suffixes[] = {"csv", "tsv", "txt", "dat", "tab", "prn", NULL};

struct WsFiles {
    GtkWindow *window;
    WsSession *session;
    char *stepped_to;      /* a document that is being read, or could not be: steps go on from it */
    GCancellable *reading; /* the latest, which alone counts */
    bool came_modified;    /* with changes from before the presentation */
    bool may_close;        /* the user has been asked about unsaved changes */
};

static void forget_reading(WsFiles *files)
{
    g_cancellable_cancel(files->reading);
    g_clear_object(&files->reading);
}

static void choose(WsFiles *files, WsChooser request)
{
    request.document = ws_session_draft(files->session)->path;
    request.owner = files;
    ws_chooser_show(files->window, &request);
}

static bool save_to(WsFiles *files, const char *path)
{
    g_autoptr(GError) error = NULL;

    if (!ws_session_save(files->session, path, &error))
        ws_dialog_tell(files->window, _("The Document Was Not Saved"), error->message);
    else
        files->came_modified = false;
    return !error;
}

static void on_save_chosen(void *files, const char *path, int purpose G_GNUC_UNUSED)
{
    save_to(files, path);
}

static void save_as(WsFiles *files)
{
    choose(files, (WsChooser){_("Save Document"), _("Worldsheet documents"), document_suffixes,
                              .mode = WS_CHOOSE_TO_SAVE, .chosen = on_save_chosen});
}

static void save(WsFiles *files)
{
    const char *path = ws_session_draft(files->session)->path;

    ws_commit_typing(files->window);
    if (path)
        save_to(files, path);
    else
        save_as(files);
}

static gboolean close_now(void *window)
{
    gtk_window_close(window);
    return G_SOURCE_REMOVE;
}

/* Goes on to the next draft, which it takes over; an empty one closes the window. */
static void move_on(WsFiles *files, WsDraft *next)
{
    if (!next->document) {
        files->may_close = true;
        /* The dialog that asked must finish before its parent goes. */
        g_idle_add_full(G_PRIORITY_DEFAULT, close_now, g_object_ref(files->window), g_object_unref);
        return;
    }

    files->came_modified = false;
    ws_session_replace(files->session, *next);
    *next = (WsDraft){0};
}

static void on_answer(GtkWindow *dialog, const char *answer, WsDraft *next)
{
    WsFiles *files = g_object_get_data(G_OBJECT(dialog), "ws-files");

    if (g_str_equal(answer, "discard") ||
        (g_str_equal(answer, "save") && save_to(files, ws_session_draft(files->session)->path)))
        move_on(files, next);
}

static void draft_free(void *draft)
{
    ws_draft_clear(draft);
    g_free(draft);
}

/* Settings that were moved during a presentation were moved to be seen, and a clicker could not
 * answer a question about them. Undo brings them back. */
static bool was_only_shown(const WsFiles *files)
{
    const WsDraft *draft = ws_session_draft(files->session);
    g_autoptr(GVariant) presenting =
        g_action_group_get_action_state(G_ACTION_GROUP(files->window), "present");

    return g_variant_get_boolean(presenting) && !files->came_modified &&
           g_str_equal(draft->document->title, draft->saved->title) &&
           g_str_equal(draft->document->note, draft->saved->note);
}

static void on_presentation(WsFiles *files)
{
    files->came_modified = ws_session_is_modified(files->session);
}

static void leave_for(WsFiles *files, WsDraft next)
{
    forget_reading(files);
    g_clear_pointer(&files->stepped_to, g_free);
    if (!ws_session_is_modified(files->session) || (next.document && was_only_shown(files))) {
        move_on(files, &next);
        return;
    }

    g_autofree char *name = g_filename_display_basename(ws_session_draft(files->session)->path);
    g_autofree char *body = g_strdup_printf(_("“%s” has changes that are not saved."), name);
    AdwMessageDialog *dialog = ws_dialog_new(files->window, _("Save Changes?"), body);
    WsDraft *kept = g_memdup2(&next, sizeof next);

    adw_message_dialog_add_responses(dialog, "cancel", _("Cancel"), "discard", _("Discard"), "save",
                                     _("Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_object_set_data_full(G_OBJECT(dialog), "ws-next", kept, draft_free);
    g_object_set_data(G_OBJECT(dialog), "ws-files", files);
    g_signal_connect(dialog, "response", G_CALLBACK(on_answer), kept);
    gtk_window_present(GTK_WINDOW(dialog));
}

bool ws_files_may_close(WsFiles *files)
{
    if (files->may_close || !ws_session_is_modified(files->session))
        return true;
    leave_for(files, (WsDraft){0});
    return false;
}

static void open_example(WsFiles *files, const char *name)
{
    g_autoptr(GError) error = NULL;
    WsDocument *document = ws_example_load(name, &error);

    if (document)
        leave_for(files, (WsDraft){.document = document});
    else
        ws_session_notice(files->session, error->message);
}

static void open_exercise(WsFiles *files, const char *name)
{
    g_autoptr(GError) error = NULL;
    WsDocument *document = ws_texts_document(WS_TEXTS_EXERCISES, name, &error);

    if (document)
        leave_for(files, (WsDraft){.document = document});
    else
        ws_session_notice(files->session, error->message);
}

static void use_table(WsFiles *files, WsReading *reading)
{
    if (!reading->shape || reading->report.doubtful) {
        ws_table_preview_show(files->window, files->session, g_steal_pointer(&reading->table),
                              reading->path);
        return;
    }

    g_autofree char *text = ws_table_report_text(&reading->report);
    ws_session_set_shape(files->session, reading->shape);
    ws_session_notice(files->session, text);
}

static void use_document(WsFiles *files, WsReading *reading)
{
    WsDraft next = {.document = g_steal_pointer(&reading->document)};

    if (!reading->holds_fields) {
        next.path = g_steal_pointer(&reading->path);
        next.saved = ws_document_copy(next.document);
    }
    leave_for(files, next);
    if (reading->notices->len > 0) {
        g_ptr_array_add(reading->notices, NULL);
        g_autofree char *text = g_strjoinv("\n", (char **)reading->notices->pdata);
        ws_session_notice(files->session, text);
    }
}

static void use_reading(WsReading *reading, void *data)
{
    WsFiles *files = data;

    if (ws_session_is_closed(files->session))
        return;
    if (reading->table)
        use_table(files, reading);
    else if (reading->document)
        use_document(files, reading);
    else
        ws_dialog_tell(files->window,
                       reading->is_table ? _("The Table Was Not Read")
                                         : _("The Document Was Not Opened"),
                       reading->error->message);
}

static void start_reading(void *owner, const char *path, int is_table)
{
    WsFiles *files = owner;
    if (is_table && ws_session_get(files->session, "dimensions") == 2) {
        ws_session_notice(files->session, _("A membrane takes no table. Switch to String first."));
        return;
    }

    forget_reading(files);
    files->reading = g_cancellable_new();
    ws_read_later(path, is_table, files->window, files->reading, use_reading, files);
}

static void open_document(WsFiles *files)
{
    choose(files, (WsChooser){_("Open Document"), _("Worldsheet documents"), openable_suffixes,
                              .chosen = start_reading});
}

static void import_table(WsFiles *files)
{
    choose(files, (WsChooser){_("Import Table"), _("Tables"), table_suffixes,
                              .chosen = start_reading, .purpose = true});
}

void ws_files_take(WsFiles *files, GFile *file)
{
    const char *path = g_file_peek_path(file);

    if (path)
        start_reading(files, path, ws_has_suffix(path, table_suffixes));
    else
        ws_dialog_tell(files->window, _("The Document Was Not Opened"),
                       _("That place is not on this computer. Choose a local folder."));
}

static void step_by(WsFiles *files, int step)
{
    const WsDraft *draft = ws_session_draft(files->session);
    const WsExample *example = draft->path ? NULL : ws_example_beside(draft->document, step);
    char *path = draft->path
                     ? ws_document_beside(files->stepped_to ? files->stepped_to : draft->path, step)
                     : NULL;

    if (example) {
        open_example(files, example->name);
    } else if (path) {
        g_free(files->stepped_to);
        files->stepped_to = path;
        start_reading(files, path, false);
    } else {
        ws_session_notice(files->session,
                          step > 0 ? _("This is the last one.") : _("This is the first one."));
    }
}

static void step_forward(WsFiles *files)
{
    step_by(files, 1);
}

static void step_back(WsFiles *files)
{
    step_by(files, -1);
}

static gboolean on_drop(WsFiles *files, const GValue *value)
{
    const GSList *dropped = g_value_get_boxed(value);

    if (dropped)
        ws_files_take(files, dropped->data);
    return dropped != NULL;
}

static const WsAction actions[] = {
    {"open", G_CALLBACK(open_document), WS_ACTION_PLAIN},
    {"save", G_CALLBACK(save), WS_ACTION_PLAIN},
    {"save-as", G_CALLBACK(save_as), WS_ACTION_PLAIN},
    {"import-table", G_CALLBACK(import_table), WS_ACTION_PLAIN},
    {"next", G_CALLBACK(step_forward), WS_ACTION_PLAIN},
    {"previous", G_CALLBACK(step_back), WS_ACTION_PLAIN},
    {"example", G_CALLBACK(open_example), WS_ACTION_TEXT},
    {"exercise", G_CALLBACK(open_exercise), WS_ACTION_TEXT},
    {0},
};

static void update(const WsFiles *files)
{
    ws_action_enable(G_ACTION_MAP(files->window), "import-table",
                     ws_session_get(files->session, "dimensions") == 1);
}

WsFiles *ws_files_new(GtkWindow *window, WsSession *session)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    WsFiles *files = g_new(WsFiles, 1);

    *files = (WsFiles){window, .session = session};
    ws_actions_add(G_ACTION_MAP(window), actions, files);
    ws_listen(window, session, "changed", G_CALLBACK(update), files);
    g_signal_connect_swapped(window, "action-state-changed::present", G_CALLBACK(on_presentation),
                             files);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), files);
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(target));
    return files;
}

void ws_files_free(WsFiles *files)
{
    forget_reading(files);
    g_free(files->stepped_to);
    g_free(files);
}
