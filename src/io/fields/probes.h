/* What the probes read, as CSV: one line for each probe and valid slice. */
#pragma once

#include "io/fields/fields.h"
#include "plot/view-settings.h"

/* Without probes, it reads the middle. A run that cannot be trusted gets a last column, `status`.
 */
bool ws_csv_save_probes(const WsFields *fields, const WsViewSettings *view, const char *path,
                        GError **error);
