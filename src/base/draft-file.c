#include "base/draft-file.h"

#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

enum {
    CHUNK_SIZE = 65536
};

bool ws_draft_file_open(WsDraftFile *draft, const char *folder, mode_t mode)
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

void ws_draft_file_clear(WsDraftFile *draft)
{
    if (draft->name && draft->descriptor >= 0)
        close(draft->descriptor);
    if (draft->name && draft->is_named)
        unlink(draft->name);
    g_free(draft->name);
}

char *ws_draft_file_name(const WsDraftFile *draft)
{
    return draft->is_named ? g_strdup(draft->name) : ws_system_name_of_unnamed(draft->descriptor);
}

/* The permissions come last, since they would open up a list of access that the draft inherited. */
bool ws_draft_file_impersonate(const WsDraftFile *draft, const char *target, const struct stat *old)
{
    return old->st_nlink == 1 && fchown(draft->descriptor, old->st_uid, old->st_gid) == 0 &&
           ws_system_copy_attributes(target, draft->descriptor) &&
           fchmod(draft->descriptor, old->st_mode & 0777) == 0;
}

bool ws_draft_file_rename(WsDraftFile *draft, const char *target)
{
    draft->is_named = draft->is_named || ws_system_give_name(draft->descriptor, draft->name);
    if (!draft->is_named || rename(draft->name, target) != 0)
        return false;
    draft->is_named = false;
    return true;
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

bool ws_draft_file_copy_into(const WsDraftFile *draft, const char *target, off_t old_size)
{
    const off_t size = lseek(draft->descriptor, 0, SEEK_END);
    const int file = open(target, O_WRONLY | O_CLOEXEC);
    if (file < 0)
        return false;

    const bool grown = copy_range(draft->descriptor, file, old_size, size) && fsync(file) == 0;
    const bool whole = grown && copy_range(draft->descriptor, file, 0, MIN(old_size, size)) &&
                       ftruncate(file, size) == 0 && fsync(file) == 0;
    int code = errno;
    if (!grown && ftruncate(file, old_size) != 0)
        code = errno;
    close(file);
    errno = code;
    return whole;
}
