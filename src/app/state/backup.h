/* A window's work, kept on disk as it changes, so that it comes back after a crash or a kill. Each
 * backup is a folder under $XDG_STATE_HOME/worldsheet/open, which its program holds locked. */
#pragma once

#include "app/state/session.h"

typedef struct WsBackup WsBackup;

WsBackup *ws_backup_new(void);
/* Those that no running program holds, oldest first. The caller owns each. */
GPtrArray *ws_backups_left_behind(void);

/* Reads one that was left behind, and gives a sentence for the user. If the draft has no document,
 * the work has been set aside in a file that the sentence names. */
WsDraft ws_backup_recover(WsBackup *backup, char **sentence);

/* From now on it holds the session's draft, at most a moment late. The session must outlive it. */
void ws_backup_follow(WsBackup *backup, WsSession *session);
/* Removes it from the disk, and frees it. */
void ws_backup_discard(WsBackup *backup);
