#include "solver/at-time.h"

#include "solver/numerics/lattice.h"

#include <float.h>
#include <math.h>

#define MOST_STEPS 40

static int good_rows(const WsSolution *solution)
{
    return CLAMP(solution->verdict.n_valid, 1, solution->n_computed);
}

static double time_on(const WsSolution *solution, int row, int point)
{
    return ws_solution_value(solution, WS_FIELD_T, false, row, point);
}

double ws_solution_last_time(const WsSolution *solution)
{
    double last = INFINITY;

    for (int point = 0; point < ws_solution_lines(solution) * ws_solution_columns(solution);
         point++)
        last = fmin(last, time_on(solution, good_rows(solution) - 1, point));
    return fmax(last, 0);
}

bool ws_solution_reaches(const WsSolution *solution, double t)
{
    return t >= 0 && t <= ws_solution_last_time(solution) * (1 + 16 * DBL_EPSILON);
}

double ws_solution_value_between(const WsSolution *solution, WsField field, bool raw, double row,
                                 int point)
{
    const int rows = good_rows(solution);
    const WsStencil stencil =
        ws_stencil_at(row / MAX(rows - 1, 1), rows, solution->parameters.order + 2);
    const double first = ws_solution_value(solution, field, raw, stencil.first, point);
    double change = 0;

    /* Summing differences keeps a constant exact, as x is where the points stand still. */
    for (int k = 1; k < stencil.size; k++)
        change += stencil.weight[k] *
                  (ws_solution_value(solution, field, raw, stencil.first + k, point) - first);
    return first + change;
}

/* Regula falsi, in its Illinois form, between a row that is early by `miss[0]` < 0 and the next. */
static double find_crossing(const WsSolution *solution, double t, int point, int before,
                            double miss[2])
{
    double ends[2] = {before, before + 1}, row = before;

    for (int step = 0, moved = -1; step < MOST_STEPS; step++) {
        row = ends[0] - miss[0] * (ends[1] - ends[0]) / (miss[1] - miss[0]);
        const double here = ws_solution_value_between(solution, WS_FIELD_T, false, row, point) - t;
        const int side = here > 0;
        if (fabs(here) <= 8 * DBL_EPSILON * t)
            break;
        if (side == moved)
            miss[!side] /= 2;
        ends[side] = row;
        miss[side] = here;
        moved = side;
    }
    return row;
}

double ws_solution_row_at(const WsSolution *solution, double t, int point)
{
    int before = 0, after = good_rows(solution) - 1;

    if (t <= fmax(time_on(solution, before, point), 0))
        return before;
    if (t >= time_on(solution, after, point))
        return after;
    while (after - before > 1) {
        const int middle = (before + after) / 2;
        *(time_on(solution, middle, point) < t ? &before : &after) = middle;
    }
    return find_crossing(
        solution, t, point, before,
        (double[]){time_on(solution, before, point) - t, time_on(solution, after, point) - t});
}
