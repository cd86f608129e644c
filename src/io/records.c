#include "io/records.h"

#include "config.h"
#include "io/fields/charges.h"
#include "io/json-parts.h"
#include "io/settings-record.h"
#include "io/study-records.h"
#include "solver/estimate/tolerance.h"
#include "solver/formulas.h"

#include <math.h>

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
    if (ws_parameters_are_driven(&solution->parameters))
        ws_record_set_number(record, "work_at_end",
                             has_end ? ws_solution_work(solution, solution->n_computed - 1) : NAN);
}

static void set_solution(JsonObject *record, const WsSolution *solution, const WsEstimate *estimate)
{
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
    json_object_set_null_member(record, "warnings"); /* keeps its place */
    ws_record_set_number(record, "error_estimate", estimate ? estimate->error : NAN);
    if (solution->parameters.tolerance > 0)
        json_object_set_boolean_member(record, "tolerance_met",
                                       estimate && !ws_estimate_falls_short(estimate));
    set_charges(record, solution);
}

static void set_refusal(JsonObject *record, const WsAccount *account)
{
    if (account->is_of_study)
        json_object_set_boolean_member(record, "trusted", false);
    else
        json_object_set_string_member(record, "status", "refused");
    json_object_set_string_member(record, "message", *account->errors ? *account->errors : "");
}

static void set_sentences(JsonObject *record, const char *key, const char *const *sentences)
{
    JsonArray *list = json_array_new();

    for (; *sentences; sentences++)
        json_array_add_string_element(list, *sentences);
    json_object_set_array_member(record, key, list);
}

JsonObject *ws_account_record(const WsAccount *account)
{
    JsonObject *record = json_object_new();

    if (account->solution)
        set_solution(record, account->solution, account->estimate);
    else if (account->study)
        ws_record_set_study(record, account->study);
    else
        set_refusal(record, account);
    set_sentences(record, "warnings", account->warnings);
    set_sentences(record, "errors", account->errors);
    json_object_set_object_member(record, "readings",
                                  ws_readings_record(account->document, account->table_reading));
    json_object_set_object_member(record, "settings", ws_settings_record(account->document));
    json_object_set_string_member(record, "version", WS_VERSION);
    return record;
}

char *ws_account_json(const WsAccount *account)
{
    g_autoptr(JsonNode) root = json_node_new(JSON_NODE_OBJECT);

    json_node_take_object(root, ws_account_record(account));
    g_autofree char *text = json_to_string(root, TRUE);
    return g_strconcat(text, "\n", NULL);
}
