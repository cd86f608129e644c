/* A dialog in which a lecturer picks a document's figures and its controls. Each pick is an edit.
 */
#pragma once

#include "app/widgets.h"

void ws_figure_picker_show(GtkWindow *window, WsSession *session);
