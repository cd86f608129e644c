/* The XML describes each array, and the raw numbers follow it, each array after its length. A block
 * of points goes to its place in every array at once, since finding it at a time is dear. */
#include "io/fields/vts.h"

#include "base/output.h"
#include "io/document-file.h"
#include "solver/traits.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum {
    N_AXES = 3
};

typedef struct {
    off_t offset; /* of its length, from the end of the XML */
    size_t point_size;
} Array;

typedef struct {
    const WsFields *fields;
    const WsAccount *account;
    const char *path;
    const WsFieldColumn *columns[WS_MOST_FIELD_COLUMNS];
    int n_columns;
    off_t n_points;
    Array arrays[WS_MOST_FIELD_COLUMNS], valid, places;
    off_t end;
} Grid;

typedef struct {
    int descriptor;
    int failure; /* the errno of the first failed write, or 0 */
    off_t head;  /* the length of the XML */
} File;

static Array add_array(Grid *grid, size_t point_size)
{
    const Array array = {.offset = grid->end, .point_size = point_size};

    grid->end += (off_t)(sizeof(guint64) + grid->n_points * point_size);
    return array;
}

/* VTK writes a text as the numbers of its bytes, so nothing in it needs escaping. */
static void describe_text(GString *xml, const char *name, const char *text)
{
    g_string_append_printf(
        xml, "<Array type=\"String\" Name=\"%s\" NumberOfTuples=\"1\" format=\"ascii\">\n", name);
    for (; *text; text++)
        g_string_append_printf(xml, "%d ", (signed char)*text);
    g_string_append(xml, "0\n</Array>\n");
}

static void describe_array(GString *xml, const char *name, Array array)
{
    const bool is_byte = array.point_size == 1;

    g_string_append_printf(
        xml,
        "<DataArray type=\"%s\" Name=\"%s\" NumberOfComponents=\"%zu\" format=\"appended\" offset=\"%lld\"/>\n",
        is_byte ? "UInt8" : "Float64", name, is_byte ? 1 : array.point_size / sizeof(double),
        (long long)array.offset);
}

static char *describe(const Grid *grid)
{
    const WsSolution *solution = grid->fields->solution;
    const bool is_plane = ws_parameters_have(&solution->parameters, WS_TRAIT_PLANE);
    const int last_level = ws_fields_levels(grid->fields) - 1;
    g_autofree char *extent = g_strdup_printf(
        "0 %d 0 %d 0 %d", ws_solution_columns(solution) - 1,
        is_plane ? ws_solution_lines(solution) - 1 : last_level, is_plane ? last_level : 0);
    g_autofree char *document = ws_document_format(grid->account->document);
    g_autofree char *json = ws_account_json(grid->account);
    GString *xml = g_string_new("<?xml version=\"1.0\"?>\n");

    g_string_append_printf(
        xml,
        "<VTKFile type=\"StructuredGrid\" version=\"1.0\" byte_order=\"%s\" header_type=\"UInt64\">\n"
        "<StructuredGrid WholeExtent=\"%s\">\n<FieldData>\n",
        G_BYTE_ORDER == G_LITTLE_ENDIAN ? "LittleEndian" : "BigEndian", extent);
    describe_text(xml, "status", ws_status_name(solution->verdict.status));
    describe_text(xml, "json", json);
    describe_text(xml, "document", document);
    g_string_append_printf(
        xml, "</FieldData>\n<Piece Extent=\"%s\">\n<PointData Scalars=\"phi\">\n", extent);
    for (int i = 0; i < grid->n_columns; i++)
        describe_array(xml, grid->columns[i]->name, grid->arrays[i]);
    describe_array(xml, "valid", grid->valid);
    g_string_append(xml, "</PointData>\n<Points>\n");
    describe_array(xml, "Points", grid->places);
    g_string_append(xml,
                    "</Points>\n</Piece>\n</StructuredGrid>\n<AppendedData encoding=\"raw\">\n_");
    return g_string_free(xml, FALSE);
}

static void put_bytes(File *file, off_t offset, const void *bytes, size_t count)
{
    for (size_t done = 0; done < count && !file->failure;) {
        const ssize_t written = pwrite(file->descriptor, (const char *)bytes + done, count - done,
                                       offset + (off_t)done);
        if (written >= 0)
            done += written;
        else if (errno != EINTR)
            file->failure = errno;
    }
}

static void put_values(File *file, const Grid *grid, Array array, const WsFieldBlock *block,
                       const void *values)
{
    const guint64 length = grid->n_points * array.point_size;
    const size_t level_size = block->points * array.point_size;

    if (block->first == 0)
        put_bytes(file, file->head + array.offset, &length, sizeof length);
    put_bytes(file, file->head + array.offset + (off_t)(sizeof length + block->first * level_size),
              values, block->count * level_size);
}

/* Space comes first, and then time; −1 for a column that is no coordinate. */
static int axis_of(const Grid *grid, const WsFieldColumn *column)
{
    const bool is_plane = ws_parameters_have(&grid->fields->solution->parameters, WS_TRAIT_PLANE);

    if (ws_column_is(column, WS_FIELD_T))
        return is_plane ? 2 : 1;
    return ws_column_is(column, WS_FIELD_X) ? 0 : ws_column_is(column, WS_FIELD_Y) ? 1 : -1;
}

static bool put_arrays(File *file, const Grid *grid, GError **error)
{
    g_auto(WsFieldBlock) block = ws_field_block_new(grid->fields);
    const size_t points = block.points, most = block.capacity * points;
    g_autofree double *values = g_new(double, most), *places = g_new0(double, most *N_AXES);
    g_autofree char *marks = g_malloc(most);

    while (!file->failure && ws_field_block_next(&block)) {
        if (!ws_fields_go_on(grid->fields, ws_field_block_part(&block), error))
            return false;
        for (int i = 0; i < grid->n_columns; i++) {
            const int axis = axis_of(grid, grid->columns[i]);
            ws_field_block_read(&block, grid->columns[i], values);
            put_values(file, grid, grid->arrays[i], &block, values);
            for (size_t k = 0; axis >= 0 && k < block.count * points; k++)
                places[k * N_AXES + axis] = values[k];
        }
        for (int level = 0; level < block.count; level++)
            memset(marks + level * points, ws_fields_are_valid(grid->fields, block.first + level),
                   points);
        put_values(file, grid, grid->valid, &block, marks);
        put_values(file, grid, grid->places, &block, places);
    }
    return true;
}

static bool write_file(const char *name, const void *data, GError **error)
{
    static const char tail[] = "\n</AppendedData>\n</VTKFile>\n";
    const Grid *grid = data;
    g_autofree char *xml = describe(grid);
    File file = {.descriptor = open(name, O_WRONLY | O_CLOEXEC), .head = (off_t)strlen(xml)};

    if (file.descriptor < 0)
        return ws_output_fail(grid->path, errno, error);
    put_bytes(&file, 0, xml, file.head);
    const bool finished = put_arrays(&file, grid, error);
    put_bytes(&file, file.head + grid->end, tail, strlen(tail));
    if (close(file.descriptor) != 0 && !file.failure)
        file.failure = errno;
    return finished && (!file.failure || ws_output_fail(grid->path, file.failure, error));
}

bool ws_vts_save(const WsFields *fields, const WsAccount *account, const char *path, GError **error)
{
    Grid grid = {.fields = fields,
                 .account = account,
                 .path = path,
                 .n_points = (off_t)ws_fields_levels(fields) * fields->solution->problem->points};

    grid.n_columns = ws_field_columns(fields->solution, grid.columns);
    for (int i = 0; i < grid.n_columns; i++)
        grid.arrays[i] = add_array(&grid, sizeof(double));
    grid.valid = add_array(&grid, 1);
    grid.places = add_array(&grid, N_AXES * sizeof(double));
    return ws_output_write_by_name(path, write_file, &grid, error);
}
