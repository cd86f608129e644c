#include "app/state/backup.h"

#include "base/i18n.h"
#include "io/document-file.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>

#define FILE_NAME "draft.ini"
#define GROUP "Draft"
#define DELAY_MS 250
/* Work that brings the program down as it is opened must not do so at every start. */
#define MOST_TRIES 2
#define TRIAL_MS 10000

/* Reference-counted, since a write may still be under way when it is discarded. */
struct WsBackup {
    char *folder, *file;
    GMutex disk;    /* held while the folder is written or removed */
    int lock;       /* the folder's descriptor, or −1 */
    bool discarded; /* changed only on the main thread, with `disk` held */

    WsSession *session;
    WsDraft written; /* or being written; it stays as it is meanwhile */
    int tries;       /* starts that opened it, and did not last */
    int written_tries;
    guint delay, trial;
    bool writing, complained;
};

static char *home_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "worldsheet", "open", NULL);
}

static WsBackup *backup_new(const char *name)
{
    g_autofree char *home = home_folder();
    WsBackup *backup = g_atomic_rc_box_new0(WsBackup);

    backup->folder = g_build_filename(home, name, NULL);
    backup->file = g_build_filename(backup->folder, FILE_NAME, NULL);
    backup->lock = -1;
    g_mutex_init(&backup->disk);
    return backup;
}

static void backup_clear(void *data)
{
    WsBackup *backup = data;

    g_free(backup->folder);
    g_free(backup->file);
    g_mutex_clear(&backup->disk);
    ws_draft_clear(&backup->written);
    if (backup->lock >= 0)
        g_close(backup->lock, NULL);
}

static void backup_release(WsBackup *backup)
{
    g_atomic_rc_box_release_full(backup, backup_clear);
}

/* Where the file system has no locks, bringing work back twice is better than never. */
static bool take_lock(WsBackup *backup)
{
    backup->lock = open(backup->folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    return backup->lock >= 0 &&
           (flock(backup->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK);
}

WsBackup *ws_backup_new(void)
{
    g_autofree char *name =
        g_strdup_printf("%" G_GINT64_FORMAT "-%08x", g_get_real_time(), g_random_int());

    return backup_new(name);
}

static int compare_ages(const void *a, const void *b)
{
    return strcmp((*(WsBackup *const *)a)->folder, (*(WsBackup *const *)b)->folder);
}

GPtrArray *ws_backups_left_behind(void)
{
    g_autofree char *home = home_folder();
    g_autoptr(GDir) folders = g_dir_open(home, 0, NULL);
    GPtrArray *found = g_ptr_array_new();

    for (const char *name = NULL; folders && (name = g_dir_read_name(folders));) {
        WsBackup *backup = backup_new(name);
        if (!take_lock(backup))
            backup_release(backup);
        else if (g_file_test(backup->file, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add(found, backup);
        else
            ws_backup_discard(backup);
    }
    g_ptr_array_sort(found, compare_ages);
    return found;
}

static bool store(WsBackup *backup, GKeyFile *keys, GError **error)
{
    g_autofree char *text = g_key_file_to_data(keys, NULL, NULL);

    if (backup->lock < 0 && g_mkdir_with_parents(backup->folder, 0700) == 0)
        take_lock(backup);
    return g_file_set_contents_full(backup->file, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600,
                                    error);
}

static WsDocument *read_document(GKeyFile *keys, const char *key)
{
    g_autofree char *text = g_key_file_get_string(keys, GROUP, key, NULL);

    return text ? ws_document_parse(text, strlen(text), NULL, NULL) : NULL;
}

static char *set_aside(const WsBackup *backup, GKeyFile *keys)
{
    g_autofree char *text = g_key_file_get_string(keys, GROUP, "document", NULL);
    g_autofree char *name = g_path_get_basename(backup->folder);
    g_autofree char *path = g_strconcat(g_get_user_state_dir(), "/worldsheet/", name,
                                        text ? WS_DOCUMENT_SUFFIX : ".ini", NULL);
    g_autofree char *shown = g_filename_display_name(path);

    if (!text || !g_file_set_contents(path, text, -1, NULL))
        g_rename(backup->file, path);
    return g_strdup_printf(_("The work that was open could not be brought back. It is in “%s”."),
                           shown);
}

WsDraft ws_backup_recover(WsBackup *backup, char **sentence)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();
    WsDraft draft = {0};

    g_key_file_load_from_file(keys, backup->file, G_KEY_FILE_NONE, NULL);
    backup->tries = CLAMP(g_key_file_get_integer(keys, GROUP, "tries", NULL), 0, MOST_TRIES) + 1;
    if (backup->tries <= MOST_TRIES && g_key_file_has_key(keys, GROUP, "document", NULL)) {
        g_key_file_set_integer(keys, GROUP, "tries", backup->tries);
        store(backup, keys, NULL);
        draft.document = read_document(keys, "document");
    }
    if (!draft.document) {
        *sentence = set_aside(backup, keys);
        return draft;
    }

    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "file", NULL);
    g_autofree char *path = uri ? g_filename_from_uri(uri, NULL, NULL) : NULL;
    g_autoptr(WsDocument) saved = read_document(keys, "saved");
    *sentence = g_strdup(
        !path || (saved && ws_draft_claim_file(&draft, path, saved))
            ? _("The work that was open has been brought back.")
            : _("The work that was open has been brought back. Its file has changed or is gone, so Save will ask for a name."));
    return draft;
}

static void write_document(GKeyFile *keys, const char *key, const WsDocument *document)
{
    g_autofree char *text = ws_document_format(document);

    g_key_file_set_string(keys, GROUP, key, text);
}

static void write_draft(GTask *task, void *source G_GNUC_UNUSED, void *data,
                        GCancellable *cancellable G_GNUC_UNUSED)
{
    WsBackup *backup = data;
    const WsDraft *draft = &backup->written;
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_autofree char *uri = draft->path ? g_filename_to_uri(draft->path, NULL, NULL) : NULL;
    GError *error = NULL;

    write_document(keys, "document", draft->document);
    g_key_file_set_integer(keys, GROUP, "tries", backup->written_tries);
    if (uri) {
        g_key_file_set_string(keys, GROUP, "file", uri);
        write_document(keys, "saved", draft->saved);
    }
    g_mutex_lock(&backup->disk);
    if (!backup->discarded)
        store(backup, keys, &error);
    g_mutex_unlock(&backup->disk);
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

static void schedule(WsBackup *backup);

static void on_written(GObject *source G_GNUC_UNUSED, GAsyncResult *result, void *data)
{
    WsBackup *backup = data;
    g_autoptr(GError) error = NULL;

    backup->writing = false;
    if (!g_task_propagate_boolean(G_TASK(result), &error) && !backup->discarded &&
        !backup->complained) {
        g_autofree char *text = g_strdup_printf(
            _("This work would not come back after a crash, so save it often. %s"), error->message);
        ws_session_notice(backup->session, text);
        backup->complained = true;
    }
    if (!backup->discarded)
        schedule(backup);
    backup_release(backup);
}

static void start_writing(void *data)
{
    WsBackup *backup = data;
    const WsDraft *draft = ws_session_draft(backup->session);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_written, g_atomic_rc_box_acquire(backup));

    backup->delay = 0;
    backup->writing = true;
    backup->written_tries = backup->tries;
    ws_draft_clear(&backup->written);
    backup->written = ws_draft_copy(draft);
    g_task_set_task_data(task, backup, NULL);
    g_task_run_in_thread(task, write_draft);
}

/* Playback and the camera alone are not worth a write. */
static bool is_up_to_date(const WsBackup *backup)
{
    const WsDraft *now = ws_session_draft(backup->session), *then = &backup->written;

    return then->document && backup->written_tries == backup->tries &&
           now->document->view.view == then->document->view.view &&
           ws_document_same_work(now->document, then->document) &&
           g_strcmp0(now->path, then->path) == 0 &&
           (!now->path || ws_document_same_work(now->saved, then->saved));
}

static void schedule(WsBackup *backup)
{
    if (!backup->delay && !backup->writing && !is_up_to_date(backup))
        backup->delay = g_timeout_add_once(DELAY_MS, start_writing, backup);
}

static void pass_trial(void *data)
{
    WsBackup *backup = data;

    g_clear_handle_id(&backup->trial, g_source_remove);
    backup->tries = 0;
    schedule(backup);
}

/* Work that the user could change has opened well. */
static void on_changed(WsBackup *backup)
{
    if (backup->trial && ws_session_history(backup->session)->past.length > 0)
        pass_trial(backup);
    schedule(backup);
}

void ws_backup_follow(WsBackup *backup, WsSession *session)
{
    backup->session = session;
    if (backup->tries > 0)
        backup->trial = g_timeout_add_once(TRIAL_MS, pass_trial, backup);
    g_signal_connect_swapped(session, "changed", G_CALLBACK(on_changed), backup);
    schedule(backup);
}

/* A write that was cut short leaves a file of another name. */
static void remove_folder(const char *folder)
{
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);

    for (const char *name = NULL; files && (name = g_dir_read_name(files));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (g_str_has_prefix(name, FILE_NAME))
            g_unlink(path);
    }
    g_rmdir(folder);
}

void ws_backup_discard(WsBackup *backup)
{
    if (backup->session)
        g_signal_handlers_disconnect_by_data(backup->session, backup);
    g_clear_handle_id(&backup->delay, g_source_remove);
    g_clear_handle_id(&backup->trial, g_source_remove);
    g_mutex_lock(&backup->disk);
    backup->discarded = true;
    remove_folder(backup->folder);
    g_mutex_unlock(&backup->disk);
    backup_release(backup);
}
