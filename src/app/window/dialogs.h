/* Small dialogs. All texts are translated, and none is read as markup. */
#pragma once

#include "app/window/window.h"

void ws_dialog_tell(WsWindow *window, const char *heading, const char *body);
void ws_dialog_edit_note(WsWindow *window);
void ws_dialog_image_size(WsWindow *window);
void ws_dialog_about(WsWindow *window);
