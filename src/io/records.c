#include "io/records-private.h"

#include "io/solution-csv.h"
#include "solver/formulas.h"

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

GStrv ws_solution_warnings(const WsSolution *solution, const WsEstimate *estimate)
{
    g_autoptr(GStrvBuilder) warnings = g_strv_builder_new();
    g_auto(GStrv) doubts = ws_parameters_doubts(&solution->parameters);

    g_strv_builder_addv(warnings, (const char **)doubts);
    g_strv_builder_addv(warnings, (const char **)solution->warnings);
    if (estimate && estimate->warning)
        g_strv_builder_add(warnings, estimate->warning);
    return g_strv_builder_end(warnings);
}

static void set_charges(JsonObject *record, const WsSolution *solution)
{
    const bool has_end = ws_status_is_trusted(solution->verdict.status);

    for (int charge = 0; charge < ws_solution_charges(solution); charge++) {
        g_autofree char *drift = g_strconcat(ws_charge_keys[charge], "_drift", NULL);
        g_autofree char *end = g_strconcat(ws_charge_keys[charge], "_at_end", NULL);
        if (charge != WS_CHARGE_ENERGY) {
            ws_record_set_number(record, ws_charge_keys[charge],
                                 ws_solution_charge(solution, charge, 0));
            ws_record_set_number(record, drift, ws_solution_drift(solution, charge));
        }
        ws_record_set_number(
            record, end,
            has_end ? ws_solution_charge(solution, charge, solution->n_computed - 1) : NAN);
    }
}

char *ws_solution_json(const WsSolution *solution, const WsEstimate *estimate)
{
    g_auto(GStrv) sentences = ws_solution_warnings(solution, estimate);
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
    for (char *const *warning = sentences; *warning; warning++)
        json_array_add_string_element(warnings, *warning);
    json_object_set_array_member(record, "warnings", warnings);
    ws_record_set_number(record, "error_estimate", estimate ? estimate->error : NAN);
    set_charges(record, solution);
    return ws_record_to_json(record);
}
