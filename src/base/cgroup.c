#include "base/cgroup.h"

#include <stdbool.h>
#include <string.h>

/* Version 1 writes "no limit" as a number just under 2⁶³. */
#define NO_LIMIT ((guint64)1 << 62)

typedef struct {
    const char *line; /* of /proc/self/cgroup, up to the group's path */
    const char *mount;
    const char *limit, *usage;
    const char *cached[2]; /* lines of memory.stat */
} Version;

static const Version versions[] = {
    {.line = ":memory:",
     .mount = "sys/fs/cgroup/memory",
     .limit = "memory.limit_in_bytes",
     .usage = "memory.usage_in_bytes",
     .cached = {"\ntotal_active_file ", "\ntotal_inactive_file "}},
    {.line = "0::",
     .mount = "sys/fs/cgroup",
     .limit = "memory.max",
     .usage = "memory.current",
     .cached = {"\nactive_file ", "\ninactive_file "}},
};

static bool read_file(const char *folder, const char *name, char **text)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);

    return g_file_get_contents(path, text, NULL, NULL);
}

/* The number that follows `key` in a file. */
static guint64 read_number(const char *folder, const char *name, const char *key, guint64 fallback)
{
    g_autofree char *text = NULL;
    const char *found = read_file(folder, name, &text) ? strstr(text, key) : NULL;

    return found && g_ascii_isdigit(found[strlen(key)])
               ? g_ascii_strtoull(found + strlen(key), NULL, 10)
               : fallback;
}

static guint64 free_in_group(const Version *version, const char *folder)
{
    const guint64 limit = read_number(folder, version->limit, "", NO_LIMIT);
    if (limit >= NO_LIMIT)
        return G_MAXUINT64;

    guint64 taken = read_number(folder, version->usage, "", 0);
    for (size_t i = 0; i < G_N_ELEMENTS(version->cached); i++) {
        const guint64 cached = read_number(folder, "memory.stat", version->cached[i], 0);
        taken -= MIN(taken, cached);
    }
    return limit - MIN(limit, taken);
}

/* Each group above it limits a group too. A container may see only the last, at the mount. */
static guint64 free_on_path(const Version *version, const char *root, const char *start)
{
    g_autofree char *path = g_strndup(start, strcspn(start, "\n"));
    guint64 least = G_MAXUINT64;

    for (char *end = path + strlen(path); end; end = strrchr(path, '/')) {
        *end = '\0';
        g_autofree char *folder = g_build_filename(root, version->mount, path, NULL);
        const guint64 here = free_in_group(version, folder);
        least = MIN(least, here);
    }
    return least;
}

guint64 ws_cgroup_free_memory(const char *root)
{
    g_autofree char *groups = NULL;

    read_file(root, "proc/self/cgroup", &groups);
    for (size_t i = 0; groups && i < G_N_ELEMENTS(versions); i++) {
        const char *line = strstr(groups, versions[i].line);
        if (line)
            return free_on_path(&versions[i], root, line + strlen(versions[i].line));
    }
    return G_MAXUINT64;
}
