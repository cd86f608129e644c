/* Fields as NetCDF, with all that is known of their run. docs/formats.md describes the file. */
#pragma once

#include "io/fields/fields.h"
#include "io/records.h"

bool ws_netcdf_save(const WsFields *fields, const WsAccount *account, const char *path,
                    GError **error);
