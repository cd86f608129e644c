/* Opening, saving and closing. Nothing here drops changes to a named document without asking. */
#pragma once

#include "app/widgets.h"

typedef struct WsFiles WsFiles;

/* Adds its actions to the window, and lets files be dropped on it. Free it when the window is
 * finalized. */
WsFiles *ws_files_new(GtkWindow *window, WsSession *session);
void ws_files_free(WsFiles *files);

/* Takes a table as the initial shape, and anything else as a document. */
void ws_files_take(WsFiles *files, GFile *file);
/* If not, it asks about the changes, and closes the window once they are settled. */
bool ws_files_may_close(WsFiles *files);
