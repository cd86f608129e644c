/* The new contents of a file, before they take the place of the old. A failure sets errno. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <sys/stat.h>

typedef struct {
    char *name; /* NULL until it is opened */
    int descriptor;
    bool is_named; /* where it can, it gets its name only at the last moment */
} WsDraftFile;

bool ws_draft_file_open(WsDraftFile *draft, const char *folder, mode_t mode);
/* Removes it, unless it was renamed. */
void ws_draft_file_clear(WsDraftFile *draft);
/* A name by which this process can open it again. */
char *ws_draft_file_name(const WsDraftFile *draft);

/* Whether it could be made to pass for the old file in all but its contents. */
bool ws_draft_file_impersonate(const WsDraftFile *draft, const char *target,
                               const struct stat *old);
bool ws_draft_file_rename(WsDraftFile *draft, const char *target);
/* Overwrites the old file. It grows first, so that a full disk is met while it is still whole. */
bool ws_draft_file_copy_into(const WsDraftFile *draft, const char *target, off_t old_size);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsDraftFile, ws_draft_file_clear)
