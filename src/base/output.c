#include "base/output.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40,
    CHUNK_SIZE = 65536,
};

typedef struct {
    const char *path; /* as the user gave it */
    WsWriter writer;
    const void *data;
} Job;

void ws_output_init(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

static bool fail(const char *path, int code, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    const char *cure = code == ENOSPC || code == EDQUOT || code == EFBIG
                           ? _("Free some space, or choose another disk.")
                       : code == ENOENT || code == ENOTDIR
                           ? _("Create the folder, or choose one that exists.")
                           : _("Choose another name or folder.");

    /* Translators: a file name, the system's reason, and a cure. */
    g_set_error(error, WS_ERROR, WS_ERROR_FILE, _("Cannot write “%s”: %s. %s"), name,
                g_strerror(code), cure);
    return false;
}

static bool fill(const Job *job, int descriptor, GError **error)
{
    WsSink sink = {descriptor, 0};
    FILE *stream = descriptor >= 0 ? ws_system_open_stream(&sink) : NULL;
    if (!stream)
        return fail(job->path, errno, error);

    const bool written = job->writer(stream, job->data, error);
    ws_system_close_stream(stream, &sink);
    return written &&
           (!sink.failure || sink.failure == EPIPE || fail(job->path, sink.failure, error));
}

static bool write_directly(const Job *job, GError **error)
{
    const int descriptor = open(job->path, O_WRONLY | O_CLOEXEC);
    const bool written = fill(job, descriptor, error);

    if (descriptor >= 0)
        close(descriptor);
    return written;
}

static char *follow_links(const char *path)
{
    char *target = g_strdup(path);

    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

/* The new contents, before they take the place of the old. */
typedef struct {
    char *name;
    int descriptor;
    bool is_named;
} Draft;

static void draft_clear(Draft *draft)
{
    if (draft->descriptor >= 0)
        close(draft->descriptor);
    if (draft->is_named)
        unlink(draft->name);
    g_free(draft->name);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Draft, draft_clear)

static bool draft_open(Draft *draft, const char *folder, mode_t mode)
{
    g_free(draft->name);
    draft->name =
        g_strdup_printf("%s/.worldsheet-%08x%08x", folder, g_random_int(), g_random_int());
    draft->descriptor = ws_system_open_unnamed(folder);
    if (draft->descriptor < 0) {
        draft->descriptor = open(draft->name, O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode);
        draft->is_named = draft->descriptor >= 0;
    }
    return draft->descriptor >= 0;
}

static bool draft_rename(Draft *draft, const char *target)
{
    draft->is_named = draft->is_named || ws_system_give_name(draft->descriptor, draft->name);
    if (!draft->is_named || rename(draft->name, target) != 0)
        return false;
    draft->is_named = false;
    return true;
}

/* Whether the draft can be made to pass for the old file in all but its contents. */
static bool draft_impersonate(const Draft *draft, const char *target, const struct stat *old)
{
    return old->st_nlink == 1 && fchown(draft->descriptor, old->st_uid, old->st_gid) == 0 &&
           fchmod(draft->descriptor, old->st_mode & 0777) == 0 &&
           ws_system_copy_attributes(target, draft->descriptor);
}

/* Copies the bytes from `start` up to `end`. */
static bool copy_range(int from, int to, off_t start, off_t end)
{
    g_autofree char *chunk = g_malloc(CHUNK_SIZE);

    while (start < end) {
        const ssize_t count = pread(from, chunk, MIN(CHUNK_SIZE, end - start), start);
        const ssize_t written = count > 0 ? pwrite(to, chunk, count, start) : -1;
        if (written < 0)
            return false;
        start += written;
    }
    return true;
}

/* Overwrites the old file. It grows first, so that a full disk is met while it is still whole. */
static bool draft_copy_into(const Draft *draft, const Job *job, off_t old_size, GError **error)
{
    const off_t size = lseek(draft->descriptor, 0, SEEK_END);
    const int file = open(job->path, O_WRONLY | O_CLOEXEC);
    if (file < 0)
        return fail(job->path, errno, error);

    const bool grown = copy_range(draft->descriptor, file, old_size, size) && fsync(file) == 0;
    const bool whole = grown && copy_range(draft->descriptor, file, 0, MIN(old_size, size)) &&
                       ftruncate(file, size) == 0 && fsync(file) == 0;
    int code = errno;
    if (!grown && ftruncate(file, old_size) != 0)
        code = errno;
    close(file);
    return whole || fail(job->path, code, error);
}

static bool replace(const Job *job, const struct stat *old, GError **error)
{
    g_autofree char *target = follow_links(job->path), *folder = g_path_get_dirname(target);
    g_auto(Draft) draft = {0};
    const bool is_beside = draft_open(&draft, folder, old ? 0600 : 0666);

    if (!is_beside && !(old && draft_open(&draft, g_get_tmp_dir(), 0600)))
        return fail(job->path, errno, error);
    const bool may_rename = is_beside && (!old || draft_impersonate(&draft, target, old));
    if (!fill(job, draft.descriptor, error))
        return false;
    if (fsync(draft.descriptor) != 0)
        return fail(job->path, errno, error);
    if (may_rename && draft_rename(&draft, target))
        return true;
    return old ? draft_copy_into(&draft, job, old->st_size, error) : fail(job->path, errno, error);
}

static bool is_same(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool ws_output_is_standard(const char *path)
{
    struct stat file, out;

    return g_str_equal(path, "-") ||
           (stat(path, &file) == 0 && fstat(STDOUT_FILENO, &out) == 0 && is_same(&file, &out));
}

/* A file that is yet to be made is known by its folder and its name there. */
static char *find_place(const char *path, struct stat *status)
{
    g_autofree char *target = follow_links(path), *folder = g_path_get_dirname(target);

    if (stat(path, status) == 0)
        return S_ISREG(status->st_mode) ? g_strdup("") : NULL;
    return stat(folder, status) == 0 ? g_path_get_basename(target) : NULL;
}

bool ws_output_would_replace(const char *path, const char *other)
{
    struct stat here, there;
    g_autofree char *name = find_place(path, &here), *other_name = find_place(other, &there);

    return name && other_name && g_str_equal(name, other_name) && is_same(&here, &there);
}

bool ws_output_check(const char *path, GError **error)
{
    g_autofree char *target = follow_links(path), *folder = g_path_get_dirname(target);
    struct stat old;

    if (ws_output_is_standard(path))
        return true;
    if (stat(path, &old) != 0)
        return (errno == ENOENT && *path && access(folder, W_OK | X_OK) == 0) ||
               fail(path, errno, error);
    if (S_ISDIR(old.st_mode))
        return fail(path, EISDIR, error);
    return access(path, W_OK) == 0 || fail(path, errno, error);
}

bool ws_output_write(const char *path, WsWriter writer, const void *data, GError **error)
{
    const Job job = {path, writer, data};
    struct stat old;

    if (ws_output_is_standard(path))
        return fill(&job, STDOUT_FILENO, error);
    if (!ws_output_check(path, error))
        return false;
    if (stat(path, &old) != 0)
        return replace(&job, NULL, error);
    return S_ISREG(old.st_mode) ? replace(&job, &old, error) : write_directly(&job, error);
}

static bool put_text(FILE *stream, const void *text, GError **error G_GNUC_UNUSED)
{
    fputs(text, stream);
    return true;
}

bool ws_output_write_text(const char *path, const char *text, GError **error)
{
    return ws_output_write(path, put_text, text, error);
}
