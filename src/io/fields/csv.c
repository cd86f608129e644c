#include "io/fields/csv.h"

#include "base/output.h"
#include "io/fields/charges.h"

#include <string.h>

enum {
    LONGEST_STATUS = 32
};

typedef struct {
    char text[MAX(WS_MOST_FIELD_COLUMNS, WS_MOST_CHARGE_COLUMNS) * (WS_LONGEST_NUMBER + 1) +
              LONGEST_STATUS];
} Line;

static bool has_status(const WsFields *fields)
{
    return !ws_status_is_trusted(fields->solution->verdict.status);
}

static void put_name(FILE *stream, const WsFields *fields, const char *name, bool is_last)
{
    fprintf(stream, "%s%s", name, !is_last ? "," : has_status(fields) ? ",status\n" : "\n");
}

static char *put_cell(char *end, double value)
{
    end = ws_number_put(end, value + 0.0);
    *end = ',';
    return end + 1;
}

/* A column's last cell. τ or t is the same along a whole slice, and is costly to print. */
typedef struct {
    double value;
    size_t length;
    char text[WS_LONGEST_NUMBER + 1];
} Cell;

static char *put_or_repeat(char *end, double value, Cell *last)
{
    if (last->length == 0 || value != last->value) {
        last->value = value;
        last->length = put_cell(last->text, value) - last->text;
    }
    memcpy(end, last->text, sizeof last->text);
    return end + last->length;
}

static void put_line(FILE *stream, const WsFields *fields, int level, const Line *line, char *end)
{
    if (has_status(fields))
        end = g_stpcpy(end, ws_fields_status(fields, level)) + 1;
    end[-1] = '\n';
    fwrite(line->text, 1, end - line->text, stream);
}

static bool put_fields(FILE *stream, const void *data, GError **error)
{
    const WsFields *fields = data;
    const WsFieldColumn *columns[WS_MOST_FIELD_COLUMNS];
    const int count = ws_field_columns(fields->solution, columns);
    g_auto(WsFieldBlock) block = ws_field_block_new(fields);
    Cell cells[WS_MOST_FIELD_COLUMNS] = {{0}};
    Line line;

    for (int i = 0; i < count; i++)
        put_name(stream, fields, columns[i]->name, i == count - 1);
    while (!ferror(stream) && ws_field_block_next(&block)) {
        if (!ws_fields_go_on(fields, ws_field_block_part(&block), error))
            return false;
        for (int level = 0; level < block.count; level++)
            for (int point = 0; point < block.points; point++) {
                char *end = line.text;
                for (int i = 0; i < count; i++)
                    end = put_or_repeat(end, ws_field_block_value(&block, columns[i], level, point),
                                        &cells[i]);
                put_line(stream, fields, block.first + level, &line, end);
            }
    }
    return true;
}

static bool put_charge(FILE *stream, const void *data, GError **error)
{
    const WsFields *fields = data;
    const WsSolution *solution = fields->solution;
    const WsFields slices = {.solution = solution};
    WsChargeColumn columns[WS_MOST_CHARGE_COLUMNS];
    const int count = ws_charge_columns(solution, columns);
    Line line;

    for (int i = 0; i < count; i++)
        put_name(stream, fields, columns[i].name, i == count - 1);
    for (int row = 0; row < solution->n_computed && !ferror(stream); row++) {
        char *end = line.text;
        if (!ws_fields_go_on(fields, (double)row / solution->n_computed, error))
            return false;
        for (int i = 0; i < count; i++)
            end = put_cell(end, columns[i].value(solution, &columns[i], row));
        put_line(stream, &slices, row, &line, end);
    }
    return true;
}

bool ws_csv_save_fields(const WsFields *fields, const char *path, GError **error)
{
    return ws_output_write(path, put_fields, fields, error);
}

bool ws_csv_save_charge(const WsFields *fields, const char *path, GError **error)
{
    return ws_output_write(path, put_charge, fields, error);
}
