/* Fields as a VTK structured grid in space-time, for ParaView. docs/formats.md describes it. */
#pragma once

#include "io/fields/fields.h"
#include "io/records.h"

bool ws_vts_save(const WsFields *fields, const WsAccount *account, const char *path,
                 GError **error);
