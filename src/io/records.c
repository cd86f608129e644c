#include "io/records-private.h"

#include <math.h>

void ws_record_set_number(JsonObject *record, const char *key, double value)
{
    if (isfinite(value))
        json_object_set_double_member(record, key, value);
    else
        json_object_set_null_member(record, key);
}

char *ws_record_to_json(JsonObject *record)
{
    g_autoptr(JsonNode) root = json_node_new(JSON_NODE_OBJECT);

    json_node_take_object(root, record);
    g_autofree char *text = json_to_string(root, TRUE);
    return g_strconcat(text, "\n", NULL);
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

char *ws_solution_json(const WsSolution *solution)
{
    JsonObject *record = json_object_new();
    JsonArray *warnings = json_array_new();

    json_object_set_string_member(record, "status", ws_status_name(solution->verdict.status));
    json_object_set_string_member(record, "message", solution->verdict.message);
    json_object_set_string_member(record, "method",
                                  ws_choice_find(ws_method_choices, (int)solution->method)->name);
    json_object_set_int_member(record, "n_tau", solution->parameters.n_tau);
    json_object_set_int_member(record, "n_sigma", solution->parameters.n_sigma);
    json_object_set_int_member(record, "order", solution->parameters.order);
    ws_record_set_number(record, "charge", solution->charge);
    ws_record_set_number(record, "charge_drift", solution->charge_drift);
    ws_record_set_number(record, "gradient_norm", solution->gradient_norm);
    ws_record_set_number(record, "branch_gap", solution->branch_gap);
    json_object_set_int_member(record, "iterations", solution->iterations);
    ws_record_set_number(record, "local_courant", solution->local_courant);
    ws_record_set_number(record, "max_tilt", solution->max_tilt);
    ws_record_set_number(record, "t_end_min", solution->t_end_min);
    ws_record_set_number(record, "t_end_max", solution->t_end_max);
    ws_record_set_number(record, "seconds", solution->seconds);
    for (char *const *warning = solution->warnings; *warning; warning++)
        json_array_add_string_element(warnings, *warning);
    json_object_set_array_member(record, "warnings", warnings);
    return ws_record_to_json(record);
}
