/* Atomic output: a file keeps its old contents until the new ones are whole and on the disk. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

/* Writes the contents. It need not report a failure of the stream, but should end early at one. */
typedef bool (*WsWriter)(FILE *stream, const void *data, GError **error);

/* "-" is standard output. Devices and pipes are written directly, and links are followed. */
bool ws_output_write(const char *path, WsWriter writer, const void *data, GError **error);
bool ws_output_write_text(const char *path, const char *text, GError **error);

/* Makes a closed pipe and a limit on file size errors rather than signals. Call once in main(). */
void ws_output_init(void);
