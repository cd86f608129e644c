#include "io/json-parts.h"

#include "base/number.h"

#include <math.h>

void ws_record_set_number(JsonObject *record, const char *key, double value)
{
    if (isfinite(value))
        json_object_set_double_member(record, key, value);
    else
        json_object_set_null_member(record, key);
}

static void append_cell(GString *csv, JsonNode *cell)
{
    const GType type = json_node_get_value_type(cell);

    if (type == G_TYPE_STRING)
        g_string_append(csv, json_node_get_string(cell));
    else if (type == G_TYPE_BOOLEAN)
        g_string_append(csv, json_node_get_boolean(cell) ? "TRUE" : "FALSE");
    else if (!json_node_is_null(cell))
        g_string_append(csv, ws_number_exact(json_node_get_double(cell)).text);
}

char *ws_records_to_csv(JsonArray *rows)
{
    const guint count = json_array_get_length(rows);
    g_autoptr(GList) keys =
        count ? json_object_get_members(json_array_get_object_element(rows, 0)) : NULL;
    GString *csv = g_string_new(NULL);

    for (const GList *key = keys; key; key = key->next)
        g_string_append_printf(csv, "%s%c", (const char *)key->data, key->next ? ',' : '\n');
    for (guint i = 0; i < count; i++)
        for (const GList *key = keys; key; key = key->next) {
            append_cell(csv,
                        json_object_get_member(json_array_get_object_element(rows, i), key->data));
            g_string_append_c(csv, key->next ? ',' : '\n');
        }
    json_array_unref(rows);
    return g_string_free(csv, FALSE);
}
