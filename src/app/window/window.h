/* The main window. It puts the parts together around one session; none of them knows it but as a
 * GtkWindow and a map of actions. */
#pragma once

#include "app/state/backup.h"
#include "app/widgets.h"

#define WS_TYPE_WINDOW (ws_window_get_type())
G_DECLARE_FINAL_TYPE(WsWindow, ws_window, WS, WINDOW, AdwApplicationWindow)

/* Takes over the draft and the backup. */
WsWindow *ws_window_new(GtkApplication *application, WsDraft draft, WsBackup *backup);

/* Takes a table as the initial shape, and anything else as a document. */
void ws_window_open(WsWindow *window, GFile *file);
WsSession *ws_window_session(WsWindow *window);
