/* Opening, saving and closing. Nothing here drops changes to a named document without asking. */
#pragma once

#include "app/window/window.h"

void ws_files_open(WsWindow *window);
void ws_files_open_example(WsWindow *window, const char *name);
void ws_files_import_table(WsWindow *window);
/* Takes a table as the initial shape, and anything else as a document. */
void ws_files_take(WsWindow *window, GFile *file);
void ws_files_accept_drops(WsWindow *window);

void ws_files_save(WsWindow *window);
void ws_files_save_as(WsWindow *window);
void ws_files_close(WsWindow *window);
