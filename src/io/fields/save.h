/* Fields in the format that a file's name asks for. */
#pragma once

#include "io/fields/fields.h"
#include "io/records.h"

/* Fails unless the name ends in .nc, .vts or .csv, or is standard output, which takes CSV; and if
 * the library for its format is missing. */
bool ws_fields_check_name(const char *path, GError **error);
/* Blocks until the file is whole, on any thread. The account is of the fields' solution. */
bool ws_fields_save(const WsFields *fields, const WsAccount *account, const char *path,
                    GError **error);
