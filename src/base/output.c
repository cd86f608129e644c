#include "base/output.h"

#include "base/error.h"
#include "base/i18n.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40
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

static bool fail(const Job *job, int code, GError **error)
{
    g_autofree char *name = g_filename_display_name(job->path);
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

typedef struct {
    int descriptor;
    int failure; /* errno, which a writer's other calls would overwrite */
} Sink;

static ssize_t drain(void *cookie, const char *bytes, size_t count)
{
    Sink *sink = cookie;

    for (size_t done = 0; done < count && !sink->failure;) {
        const ssize_t written = write(sink->descriptor, bytes + done, count - done);
        if (written >= 0)
            done += written;
        else if (errno != EINTR)
            sink->failure = errno;
    }
    return sink->failure ? 0 : (ssize_t)count;
}

static bool fill(const Job *job, int descriptor, GError **error)
{
    Sink sink = {descriptor, 0};
    FILE *stream =
        descriptor >= 0 ? fopencookie(&sink, "w", (cookie_io_functions_t){.write = drain}) : NULL;
    if (!stream)
        return fail(job, errno, error);

    const bool written = job->writer(stream, job->data, error);
    fclose(stream);
    return written && (!sink.failure || fail(job, sink.failure, error));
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

/* A file with no name leaves nothing behind if the program is killed. Not every system has them. */
static int open_unnamed(const char *folder)
{
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0)
        return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#endif
    return -1;
}

static bool give_name(int descriptor, const char *name)
{
    g_autofree char *self = g_strdup_printf("/proc/self/fd/%d", descriptor);

    return linkat(AT_FDCWD, self, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

static bool replace(const Job *job, const struct stat *old, GError **error)
{
    g_autofree char *target = follow_links(job->path), *folder = g_path_get_dirname(target);
    g_autofree char *draft =
        g_strdup_printf("%s/.worldsheet-%08x%08x", folder, g_random_int(), g_random_int());
    const int unnamed = open_unnamed(folder);
    const int descriptor =
        unnamed >= 0 ? unnamed : open(draft, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return fail(job, errno, error);

    if (old)
        fchmod(descriptor, old->st_mode & 0777);
    bool whole = fill(job, descriptor, error);
    if (whole && (fsync(descriptor) != 0 || (unnamed >= 0 && !give_name(descriptor, draft)) ||
                  rename(draft, target) != 0))
        whole = fail(job, errno, error);
    close(descriptor);
    if (!whole)
        unlink(draft);
    return whole;
}

static bool is_standard_output(const struct stat *file)
{
    struct stat out;

    return fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == file->st_dev &&
           out.st_ino == file->st_ino;
}

bool ws_output_write(const char *path, WsWriter writer, const void *data, GError **error)
{
    const Job job = {path, writer, data};
    struct stat old;

    if (g_str_equal(path, "-"))
        return fill(&job, STDOUT_FILENO, error);
    if (stat(path, &old) != 0)
        return errno == ENOENT && *path ? replace(&job, NULL, error) : fail(&job, errno, error);
    if (is_standard_output(&old))
        return fill(&job, STDOUT_FILENO, error);
    if (!S_ISREG(old.st_mode))
        return write_directly(&job, error);
    /* Renaming would replace a file that its owner has protected. */
    return access(path, W_OK) == 0 ? replace(&job, &old, error) : fail(&job, errno, error);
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
