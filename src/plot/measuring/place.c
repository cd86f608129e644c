#include "plot/measuring/place.h"

#include "plot/parts/samples.h"

#define NODES 4
#define MOST_ROUNDS 6
#define CLOSE_ENOUGH 1e-9

/* The weights of a polynomial through some nodes in a row, and those of its slope. */
typedef struct {
    int first, size;
    double weight[NODES], slope[NODES];
} Stencil;

typedef struct {
    double value, by_column, by_line;
} Sample;

static Stencil stencil_at(double position, int count)
{
    Stencil stencil = {.size = MIN(count, NODES)};

    stencil.first = CLAMP((int)position - 1, 0, count - stencil.size);
    for (int i = 0; i < stencil.size; i++) {
        stencil.weight[i] = 1;
        for (int k = 0; k < stencil.size; k++) {
            if (k == i)
                continue;
            const double factor = (position - stencil.first - k) / (i - k);
            stencil.slope[i] = stencil.slope[i] * factor + stencil.weight[i] / (i - k);
            stencil.weight[i] *= factor;
        }
    }
    return stencil;
}

static Sample sample(const WsSolution *solution, WsField field, bool raw, int row, WsPlace place)
{
    const int columns = ws_solution_columns(solution);
    const Stencil across = stencil_at(place.column, columns),
                  up = stencil_at(place.line, ws_solution_lines(solution));
    Sample sum = {0};

    for (int i = 0; i < up.size; i++)
        for (int j = 0; j < across.size; j++) {
            const double value = ws_solution_value(solution, field, raw, row,
                                                   (up.first + i) * columns + across.first + j);
            sum.value += up.weight[i] * across.weight[j] * value;
            sum.by_column += up.weight[i] * across.slope[j] * value;
            sum.by_line += up.slope[i] * across.weight[j] * value;
        }
    return sum;
}

double ws_place_value(const WsSolution *solution, WsField field, bool raw, int row, WsPlace place)
{
    return sample(solution, field, raw, row, place).value;
}

/* The middle of the cell that holds a value, along the points `first + k · stride`. */
static double bisect(const WsSolution *solution, WsField field, int row, int first, int stride,
                     double value)
{
    int before = 0, after = ws_solution_columns(solution) - 1;

    while (after - before > 1) {
        const int middle = (before + after) / 2;
        *(ws_solution_value(solution, field, false, row, first + middle * stride) < value
              ? &before
              : &after) = middle;
    }
    return before + 0.5;
}

/* By at most one cell, and not at all where the mesh has folded. */
static double step(double position, double change, int count)
{
    return isfinite(change) ? fmin(fmax(position + CLAMP(change, -1, 1), 0), count - 1) : position;
}

WsPlace ws_place_of(const WsSolution *solution, int row, WsProbe probe)
{
    const int columns = ws_solution_columns(solution), lines = ws_solution_lines(solution);
    WsPlace place = {.column = probe.x * (columns - 1), .line = probe.y * (lines - 1)};

    if (!ws_moves_in_space(solution))
        return place;
    for (int round = 0; round < (lines > 1 ? 2 : 1); round++) {
        place.column = bisect(solution, WS_FIELD_X, row, (int)place.line * columns, 1, probe.x);
        place.line =
            lines > 1 ? bisect(solution, WS_FIELD_Y, row, (int)place.column, columns, probe.y) : 0;
    }
    /* Newton's method */
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const Sample x = sample(solution, WS_FIELD_X, false, row, place);
        const Sample y = lines > 1 ? sample(solution, WS_FIELD_Y, false, row, place)
                                   : (Sample){.value = probe.y, .by_line = 1};
        const double area = x.by_column * y.by_line - x.by_line * y.by_column,
                     right = probe.x - x.value, up = probe.y - y.value;
        if (fabs(right) + fabs(up) < CLOSE_ENOUGH)
            break;
        place.column = step(place.column, (right * y.by_line - up * x.by_line) / area, columns);
        place.line = step(place.line, (up * x.by_column - right * y.by_column) / area, lines);
    }
    return place;
}
