#include "plot/parts/samples.h"

#define RANGE_SAMPLES 100
#define FIRST_SAMPLES 4000

WsComb ws_comb(WsRange indices, int count, double most)
{
    const int first = (int)fmin(fmax(floor(indices.from), 0), count - 1);
    const int last = (int)fmin(fmax(ceil(indices.to), first), count - 1);
    const int stride = (int)ceil((last - first) / fmax(most, 2)) | 1;

    return (WsComb){first, last, stride, (last - first + stride - 1) / stride + 1};
}

double ws_value_between(const WsSolution *solution, WsField field, double row, int column)
{
    if (isnan(row))
        return NAN;

    const int before = (int)row;
    const double value = ws_solution_value(solution, field, false, before, column);
    return row == before
               ? value
               : value +
                     (row - before) *
                         (ws_solution_value(solution, field, false, before + 1, column) - value);
}

double *ws_sample(const WsSolution *solution, WsField field, bool raw, WsComb rows, WsComb columns)
{
    double *values = g_new0(double, (size_t)rows.count *columns.count), *next = values;

    for (int i = 0; i < rows.count; i++)
        for (int j = 0; j < columns.count; j++)
            *next++ = ws_solution_value(solution, field, raw, ws_comb_index(rows, i),
                                        ws_comb_index(columns, j));
    return values;
}

int ws_shown_rows(const WsSolution *solution)
{
    return solution->verdict.n_valid > 0 ? solution->verdict.n_valid : solution->n_computed;
}

WsRange ws_sample_range(const WsSolution *solution, WsField field, bool raw, WsComb rows,
                        WsComb columns)
{
    g_autofree double *values = ws_sample(solution, field, raw, rows, columns);
    WsRange range = WS_NO_RANGE;

    for (int i = 0; i < rows.count * columns.count; i++)
        range = ws_range_with(range, values[i]);
    return range;
}

/* The first slice is read more finely, since a narrow shape is at its highest there. */
WsRange ws_field_range(const WsSolution *solution, WsField field, bool raw)
{
    const int columns = ws_solution_columns(solution);

    return ws_range_union(
        ws_sample_range(solution, field, raw, ws_comb_of(0), ws_comb_all(columns, FIRST_SAMPLES)),
        ws_sample_range(solution, field, raw, ws_comb_all(ws_shown_rows(solution), RANGE_SAMPLES),
                        ws_comb_all(columns, RANGE_SAMPLES)));
}
