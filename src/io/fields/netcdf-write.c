/* The format is the classic one with 64-bit offsets, which every reader takes, and which needs no
 * HDF5. */
#include "io/fields/netcdf-write.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/output.h"
#include "io/document-file.h"
#include "io/fields/charges.h"
#include "io/fields/netcdf-library.h"
#include "solver/traits.h"

#include <string.h>

enum {
    MOST_DIMENSIONS = 3,
    CHUNK_BYTES = 65536,
    CHUNK_VALUES = CHUNK_BYTES / sizeof(double),
};

typedef struct {
    const WsFields *fields;
    const WsAccount *account;
    const char *path;
} Request;

typedef struct {
    const WsNetcdf *library;
    const WsFields *fields;
    int id;
    int status; /* the first failure, after which nothing more is done */

    int rank;
    int dimensions[MOST_DIMENSIONS]; /* of a field: the level, then y if there is one, then x */
    int axes[MOST_DIMENSIONS];       /* their variables */
    int slices, valid;               /* the dimension τ, and a variable along it */

    const WsFieldColumn *columns[WS_MOST_FIELD_COLUMNS];
    int n_columns, column_ids[WS_MOST_FIELD_COLUMNS]; /* −1 for one that is an axis */
    WsChargeColumn charges[WS_MOST_CHARGE_COLUMNS];
    int n_charges, charge_ids[WS_MOST_CHARGE_COLUMNS];
} File;

#define CALL(file, function, ...)                                                                  \
    ((file)->status = (file)->status ? (file)->status : (file)->library->function(__VA_ARGS__))

static void put_text(File *file, int variable, const char *name, const char *text)
{
    CALL(file, nc_put_att, file->id, variable, name, NC_CHAR, strlen(text), text);
}

static void put_attribute(File *file, const char *name, JsonNode *node)
{
    const GType type = json_node_get_value_type(node);

    if (type == G_TYPE_STRING) {
        put_text(file, NC_GLOBAL, name, json_node_get_string(node));
    } else if (type == G_TYPE_BOOLEAN) {
        put_text(file, NC_GLOBAL, name, json_node_get_boolean(node) ? "true" : "false");
    } else if (type == G_TYPE_INT64) {
        CALL(file, nc_put_att, file->id, NC_GLOBAL, name, NC_INT, 1,
             &(int){(int)json_node_get_int(node)});
    } else if (type == G_TYPE_DOUBLE) {
        CALL(file, nc_put_att, file->id, NC_GLOBAL, name, NC_DOUBLE, 1,
             &(double){json_node_get_double(node)});
    }
}

/* Those of its members that are one number or one text. */
static void put_members(File *file, JsonObject *record, const char *ending)
{
    g_autoptr(GList) keys = json_object_get_members(record);

    for (const GList *key = keys; key; key = key->next) {
        g_autofree char *name = g_strconcat(key->data, ending, NULL);
        put_attribute(file, name, json_object_get_member(record, key->data));
    }
}

/* The result follows the settings, so that n_tau is the grid's even if it was automatic. */
static void put_account(File *file, const WsAccount *account)
{
    g_autoptr(JsonObject) record = ws_account_record(account);
    g_autofree char *document = ws_document_format(account->document);
    g_autofree char *warnings = g_strjoinv("\n", (char **)account->warnings);

    if (*account->document->title)
        put_text(file, NC_GLOBAL, "title", account->document->title);
    put_members(file, json_object_get_object_member(record, "settings"), "");
    put_members(file, json_object_get_object_member(record, "readings"), "_reading");
    put_members(file, record, "");
    put_text(file, NC_GLOBAL, "warnings", warnings);
    put_text(file, NC_GLOBAL, WS_NETCDF_DOCUMENT, document);
}

static int define(File *file, const char *name, const char *long_name, nc_type type, int rank,
                  const int *dimensions)
{
    int variable = 0;

    CALL(file, nc_def_var, file->id, name, type, rank, dimensions, &variable);
    put_text(file, variable, "long_name", long_name);
    return variable;
}

static void add_axis(File *file, const char *name, const char *long_name, int length)
{
    int *dimension = &file->dimensions[file->rank];

    CALL(file, nc_def_dim, file->id, name, length, dimension);
    file->axes[file->rank++] = define(file, name, long_name, NC_DOUBLE, 1, dimension);
}

static void define_axes(File *file)
{
    const WsSolution *solution = file->fields->solution;

    CALL(file, nc_def_dim, file->id, "tau", solution->n_computed, &file->slices);
    if (file->fields->times)
        add_axis(file, "t", "physical time t", ws_fields_levels(file->fields));
    else
        file->dimensions[file->rank++] = file->slices;
    if (ws_parameters_have(&solution->parameters, WS_TRAIT_PLANE))
        add_axis(file, "sigma_y", "line label σ_y", ws_solution_lines(solution));
    add_axis(file, "sigma", "point label σ", ws_solution_columns(solution));
}

/* At times, t is an axis, and each point has a τ of its own. */
static void define_fields(File *file)
{
    const bool at_times = file->fields->times != NULL;
    g_autofree char *coordinates =
        g_strconcat(at_times ? "x" : "t x", file->rank == MOST_DIMENSIONS ? " y" : NULL, NULL);

    file->n_columns = ws_field_columns(file->fields->solution, file->columns);
    for (int i = 0; i < file->n_columns; i++) {
        const WsFieldColumn *column = file->columns[i];
        const bool is_tau = column->source == WS_SOURCE_TAU,
                   is_t = ws_column_is(column, WS_FIELD_T);
        file->column_ids[i] = -1;
        if (column->source == WS_SOURCE_SIGMA || (at_times ? is_t : is_tau))
            continue;
        file->column_ids[i] = define(file, is_tau ? "point_tau" : column->name, column->long_name,
                                     NC_DOUBLE, file->rank, file->dimensions);
        if (!is_t && !ws_column_is(column, WS_FIELD_X) && !ws_column_is(column, WS_FIELD_Y))
            put_text(file, file->column_ids[i], "coordinates", coordinates);
    }
}

static void define_charges(File *file)
{
    file->n_charges = ws_charge_columns(file->fields->solution, file->charges);
    for (int i = 0; i < file->n_charges; i++) {
        const WsChargeColumn *column = &file->charges[i];
        file->charge_ids[i] =
            define(file, column->name, column->long_name, NC_DOUBLE, 1, &file->slices);
        if (!g_str_equal(column->name, "tau") && !g_str_equal(column->name, "t_mean"))
            put_text(file, file->charge_ids[i], "coordinates", "t_mean");
    }
    file->valid =
        define(file, "valid", "1 on the slices before any failure", NC_BYTE, 1, &file->slices);
}

static void put_values(File *file, int variable, size_t start, size_t count, const double *values)
{
    CALL(file, nc_put_vara_double, file->id, variable, &start, &count, values);
}

static void put_axes(File *file)
{
    const WsFields *fields = file->fields;
    const int count = ws_solution_columns(fields->solution);
    g_autofree double *sigma = g_new(double, count);

    for (int i = 0; i < count; i++)
        sigma[i] = ws_solution_sigma(fields->solution, i);
    if (fields->times)
        put_values(file, file->axes[0], 0, fields->times->len,
                   &g_array_index(fields->times, double, 0));
    for (int axis = 1; axis < file->rank; axis++)
        put_values(file, file->axes[axis], 0, count, sigma);
}

static void put_charges(File *file)
{
    const WsSolution *solution = file->fields->solution;
    const WsFields slices = {.solution = solution};
    g_autofree double *values = g_new(double, CHUNK_VALUES);

    for (int first = 0; first < solution->n_computed; first += CHUNK_VALUES) {
        const int count = MIN(CHUNK_VALUES, solution->n_computed - first);
        for (int i = 0; i < file->n_charges; i++) {
            for (int k = 0; k < count; k++)
                values[k] = file->charges[i].value(solution, &file->charges[i], first + k);
            put_values(file, file->charge_ids[i], first, count, values);
        }
        for (int k = 0; k < count; k++)
            values[k] = ws_fields_are_valid(&slices, first + k);
        put_values(file, file->valid, first, count, values);
    }
}

static bool put_fields(File *file, GError **error)
{
    const size_t side = ws_solution_columns(file->fields->solution);
    g_auto(WsFieldBlock) block = ws_field_block_new(file->fields);
    g_autofree double *values = g_new(double, (size_t)block.capacity *block.points);

    while (!file->status && ws_field_block_next(&block)) {
        const size_t start[MOST_DIMENSIONS] = {block.first};
        const size_t count[MOST_DIMENSIONS] = {block.count, side, side};
        if (!ws_fields_go_on(file->fields, ws_field_block_part(&block), error))
            return false;
        for (int i = 0; i < file->n_columns; i++)
            if (file->column_ids[i] >= 0) {
                ws_field_block_read(&block, file->columns[i], values);
                CALL(file, nc_put_vara_double, file->id, file->column_ids[i], start, count, values);
            }
    }
    return true;
}

/* A positive status is an errno. */
static bool fail(const File *file, const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);

    if (file->status > 0)
        return ws_output_fail(path, file->status, error);
    g_set_error(error, WS_ERROR, WS_ERROR_FILE, _("Cannot write “%s”: %s. %s"), name,
                file->library->nc_strerror(file->status), _("Choose another format."));
    return false;
}

static bool write_file(const char *name, const void *data, GError **error)
{
    const Request *request = data;
    g_autoptr(WsNetcdf) library = ws_netcdf_acquire(error);
    g_autofree char *local = ws_netcdf_local_name(name);
    File file = {.library = library, .fields = request->fields};

    if (!library)
        return false;
    if (CALL(&file, nc__create, local, NC_64BIT_OFFSET, 0, &(size_t){CHUNK_BYTES}, &file.id))
        return fail(&file, request->path, error);
    CALL(&file, nc_set_fill, file.id, NC_NOFILL, &(int){0});
    put_account(&file, request->account);
    define_axes(&file);
    define_charges(&file);
    define_fields(&file);
    CALL(&file, nc_enddef, file.id);
    put_axes(&file);
    put_charges(&file);

    const bool finished = put_fields(&file, error);
    if (finished && !CALL(&file, nc_sync, file.id))
        return !CALL(&file, nc_close, file.id) || fail(&file, request->path, error);
    library->nc_abort(file.id);
    return finished && fail(&file, request->path, error);
}

bool ws_netcdf_save(const WsFields *fields, const WsAccount *account, const char *path,
                    GError **error)
{
    g_return_val_if_fail(!fields->has_one_row, false);

    return ws_output_write_by_name(
        path, write_file, &(Request){.fields = fields, .account = account, .path = path}, error);
}
