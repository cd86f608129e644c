/* The document that a NetCDF file of fields holds. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* By its first bytes. A pipe is left unread, and is none. */
bool ws_file_is_netcdf(const char *path);
/* The document's text, of at most `limit` bytes. Errors name the file. */
GBytes *ws_netcdf_read_document(const char *path, size_t limit, GError **error);
