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

static const char *row_status(const WsSolution *solution, int row)
{
    if (row >= solution->verdict.n_valid || solution->verdict.status == WS_STATUS_ITERATE)
        return ws_status_name(solution->verdict.status);
    return solution->solver == WS_SOLVER_PILOT ? "pilot" : "valid";
}

static void put_line(FILE *stream, const WsSolution *solution, int row, const double *values,
                     size_t count)
{
    char line[MOST_COLUMNS * (WS_LONGEST_NUMBER + 1) + LONGEST_STATUS], *end = line;

    for (size_t i = 0; i < count; i++) {
        end = ws_number_put(end, values[i] + 0.0);
        *end++ = ',';
    }
    if (!ws_status_is_trusted(solution->verdict.status))
        end = g_stpcpy(end, row_status(solution, row)) + 1;
    end[-1] = '\n';
    fwrite(line, 1, end - line, stream);
}

static void put_fields(FILE *stream, const Table *table, int row)
{
    const WsSolution *solution = table->solution;
    const bool raw = table->options->raw_slopes;

    for (int j = 0; j < ws_solution_columns(solution); j++) {
        const double values[] = {
            ws_solution_tau(solution, row),
            ws_solution_sigma(solution, j),
            ws_solution_value(solution, WS_FIELD_T, raw, row, j),
            ws_solution_sigma(solution, j),
            ws_solution_value(solution, WS_FIELD_PHI, raw, row, j),
            ws_solution_value(solution, WS_FIELD_T_DOT, raw, row, j),
            ws_solution_value(solution, WS_FIELD_T_PRIME, raw, row, j),
            ws_solution_value(solution, WS_FIELD_PHI_DOT, raw, row, j),
            ws_solution_value(solution, WS_FIELD_PHI_PRIME, raw, row, j),
        };
        put_line(stream, solution, row, values, G_N_ELEMENTS(values));
    }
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

    put_line(stream, solution, row, values, G_N_ELEMENTS(values));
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
    const Table table = {solution, options, "tau,sigma,t,x,phi,t_dot,t_prime,phi_dot,phi_prime",
                         put_fields};

    return ws_output_write(path, put_table, &table, error);
}

bool ws_csv_save_charge(const WsSolution *solution, const WsCsvOptions *options, const char *path,
                        GError **error)
{
    const Table table = {solution, options,
                         "tau,t_mean,charge,charge_coordinate,charge_field,energy_conventional",
                         put_charge};

    return ws_output_write(path, put_table, &table, error);
}
