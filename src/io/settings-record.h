/* What was solved, as JSON. It follows from the tables of settings, with _ for - in their names.
 * Both records are empty without a document. */
#pragma once

#include "io/document.h"

#include <json-glib/json-glib.h>

JsonObject *ws_settings_record(const WsDocument *document);
/* How each formula in use was read, and the table if `table_reading` is not NULL. */
JsonObject *ws_readings_record(const WsDocument *document, const char *table_reading);
