/* Safe output: a file keeps its old contents until the new ones are whole. It keeps its owner,
 * permissions and links, too. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

/* Writes the contents. It need not report a failure of the stream, but should end early at one. */
typedef bool (*WsWriter)(FILE *stream, const void *data, GError **error);

/* "-" is standard output. Devices and pipes are written directly, and links are followed. A pipe
 * whose reader has gone is no error. */
bool ws_output_write(const char *path, WsWriter writer, const void *data, GError **error);
bool ws_output_write_text(const char *path, const char *text, GError **error);

/* The same for a writer that must seek, or a library that opens its file itself. It gets the name
 * of an empty one. */
typedef bool (*WsNamedWriter)(const char *name, const void *data, GError **error);
bool ws_output_write_by_name(const char *path, WsNamedWriter writer, const void *data,
                             GError **error);
/* Sets the error for the errno of a failed write, and returns false. */
bool ws_output_fail(const char *path, int code, GError **error);

/* Fails as writing would for a missing folder or a lack of permission, but touches nothing. */
bool ws_output_check(const char *path, GError **error);
/* Whether it is "-" or another name for standard output. */
bool ws_output_is_standard(const char *path);
/* Whether writing to `path` would replace the file `other`, under whatever name. Neither need exist
 * yet. */
bool ws_output_would_replace(const char *path, const char *other);

/* Keeps a closed pipe and a limit on file size from ending the program. Call once in main(). */
void ws_output_init(void);
