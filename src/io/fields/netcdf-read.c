#include "io/fields/netcdf-read.h"

#include "base/error.h"
#include "base/i18n.h"
#include "io/fields/netcdf-library.h"
#include "io/text-file.h"

#include <stdio.h>
#include <string.h>

/* The library reads a header in pieces, of which the last may pass the end of a small file. */
#define PADDING 65536

/* Returns how many bytes there were. */
static size_t read_start(const char *path, char *bytes, size_t most)
{
    FILE *file = !g_str_equal(path, "-") && g_file_test(path, G_FILE_TEST_IS_REGULAR)
                     ? fopen(path, "rbe")
                     : NULL;
    const size_t length = file ? fread(bytes, 1, most, file) : 0;

    if (file)
        fclose(file);
    return length;
}

bool ws_file_is_netcdf(const char *path)
{
    char start[4] = {0};

    return ws_starts_like_netcdf(start, read_start(path, start, sizeof start));
}

/* A program that saves the file again as NetCDF-4 may turn the characters into one string. */
static GBytes *read_text(const WsNetcdf *library, int file, size_t limit)
{
    nc_type type = NC_NAT;
    size_t length = 0;

    if (library->nc_inq_att(file, NC_GLOBAL, WS_NETCDF_DOCUMENT, &type, &length) != NC_NOERR)
        return NULL;
    if (type == NC_CHAR && length <= limit) {
        g_autofree char *text = g_malloc(length + 1);
        return library->nc_get_att(file, NC_GLOBAL, WS_NETCDF_DOCUMENT, text) == NC_NOERR
                   ? g_bytes_new(text, strnlen(text, length))
                   : NULL;
    }

    char *string = NULL;
    if (type != NC_STRING || length != 1 ||
        library->nc_get_att(file, NC_GLOBAL, WS_NETCDF_DOCUMENT, (void *)&string) != NC_NOERR)
        return NULL;
    GBytes *bytes = string && strlen(string) <= limit ? g_bytes_new(string, strlen(string)) : NULL;
    library->nc_free_string(1, &string);
    return bytes;
}

GBytes *ws_netcdf_read_document(const char *path, size_t limit, GError **error)
{
    g_autoptr(WsNetcdf) library = ws_netcdf_acquire(error);
    g_autofree char *local = ws_netcdf_local_name(path), *name = ws_file_display_name(path);
    g_autofree char *head = g_malloc0(2 * limit + PADDING);
    int file = 0;
    if (!library)
        return NULL;

    /* Past the end of a classic file the library would read zeros, for as many gigabytes as a
     * damaged header asks. Memory has an end. */
    const size_t length = read_start(path, head, 2 * limit);
    const int status =
        g_str_has_prefix(head, "CDF")
            ? library->nc_open_mem("header", NC_NOWRITE, length + PADDING, head, &file)
            : library->nc_open(local, NC_NOWRITE, &file);
    if (status != NC_NOERR) {
        g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                    _("The NetCDF file “%s” is damaged. Copy or export it again."), name);
        return NULL;
    }

    GBytes *text = read_text(library, file, limit);
    library->nc_close(file);
    if (!text)
        g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                    _("The NetCDF file “%s” holds no document. Choose one that Worldsheet wrote."),
                    name);
    return text;
}
