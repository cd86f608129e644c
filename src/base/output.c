#include "base/output.h"

#include "base/draft-file.h"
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
    WsWriter writer;  /* one of these two is NULL */
    WsNamedWriter named_writer;
    const void *data;
} Job;

void ws_output_init(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

bool ws_output_fail(const char *path, int code, GError **error)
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
        return ws_output_fail(job->path, errno, error);

    const bool written = job->writer(stream, job->data, error);
    ws_system_close_stream(stream, &sink);
    return written && (!sink.failure || sink.failure == EPIPE ||
                       ws_output_fail(job->path, sink.failure, error));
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

static bool fill_draft(const Job *job, const WsDraftFile *draft, GError **error)
{
    if (job->writer)
        return fill(job, draft->descriptor, error);

    g_autofree char *name = ws_draft_file_name(draft);
    return job->named_writer(name, job->data, error);
}

/* A new name outlasts a crash only once its folder is on the disk. Not every folder can be read,
 * and not every file system can do this. */
static bool sync_folder(const char *folder)
{
    const int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0)
        return true;

    const int code = fsync(descriptor) == 0 ? 0 : errno;
    close(descriptor);
    errno = code;
    return code != EIO && code != ENOSPC;
}

static bool replace(const Job *job, const struct stat *old, GError **error)
{
    g_autofree char *target = follow_links(job->path), *folder = g_path_get_dirname(target);
    g_auto(WsDraftFile) draft = {0};
    const bool is_beside = ws_draft_file_open(&draft, folder, old ? 0600 : 0666);

    if (!is_beside && !(old && ws_draft_file_open(&draft, g_get_tmp_dir(), 0600)))
        return ws_output_fail(job->path, errno, error);
    if (!fill_draft(job, &draft, error))
        return false;
    const bool may_rename = is_beside && (!old || ws_draft_file_impersonate(&draft, target, old));
    if (fsync(draft.descriptor) != 0)
        return ws_output_fail(job->path, errno, error);

    const bool placed = may_rename && ws_draft_file_rename(&draft, target)
                            ? sync_folder(folder)
                            : old && ws_draft_file_copy_into(&draft, job->path, old->st_size);
    return placed || ws_output_fail(job->path, errno, error);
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
               ws_output_fail(path, errno, error);
    if (S_ISDIR(old.st_mode))
        return ws_output_fail(path, EISDIR, error);
    return access(path, W_OK) == 0 || ws_output_fail(path, errno, error);
}

static bool put_draft(FILE *stream, const void *data, GError **error)
{
    const Job *job = data;
    g_auto(WsDraftFile) draft = {0};
    g_autofree char *chunk = g_malloc(CHUNK_SIZE);

    if (!ws_draft_file_open(&draft, g_get_tmp_dir(), 0600))
        return ws_output_fail(g_get_tmp_dir(), errno, error);
    if (!fill_draft(job, &draft, error))
        return false;
    for (ssize_t count;
         !ferror(stream) && (count = read(draft.descriptor, chunk, CHUNK_SIZE)) != 0;) {
        if (count < 0)
            return ws_output_fail(job->path, errno, error);
        fwrite(chunk, 1, count, stream);
    }
    return true;
}

/* For a pipe or a device, in which a named writer could not seek. */
static bool pour(const Job *job, int descriptor, GError **error)
{
    const Job copy = {.path = job->path, .writer = put_draft, .data = job};

    return fill(job->writer ? job : &copy, descriptor, error);
}

static bool write_directly(const Job *job, GError **error)
{
    const int descriptor = open(job->path, O_WRONLY | O_CLOEXEC);
    const bool written = pour(job, descriptor, error);

    if (descriptor >= 0)
        close(descriptor);
    return written;
}

static bool run(const Job *job, GError **error)
{
    struct stat old;

    if (ws_output_is_standard(job->path))
        return pour(job, STDOUT_FILENO, error);
    if (!ws_output_check(job->path, error))
        return false;
    if (stat(job->path, &old) != 0)
        return replace(job, NULL, error);
    return S_ISREG(old.st_mode) ? replace(job, &old, error) : write_directly(job, error);
}

bool ws_output_write(const char *path, WsWriter writer, const void *data, GError **error)
{
    return run(&(Job){.path = path, .writer = writer, .data = data}, error);
}

bool ws_output_write_by_name(const char *path, WsNamedWriter writer, const void *data,
                             GError **error)
{
    return run(&(Job){.path = path, .named_writer = writer, .data = data}, error);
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
