/* A membrane's solution along x, to be read like a string's. */
#include "solver/solution.h"

#include <math.h>

WsSolution *ws_solution_cut(const WsSolution *solution, int line)
{
    WsSolution *cut = g_atomic_rc_box_dup(sizeof *solution, (WsSolution *)solution);

    cut->whole = ws_solution_ref(solution->whole ? solution->whole : solution);
    cut->first_point = line * ws_solution_columns(solution);
    cut->crosses_lines = false;
    cut->cut_y = ws_solution_sigma(solution, line);
    return cut;
}

WsSolution *ws_solution_cut_at(const WsSolution *solution, double y)
{
    WsSolution *cut =
        ws_solution_cut(solution, (int)lround(y * (ws_solution_columns(solution) - 1)));

    if (solution->problem->mesh) {
        cut->crosses_lines = true;
        cut->cut_y = y;
    }
    return cut;
}

double ws_solution_cut_line(const WsSolution *cut, int row, int column)
{
    const size_t count = ws_solution_columns(cut);
    size_t below = cut->first_point / count, above = count - 1;

    if (!cut->crosses_lines)
        return (double)below;

    const double *y = ws_mesh_slice(cut->problem, row).along[1] + column;
    for (below = 0; above - below > 1;) {
        const size_t middle = (below + above) / 2;
        *(y[middle * count] < cut->cut_y ? &below : &above) = middle;
    }

    const double part = (cut->cut_y - y[below * count]) / (y[above * count] - y[below * count]);
    return (double)below + (part > 0 ? MIN(part, 1) : 0);
}
