#include "io/fields/netcdf-read.h"

#include "base/error.h"
#include "base/i18n.h"
#include "io/fields/netcdf-library.h"
#include "io/text-file.h"

#include <stdio.h>
#include <string.h>

bool ws_file_is_netcdf(const char *path)
{
    FILE *file = !g_str_equal(path, "-") && g_file_test(path, G_FILE_TEST_IS_REGULAR)
                     ? fopen(path, "rbe")
                     : NULL;
    char start[4];
    const size_t length = file ? fread(start, 1, sizeof start, file) : 0;

    if (file)
        fclose(file);
    return length > 0 && ws_starts_like_netcdf(start, length);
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
    int file = 0;
    if (!library)
        return NULL;

    const int status = library->nc_open(local, NC_NOWRITE, &file);
    if (status != NC_NOERR) {
        g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                    _("The NetCDF file “%s” is damaged (%s). Copy or export it again."), name,
                    library->nc_strerror(status));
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
