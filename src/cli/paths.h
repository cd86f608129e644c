/* Checks of the files that a request names, before any work is done. */
#pragma once

#include "cli/request.h"

extern const char *const ws_output_flags[WS_N_OUTPUTS];

/* Fails if more than one output, the JSON included, would go to standard output. */
bool ws_check_standard_output(const WsRequest *request, GError **error);
/* Each output can be written, and replaces neither another nor an input, which may be NULL. Warns
 * of a CSV that is named like another format. */
bool ws_check_paths(const WsRequest *request, const char *profile, const char *document,
                    GError **error);
