/* The limit on memory that a container or a service manager sets on Linux. Past it no allocation
 * fails: the program is killed. */
#pragma once

#include <glib.h>

/* The bytes that are left in the tightest of this process's control groups, of version 1 or 2;
 * G_MAXUINT64 if there is no limit. Cached files count as free, and swap does not. `root` is "/"
 * outside tests. */
guint64 ws_cgroup_free_memory(const char *root);
