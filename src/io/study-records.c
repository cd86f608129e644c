#include "io/study-records.h"

#include "io/json-parts.h"
#include "solver/formulas.h"

#include <math.h>

static const char *const error_names[WS_N_ERRORS] = {"t", "phi", "wave"};

static JsonObject *add_row(JsonArray *rows)
{
    JsonObject *row = json_object_new();

    json_array_add_object_element(rows, row);
    return row;
}

static void set_by_error(JsonObject *record, const char *prefix, int kind, double value)
{
    g_autofree char *key = g_strconcat(prefix, error_names[kind], NULL);

    ws_record_set_number(record, key, value);
}

static void set_run(JsonObject *row, const WsStudyRun *run, WsErrorKind first_error)
{
    json_object_set_string_member(row, "status", ws_study_run_status_name(run));
    const struct {
        const char *key;
        int value;
    } sizes[] = {{"order", run->order}, {"n_tau", run->n_tau}, {"n_sigma", run->n_sigma}};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
        if (run->state == WS_RUN_SOLVED)
            json_object_set_int_member(row, sizes[i].key, sizes[i].value);
        else
            json_object_set_null_member(row, sizes[i].key);
    ws_record_set_number(row, "spacing", run->spacing);
    ws_record_set_number(row, "charge", run->charge);
    ws_record_set_number(row, "charge_drift", run->drift);
    ws_record_set_number(row, "deformation", run->deformation);
    ws_record_set_number(row, "max_tilt", run->tilt);
    ws_record_set_number(row, "local_courant", run->courant);
    for (int kind = (int)first_error; kind < WS_N_ERRORS; kind++) {
        g_autofree char *judged = g_strconcat("judged_", error_names[kind], NULL);
        set_by_error(row, "error_", kind, run->error[kind].value);
        json_object_set_boolean_member(row, judged, run->error[kind].judged);
    }
}

static JsonArray *add_levels(JsonArray *rows, const WsStudy *study, int series)
{
    for (int level = 0; level < study->settings.levels; level++)
        set_run(add_row(rows), &study->convergence.series[series].levels[level], WS_ERROR_IN_T);
    return rows;
}

static void set_series(JsonObject *record, const WsStudy *study, int index)
{
    const WsConvergenceSeries *series = &study->convergence.series[index];

    json_object_set_int_member(record, "order", series->order);
    json_object_set_int_member(record, "time_order", series->time_order);
    json_object_set_int_member(record, "expected_rate", series->expected_rate);
    json_object_set_array_member(record, "levels", add_levels(json_array_new(), study, index));
    for (int kind = 0; kind < WS_N_ERRORS; kind++)
        set_by_error(record, "rate_", kind, series->rate[kind]);
    ws_record_set_number(record, "rate_above_floor", series->rate_above_floor);
}

static void set_convergence(JsonObject *record, const WsStudy *study)
{
    JsonArray *others = json_array_new();

    set_series(record, study, 0);
    for (int kind = 0; kind < WS_N_ERRORS; kind++)
        set_by_error(record, "reference_error_", kind, study->convergence.reference_error[kind]);
    ws_record_set_number(record, "wave_floor", study->convergence.wave_floor);
    for (int i = 1; i < study->convergence.n_series; i++)
        set_series(add_row(others), study, i);
    json_object_set_array_member(record, "other_orders", others);
}

static void add_sweep(JsonArray *rows, const WsStudy *study)
{
    const WsSweepRange *range = &study->settings.vary;
    g_autofree char *name = g_strdelimit(g_strdup(range->setting->name), "-", '_');

    for (int i = 0; i < range->count; i++) {
        JsonObject *row = add_row(rows);
        json_object_set_null_member(row, name); /* keeps the first column for it */
        set_run(row, &study->sweep.runs[i], WS_ERROR_IN_WAVE);
        ws_record_set_number(row, name, ws_sweep_range_value(range, i));
        if (ws_parameters_are_driven(&study->parameters)) {
            ws_record_set_number(row, "response", study->sweep.runs[i].response);
            ws_record_set_number(row, "work", study->sweep.runs[i].work);
        } else if (ws_parameters_absorb(&study->parameters)) {
            ws_record_set_number(row, "charge_left", study->sweep.runs[i].charge_left);
            ws_record_set_number(row, "last_peak", study->sweep.runs[i].last_peak);
        }
    }
}

static void add_mesh(JsonArray *rows, const char *name, const WsMeshResult *mesh)
{
    for (int i = 0; i < mesh->energy.count; i++) {
        JsonObject *row = add_row(rows);
        json_object_set_string_member(row, "mesh", name);
        ws_record_set_number(row, "t_mean", mesh->energy.t[i]);
        ws_record_set_number(row, "energy_conventional", mesh->energy.value[i]);
        ws_record_set_number(row, "charge_excess", mesh->charge.value[i]);
        ws_record_set_number(row, "error_wave", mesh->error.value[i]);
    }
}

static void add_values(JsonArray *rows, const char *direction, const char *kind, const double *real,
                       const double *imaginary, int count)
{
    for (int i = 0; i < count; i++) {
        JsonObject *row = add_row(rows);
        json_object_set_string_member(row, "direction", direction);
        json_object_set_string_member(row, "kind", kind);
        ws_record_set_number(row, "real", real[i]);
        ws_record_set_number(row, "imaginary", imaginary ? imaginary[i] : 0);
    }
}

static void add_spectrum(JsonArray *rows, const char *direction, const WsOperatorSpectrum *spectrum)
{
    const WsEigenvalues *plain = &spectrum->plain, *lifted = &spectrum->regularized;

    add_values(rows, direction, "plain", plain->real, plain->imaginary, plain->count);
    add_values(rows, direction, "regularized", lifted->real, lifted->imaginary, lifted->count);
    add_values(rows, direction, "pi_mode", spectrum->pi_mode, NULL, spectrum->points);
}

static JsonArray *study_rows(const WsStudy *study)
{
    JsonArray *rows = json_array_new();

    if (study->kind == WS_STUDY_CONVERGENCE) {
        for (int i = 0; i < study->convergence.n_series; i++)
            add_levels(rows, study, i);
    } else if (study->kind == WS_STUDY_SWEEP) {
        add_sweep(rows, study);
    } else if (study->kind == WS_STUDY_FIXED_MESH) {
        add_mesh(rows, "moving", &study->fixed_mesh.moving);
        add_mesh(rows, "fixed", &study->fixed_mesh.fixed);
    } else {
        add_spectrum(rows, "tau", &study->spectrum.tau);
        add_spectrum(rows, "sigma", &study->spectrum.sigma);
    }
    return rows;
}

char *ws_study_csv(const WsStudy *study)
{
    return ws_records_to_csv(study_rows(study));
}

static void set_mesh(JsonObject *record, const char *name, const WsMeshResult *mesh)
{
    JsonObject *run = json_object_new();

    set_run(run, &mesh->run, WS_ERROR_IN_WAVE);
    json_object_set_object_member(record, name, run);
}

static void set_costs(JsonObject *record, const WsFixedMesh *study)
{
    JsonArray *rows = json_array_new();

    for (int mesh = 0; mesh < WS_N_MESHES; mesh++)
        for (int i = 0; i < study->cost[mesh].count; i++) {
            const WsCost *cost = &study->cost[mesh].level[i];
            JsonObject *row = add_row(rows);
            json_object_set_string_member(row, "maps", ws_mesh_names[mesh].name);
            json_object_set_int_member(row, "n_tau", cost->n_tau);
            json_object_set_int_member(row, "n_sigma", cost->n_sigma);
            json_object_set_int_member(row, "points", (gint64)cost->points);
            ws_record_set_number(row, "seconds", cost->seconds);
            ws_record_set_number(row, "error", cost->error);
        }
    json_object_set_array_member(record, "costs", rows);
}

static void set_marks(JsonObject *record, const WsFixedMesh *study)
{
    JsonArray *rows = json_array_new();

    for (int mesh = 0; mesh < WS_N_MESHES; mesh++) {
        const WsCostMark *mark = &study->cost[mesh].mark;
        if (isnan(mark->points))
            continue;
        JsonObject *row = add_row(rows);
        json_object_set_string_member(row, "maps", ws_mesh_names[mesh].name);
        ws_record_set_number(row, "points", round(mark->points));
        ws_record_set_number(row, "seconds", mark->seconds);
        json_object_set_boolean_member(row, "extrapolated", mark->extrapolated);
    }
    json_object_set_array_member(record, "one_percent", rows);
}

void ws_record_set_study(JsonObject *record, const WsStudy *study)
{
    json_object_set_boolean_member(record, "trusted", study->trusted);
    json_object_set_string_member(record, "message", study->note);
    if (study->kind == WS_STUDY_CONVERGENCE) {
        set_convergence(record, study);
    } else if (study->kind == WS_STUDY_SWEEP) {
        json_object_set_array_member(record, "runs", study_rows(study));
        ws_record_set_number(record, "deformation_power", study->sweep.deformation_power);
    } else if (study->kind == WS_STUDY_FIXED_MESH) {
        set_mesh(record, "moving", &study->fixed_mesh.moving);
        set_mesh(record, "fixed", &study->fixed_mesh.fixed);
        set_costs(record, &study->fixed_mesh);
        set_marks(record, &study->fixed_mesh);
    } else {
        json_object_set_array_member(record, "values", study_rows(study));
    }
}
