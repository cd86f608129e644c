/* A solution as CSV, with a decimal point in every locale. A run that cannot be trusted gets a last
 * column, `status`, so that it cannot pass for a good one. */
#pragma once

#include "io/fields/fields.h"

bool ws_csv_save_fields(const WsFields *fields, const char *path, GError **error);
/* Of every slice, whichever fields are chosen. */
bool ws_csv_save_charge(const WsFields *fields, const char *path, GError **error);
