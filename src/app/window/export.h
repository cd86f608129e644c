/* Exports of what the window shows at the moment the file is chosen. They run in the background. */
#pragma once

#include "app/figures/page-view.h"
#include "app/preferences.h"
#include "app/state/export-job.h"

typedef struct WsExporter WsExporter;

/* Adds its actions to the window. Free it when the window is finalized. */
WsExporter *ws_exporter_new(GtkWindow *window, WsSession *session, WsPageView *page,
                            WsImagePreferences preferences);
void ws_exporter_free(WsExporter *exporter);

WsImagePreferences ws_exporter_preferences(const WsExporter *exporter);
/* Runs one without a dialog. */
void ws_exporter_start(WsExporter *exporter, WsExportKind kind, const char *path);
bool ws_exporter_is_busy(const WsExporter *exporter);
