/* The actions that ask where an export is to go, and then start it. */
#pragma once

#include "app/window/export.h"

void ws_export_dialogs_install(GtkWindow *window, WsSession *session, WsExporter *exporter);
