/* What the makers of JSON records share. */
#pragma once

#include <json-glib/json-glib.h>

void ws_record_set_number(JsonObject *record, const char *key, double value);
/* The keys of the first object head the columns. Strings must need no quotes. Frees the rows. */
char *ws_records_to_csv(JsonArray *rows);
