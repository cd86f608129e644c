#include "io/fields/save.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/output.h"
#include "io/fields/csv.h"
#include "io/fields/netcdf-library.h"
#include "io/fields/netcdf-write.h"
#include "io/fields/vts.h"

#include <string.h>

static bool ends_in(const char *path, const char *suffix)
{
    const char *dot = strrchr(path, '.');

    return dot && g_ascii_strcasecmp(dot, suffix) == 0;
}

bool ws_fields_check_name(const char *path, GError **error)
{
    if (ends_in(path, ".nc")) {
        g_autoptr(WsNetcdf) library = ws_netcdf_acquire(error);
        return library != NULL;
    }
    if (ends_in(path, ".vts") || ends_in(path, ".csv") || ws_output_is_standard(path))
        return true;

    g_autofree char *name = g_filename_display_name(path);
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("The file “%s” has no known format for fields. End its name in .nc, .vts or .csv."),
        name);
    return false;
}

bool ws_fields_save(const WsFields *fields, const WsAccount *account, const char *path,
                    GError **error)
{
    if (ends_in(path, ".nc"))
        return ws_netcdf_save(fields, account, path, error);
    if (ends_in(path, ".vts"))
        return ws_vts_save(fields, account, path, error);
    return ws_fields_check_name(path, error) && ws_csv_save_fields(fields, path, error);
}
