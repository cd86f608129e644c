#include "base/system.h"

#include <errno.h>
#include <glib.h>
#include <unistd.h>

#if defined(__linux__) && defined(__GLIBC__) && !defined(WS_PORTABLE)

#include "base/cgroup.h"

#include <fcntl.h>
#include <linux/limits.h>
#include <malloc.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/xattr.h>

#define KEPT_BYTES (256 << 20)
#define HUGE_PAGE ((size_t)2 << 20)

char *ws_system_program_path(void)
{
    return g_file_read_link("/proc/self/exe", NULL);
}

/* What the allocator keeps looks taken to a control group. */
static bool fits_control_group(size_t bytes)
{
    return bytes <= ws_cgroup_free_memory("/") ||
           (malloc_trim(0) && bytes <= ws_cgroup_free_memory("/"));
}

bool ws_system_has_memory(size_t bytes)
{
    void *probe = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

    return bytes == 0 ||
           (probe != MAP_FAILED && munmap(probe, bytes) == 0 && fits_control_group(bytes));
}

void ws_system_tune_allocator(void)
{
    struct rlimit limit;

    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        mallopt(M_ARENA_MAX, 1);
    } else {
        mallopt(M_TRIM_THRESHOLD, KEPT_BYTES);
        mallopt(M_MMAP_THRESHOLD, KEPT_BYTES);
    }
}

void ws_system_advise_huge_pages(void *start, size_t bytes)
{
    const size_t skipped = -(uintptr_t)start % HUGE_PAGE;

    if (bytes >= skipped + HUGE_PAGE)
        madvise((char *)start + skipped, bytes - skipped, MADV_HUGEPAGE);
}

static ssize_t drain(void *cookie, const char *bytes, size_t count)
{
    WsSink *sink = cookie;

    for (size_t done = 0; done < count && !sink->failure;) {
        const ssize_t written = write(sink->descriptor, bytes + done, count - done);
        if (written >= 0)
            done += written;
        else if (errno != EINTR)
            sink->failure = errno;
    }
    return sink->failure ? 0 : (ssize_t)count;
}

FILE *ws_system_open_stream(WsSink *sink)
{
    return fopencookie(sink, "w", (cookie_io_functions_t){.write = drain});
}

void ws_system_close_stream(FILE *stream, WsSink *sink G_GNUC_UNUSED)
{
    fclose(stream);
}

int ws_system_open_unnamed(const char *folder)
{
    return access("/proc/self/fd", X_OK) == 0 ? open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, 0666)
                                              : -1;
}

char *ws_system_name_of_unnamed(int descriptor)
{
    return g_strdup_printf("/proc/self/fd/%d", descriptor);
}

bool ws_system_give_name(int descriptor, const char *name)
{
    g_autofree char *self = ws_system_name_of_unnamed(descriptor);

    return linkat(AT_FDCWD, self, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

bool ws_system_copy_attributes(const char *from, int descriptor)
{
    g_autofree char *names = g_malloc(XATTR_LIST_MAX), *value = g_malloc(XATTR_SIZE_MAX);
    const ssize_t length = listxattr(from, names, XATTR_LIST_MAX);

    /* A new file inherits its folder's default list, which the old one may not have. */
    if (fremovexattr(descriptor, "system.posix_acl_access") != 0 && errno != ENODATA &&
        errno != ENOTSUP)
        return false;
    for (ssize_t at = 0; at < length; at += (ssize_t)strlen(names + at) + 1) {
        const ssize_t size = getxattr(from, names + at, value, XATTR_SIZE_MAX);
        if (size < 0 || fsetxattr(descriptor, names + at, value, size, 0) != 0)
            return false;
    }
    return true;
}

#else

#include <dlfcn.h>

char *ws_system_program_path(void)
{
    static const char inside = 0;
    Dl_info program;

    return dladdr(&inside, &program) ? g_find_program_in_path(program.dli_fname) : NULL;
}

bool ws_system_has_memory(size_t bytes)
{
    g_autofree void *probe = g_try_malloc(bytes);

    return bytes == 0 || probe;
}

void ws_system_tune_allocator(void)
{
}

void ws_system_advise_huge_pages(void *start G_GNUC_UNUSED, size_t bytes G_GNUC_UNUSED)
{
}

FILE *ws_system_open_stream(WsSink *sink)
{
    return fdopen(dup(sink->descriptor), "w");
}

/* Other calls have overwritten errno since a write failed, so the failure is met once more. */
void ws_system_close_stream(FILE *stream, WsSink *sink)
{
    if (ferror(stream)) {
        sink->failure = EIO;
        fputc('\n', stream);
    }
    if (fclose(stream) != 0)
        sink->failure = errno;
}

int ws_system_open_unnamed(const char *folder G_GNUC_UNUSED)
{
    return -1;
}

char *ws_system_name_of_unnamed(int descriptor)
{
    return g_strdup_printf("/dev/fd/%d", descriptor);
}

bool ws_system_give_name(int descriptor G_GNUC_UNUSED, const char *name G_GNUC_UNUSED)
{
    return false;
}

bool ws_system_copy_attributes(const char *from G_GNUC_UNUSED, int descriptor G_GNUC_UNUSED)
{
    return true;
}

#endif
