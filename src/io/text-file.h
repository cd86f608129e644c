/* Text files as other programs save them. */
#pragma once

#include "base/text.h"

#include <stdbool.h>

/* Reads a file, pipe or device; "-" is standard input. More than `limit` bytes is WS_ERROR_LIMIT.
 */
GBytes *ws_file_read(const char *path, size_t limit, GError **error);

/* Valid UTF-8 with \n line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252.
 * Binary data is WS_ERROR_INPUT, with a message that does not name the file. */
char *ws_text_decode(const char *bytes, size_t length, GError **error);

/* Of any version, so HDF5 too. Four bytes tell. */
bool ws_starts_like_netcdf(const char *bytes, size_t length);

/* Fails with WS_ERROR_LIMIT unless reading a file may take so much more memory. */
bool ws_file_check_memory(size_t bytes, GError **error);

/* What messages call the file at `path`: valid UTF-8, and words for "-". */
char *ws_file_display_name(const char *path);
