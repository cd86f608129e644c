/* Exports of what the window shows at the moment the file is chosen. They run in the background. */
#pragma once

#include "app/model/export-job.h"
#include "app/window/window.h"

/* `format` is "png", "svg" or "pdf". Another of these endings in the name overrides it. */
void ws_export_image(WsWindow *window, const char *format);
void ws_export_frames(WsWindow *window);
void ws_export_fields(WsWindow *window);
void ws_export_charge(WsWindow *window);
void ws_export_study(WsWindow *window);
void ws_export_copy_image(WsWindow *window);
void ws_export_copy_command(WsWindow *window);
void ws_export_cancel(WsWindow *window);

/* Takes WIDTHxHEIGHT, or says why not. */
void ws_export_set_size(WsWindow *window, const char *size);

/* Runs one without a dialog. */
void ws_export_start(WsWindow *window, WsExportKind kind, const char *path);
