#include "io/solution-csv.h"

#include "base/error.h"
#include "base/output.h"

enum {
    MOST_COLUMNS = 24,
    LONGEST_STATUS = 32,
};

typedef struct Table Table;

struct Table {
    const WsSolution *solution;
    const WsCsvOptions *options;
    const char *header;
    void (*put_slice)(FILE *stream, const Table *table, int row);
};

#define EVERY_MODEL (~0U)

/* The columns after tau and sigma. Programs rely on their order, so new ones come last. */
static const struct {
    const char *name;
    WsField field;
    unsigned models;
} field_columns[] = {
    {"t", WS_FIELD_T, EVERY_MODEL},
    {"x", WS_FIELD_X, EVERY_MODEL},
    {"phi", WS_FIELD_PHI, EVERY_MODEL},
    {"t_dot", WS_FIELD_T_DOT, EVERY_MODEL},
    {"t_prime", WS_FIELD_T_PRIME, EVERY_MODEL},
    {"phi_dot", WS_FIELD_PHI_DOT, EVERY_MODEL},
    {"phi_prime", WS_FIELD_PHI_PRIME, EVERY_MODEL},
    {"x_dot", WS_FIELD_X_DOT, WS_MODEL_BIT(WS_MODEL_BOTH_MAPS)},
    {"x_prime", WS_FIELD_X_PRIME, WS_MODEL_BIT(WS_MODEL_BOTH_MAPS)},
    {"y", WS_FIELD_Y, WS_MODEL_BIT(WS_MODEL_MEMBRANE)},
    {"t_y", WS_FIELD_T_Y, WS_MODEL_BIT(WS_MODEL_MEMBRANE)},
    {"phi_y", WS_FIELD_PHI_Y, WS_MODEL_BIT(WS_MODEL_MEMBRANE)},
};

const char *const ws_charge_keys[WS_N_CHARGES] = {"charge", "momentum", "boost"};
static const char *const side_keys[WS_N_SIDES] = {"left", "right", "bottom", "top"};

static const char *row_status(const WsSolution *solution, int row)
{
    if (row >= solution->verdict.n_valid || solution->verdict.status == WS_STATUS_ITERATE)
        return ws_status_name(solution->verdict.status);
    return solution->solver == WS_SOLVER_PILOT ? "pilot" : "valid";
}

typedef struct {
    char text[MOST_COLUMNS * (WS_LONGEST_NUMBER + 1) + LONGEST_STATUS];
} Line;

static char *put_cell(char *end, double value)
{
    end = ws_number_put(end, value + 0.0);
    *end = ',';
    return end + 1;
}

static void put_line(FILE *stream, const WsSolution *solution, int row, const Line *line, char *end)
{
    if (!ws_status_is_trusted(solution->verdict.status))
        end = g_stpcpy(end, row_status(solution, row)) + 1;
    end[-1] = '\n';
    fwrite(line->text, 1, end - line->text, stream);
}

static void put_fields(FILE *stream, const Table *table, int row)
{
    const WsSolution *solution = table->solution;
    const unsigned model = WS_MODEL_BIT(ws_parameters_model(&solution->parameters));
    Line line;
    char *after_tau = put_cell(line.text, ws_solution_tau(solution, row));

    for (int point = 0; point < ws_solution_lines(solution) * ws_solution_columns(solution);
         point++) {
        char *end =
            put_cell(after_tau, ws_solution_sigma(solution, point % ws_solution_columns(solution)));
        for (size_t i = 0; i < G_N_ELEMENTS(field_columns); i++)
            if (field_columns[i].models & model)
                end = put_cell(end, ws_solution_value(solution, field_columns[i].field,
                                                      table->options->raw_slopes, row, point));
        put_line(stream, solution, row, &line, end);
    }
}

static int count_sides(const WsSolution *solution)
{
    return 2 * solution->parameters.dimensions;
}

/* Any wall takes momentum and boost, but only an absorbing one takes energy. */
static bool has_books(const WsSolution *solution, int charge)
{
    return charge == WS_CHARGE_ENERGY ? ws_parameters_absorb(&solution->parameters)
                                      : charge < ws_solution_charges(solution);
}

static void put_charge(FILE *stream, const Table *table, int row)
{
    const WsSolution *solution = table->solution;
    const WsSlice *slice = &solution->slices[row];
    const double t_dot = solution->parameters.t_dot;
    const double values[] = {
        ws_solution_tau(solution, row),
        slice->t_mean,
        t_dot + ws_slice_charge_excess(slice),
        t_dot + slice->coordinate_excess,
        slice->field_charge,
        slice->energy,
    };
    Line line;
    char *end = line.text;

    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        end = put_cell(end, values[i]);
    for (int charge = 0; charge < WS_N_CHARGES; charge++) {
        if (!has_books(solution, charge))
            continue;
        const WsBalance balance = ws_solution_balance(solution, charge, row);
        if (charge != WS_CHARGE_ENERGY)
            end = put_cell(end, ws_solution_charge(solution, charge, row));
        for (int side = 0; side < count_sides(solution); side++)
            end = put_cell(end, balance.taken[side]);
        end = put_cell(end, ws_solution_flat_charge(solution, charge) + ws_balance_total(&balance));
    }
    put_line(stream, solution, row, &line, end);
}

static bool put_table(FILE *stream, const void *data, GError **error)
{
    const Table *table = data;
    const WsSolution *solution = table->solution;

    fprintf(stream, "%s%s\n", table->header,
            ws_status_is_trusted(solution->verdict.status) ? "" : ",status");
    for (int row = 0; row < solution->n_computed && !ferror(stream); row++) {
        if (ws_stop_requested(table->options->stop)) {
            ws_set_stopped_error(error);
            return false;
        }
        if (table->options->progress)
            table->options->progress((double)row / solution->n_computed, table->options->data);
        table->put_slice(stream, table, row);
    }
    return true;
}

bool ws_csv_save_fields(const WsSolution *solution, const WsCsvOptions *options, const char *path,
                        GError **error)
{
    g_autoptr(GString) header = g_string_new("tau,sigma");

    for (size_t i = 0; i < G_N_ELEMENTS(field_columns); i++)
        if (field_columns[i].models & WS_MODEL_BIT(ws_parameters_model(&solution->parameters)))
            g_string_append_printf(header, ",%s", field_columns[i].name);
    return ws_output_write(path, put_table, &(Table){solution, options, header->str, put_fields},
                           error);
}

bool ws_csv_save_charge(const WsSolution *solution, const WsCsvOptions *options, const char *path,
                        GError **error)
{
    g_autoptr(GString) header =
        g_string_new("tau,t_mean,charge,charge_coordinate,charge_field,energy_conventional");

    for (int charge = 0; charge < WS_N_CHARGES; charge++) {
        const char *key = ws_charge_keys[charge];
        if (!has_books(solution, charge))
            continue;
        if (charge != WS_CHARGE_ENERGY)
            g_string_append_printf(header, ",%s", key);
        for (int side = 0; side < count_sides(solution); side++)
            g_string_append_printf(header, ",%s_taken_%s", key, side_keys[side]);
        g_string_append_printf(header, ",%s_total", key);
    }
    return ws_output_write(path, put_table, &(Table){solution, options, header->str, put_charge},
                           error);
}
