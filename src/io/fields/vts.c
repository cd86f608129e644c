/* The XML describes each array, and the raw numbers follow it, each array after its length. */
#include "io/fields/vts.h"

#include "base/output.h"
#include "io/document-file.h"
#include "solver/traits.h"

#include <string.h>

enum {
    N_AXES = 3
};

typedef struct {
    const WsFields *fields;
    const WsAccount *account;
    const WsFieldColumn *columns[WS_MOST_FIELD_COLUMNS];
    int n_columns;
    guint64 points;
} Grid;

/* VTK writes a text as the numbers of its bytes, so nothing in it needs escaping. */
static void put_text(FILE *stream, const char *name, const char *text)
{
    fprintf(stream, "<Array type=\"String\" Name=\"%s\" NumberOfTuples=\"1\" format=\"ascii\">\n",
            name);
    for (; *text; text++)
        fprintf(stream, "%d ", (signed char)*text);
    fputs("0\n</Array>\n", stream);
}

static void put_head(FILE *stream, const Grid *grid)
{
    const WsSolution *solution = grid->fields->solution;
    const bool is_plane = ws_parameters_have(&solution->parameters, WS_TRAIT_PLANE);
    const int last_level = ws_fields_levels(grid->fields) - 1;
    g_autofree char *extent = g_strdup_printf(
        "0 %d 0 %d 0 %d", ws_solution_columns(solution) - 1,
        is_plane ? ws_solution_lines(solution) - 1 : last_level, is_plane ? last_level : 0);
    g_autofree char *document = ws_document_format(grid->account->document);
    g_autofree char *json = ws_account_json(grid->account);
    guint64 offset = 0;

    fprintf(
        stream,
        "<?xml version=\"1.0\"?>\n"
        "<VTKFile type=\"StructuredGrid\" version=\"1.0\" byte_order=\"%s\" header_type=\"UInt64\">\n"
        "<StructuredGrid WholeExtent=\"%s\">\n<FieldData>\n",
        G_BYTE_ORDER == G_LITTLE_ENDIAN ? "LittleEndian" : "BigEndian", extent);
    put_text(stream, "status", ws_status_name(solution->verdict.status));
    put_text(stream, "json", json);
    put_text(stream, "document", document);
    fprintf(stream, "</FieldData>\n<Piece Extent=\"%s\">\n<PointData Scalars=\"phi\">\n", extent);
    for (int i = 0; i < grid->n_columns; i++) {
        fprintf(
            stream,
            "<DataArray type=\"Float64\" Name=\"%s\" format=\"appended\" offset=\"%" G_GUINT64_FORMAT
            "\"/>\n",
            grid->columns[i]->name, offset);
        offset += sizeof(guint64) + grid->points * sizeof(double);
    }
    fprintf(
        stream,
        "<DataArray type=\"UInt8\" Name=\"valid\" format=\"appended\" offset=\"%" G_GUINT64_FORMAT
        "\"/>\n"
        "</PointData>\n<Points>\n"
        "<DataArray type=\"Float64\" NumberOfComponents=\"3\" format=\"appended\" offset=\"%" G_GUINT64_FORMAT
        "\"/>\n"
        "</Points>\n</Piece>\n</StructuredGrid>\n<AppendedData encoding=\"raw\">\n_",
        offset, offset + sizeof(guint64) + grid->points);
}

static void put_length(FILE *stream, guint64 bytes)
{
    fwrite(&bytes, sizeof bytes, 1, stream);
}

/* `before` components have been written. A component without a column is 0. */
static bool put_array(FILE *stream, const Grid *grid, const WsFieldColumn *const *components,
                      int count, int before, GError **error)
{
    g_auto(WsFieldBlock) block = ws_field_block_new(grid->fields);
    g_autofree double *values = g_new0(double, (size_t)block.capacity *block.points *count);

    put_length(stream, grid->points * count * sizeof(double));
    while (!ferror(stream) && ws_field_block_next(&block)) {
        const double done = before + count * ws_field_block_part(&block);
        if (!ws_fields_go_on(grid->fields, done / (grid->n_columns + N_AXES), error))
            return false;
        for (int i = 0; i < count && components[i]; i++)
            ws_field_block_read(&block, components[i], values + i, count);
        fwrite(values, count * sizeof(double), (size_t)block.count * block.points, stream);
    }
    return true;
}

static void put_validity(FILE *stream, const Grid *grid)
{
    const int levels = ws_fields_levels(grid->fields);
    const size_t points = grid->points / levels;
    g_autofree char *marks = g_malloc(points);

    put_length(stream, grid->points);
    for (int level = 0; level < levels && !ferror(stream); level++)
        fwrite(memset(marks, ws_fields_are_valid(grid->fields, level), points), 1, points, stream);
}

/* Space comes first, and then time. */
static void find_axes(const Grid *grid, const WsFieldColumn *axes[N_AXES])
{
    static const WsField order[N_AXES] = {WS_FIELD_X, WS_FIELD_Y, WS_FIELD_T};

    for (int axis = 0, found = 0; axis < N_AXES; axis++)
        for (int i = 0; i < grid->n_columns && found < N_AXES; i++)
            if (grid->columns[i]->source == WS_SOURCE_FIELD &&
                grid->columns[i]->field == order[axis])
                axes[found++] = grid->columns[i];
}

static bool put_grid(FILE *stream, const void *data, GError **error)
{
    const Grid *grid = data;
    const WsFieldColumn *axes[N_AXES] = {NULL};

    put_head(stream, grid);
    for (int i = 0; i < grid->n_columns; i++)
        if (!put_array(stream, grid, &grid->columns[i], 1, i, error))
            return false;
    put_validity(stream, grid);
    find_axes(grid, axes);
    if (!put_array(stream, grid, axes, N_AXES, grid->n_columns, error))
        return false;
    fputs("\n</AppendedData>\n</VTKFile>\n", stream);
    return true;
}

bool ws_vts_save(const WsFields *fields, const WsAccount *account, const char *path, GError **error)
{
    Grid grid = {.fields = fields,
                 .account = account,
                 .points = (guint64)ws_fields_levels(fields) * fields->solution->problem->points};

    grid.n_columns = ws_field_columns(fields->solution, grid.columns);
    return ws_output_write(path, put_grid, &grid, error);
}
